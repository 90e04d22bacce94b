package org.extenta.importers.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.extenta.model.Diagnostic;
import org.extenta.model.PhaseKind;
import org.extenta.model.Place;
import org.extenta.model.study.Channel;
import org.extenta.study.data.DataEntry;
import org.extenta.study.data.Measured;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From headers and times to channels in the study's units. */
class ChannelsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A                  | c(A) 0=2
            3                  | c(3) 0=2
            Co                 | c(Co) 0=2
            c(b) [MM]          | c(B) 0=0.002
            c(A@gas) [mol/m3]  | c(A@gas) 0=0.002
            n(A) (mmol)        | n(A) 0=0.002
            A [mmol]           | n(A) 0=0.002
            p(A) [kPa]         | p(A) 0=0.02
            uptake(B)          | uptake(B) 0=2
            Heat flow [mW]     | q 0=0.002
            q [kJ/min]         | q 0=33.33333333
            Q [W]              | q 0=2
            Q [J]              | Q 0=0.002
            temperature [°F]   | T 0=256.4833333
            volume [mL]        | V 0=0.002
            mass@gas [g]       | mass@gas 0=0.002
            flow(feed) [L/h]   | flow(feed) 0=0.03333333333
            dosed(feed) [ml]   | dosed(feed) 0=0.002
            area [mAU]         | area 0=2
            area [mM]          | area 0=0.002
            """)
    void aHeaderNamesItsChannel(String header, String series) throws Exception {
        assertEquals(series, Lab.shown(new Lab(folder).read("t," + header + "\n0,2\n")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            t [s]     | 30                        | 90                        |                     | 0.5  | 1.5
            t [s]     | 330                       | 390                       | 5 min               | 0.5  | 1.5
            t         | 0:00:30                   | 26:00:00                  |                     | 0.5  | 1560
            t [mm:ss] | 00:30                     | 01:30                     |                     | 0.5  | 1.5
            t         | 59:30                     | 1:00:30                   |                     | 59.5 | 60.5
            t         | 14:30                     | 15:10                     | 14:00               | 30   | 70
            Clock     | 23:50:00                  | 00:20:00                  | 23:45:00            | 5    | 35
            Clock     | 00:10:00                  | 00:20:00                  | 23:45:00            | 25   | 35
            Clock     | 11:50:00 PM               | 12:20:00 AM               |                     | 0    | 30
            Timestamp | 2024-02-29T23:50:00       | 2024-03-01T00:20:00       | 2024-02-29 23:40:00 | 10   | 40
            Timestamp | 2024-03-31T01:50:00+01:00 | 2024-03-31T03:10:00+02:00 |                     | 0    | 20
            Zeit      | 31.12.2023 23:50          | 01.01.2024 00:20          | 23:40               | 10   | 40
            Date/Time | 1/2/2024 11:50 PM         | 1/3/2024 12:20 AM         |                     | 0    | 30
            Date/Time | 01/02/2024 23:50          | 02/02/2024 00:20          |                     | 0    | 30
            time      | 29-Feb-24 23:50           | 1-Mar-24 00:20            |                     | 0    | 30
            time      | 45351.9375                | 45352.03125               | 2024-02-29 22:00    | 30   | 165
            time      | 45351.9375                | 45352.03125               |                     | 0    | 135
            """)
    void timesCountFromTheStart(String header, String first, String second, String start, String from, String to)
            throws Exception {
        String text = header + ",A\n" + first + ",1\n" + second + ",2\n";
        Measured measured = start == null ? new Lab(folder).read(text) : new Lab(folder).read(text, "start", start);
        assertEquals("c(A) " + from + "=1 " + to + "=2", Lab.shown(measured));
    }

    @Test
    void aDateAndATimeInTwoColumnsAreOneTime() throws Exception {
        Measured measured = new Lab(folder).read("Date,Time,A\n13/02/2024,09:00,1\n,21:00,2\n15/02/2024,09:30,3\n");
        assertEquals("c(A) 0=1 720=2 2910=3", Lab.shown(measured));
        Lab.assertTold(measured.diagnostics(), 2, "'start:'");
    }

    @Test
    void anElapsedTimeBeatsDatesThatAreInDoubt() throws Exception {
        assertEquals(
                "c(A) 5=1 9=2", Lab.shown(new Lab(folder).read("Date,Elapsed,A\n01/02/2024,5,1\n01/03/2024,9,2\n")));
    }

    @Test
    void rowsAreSortedAndReplicatesKept() throws Exception {
        Measured measured = new Lab(folder).read("t,A,B\n9,3,\n5,1,4\n5,2,\n-1,0,0\n,7,7\n");
        assertEquals("c(A) 5=1 5=2 9=3; c(B) 5=4", Lab.shown(measured));
        Lab.assertTold(measured.diagnostics(), 5, "before time zero");
        Lab.assertTold(measured.diagnostics(), 6, "no time");
    }

    @Test
    void aColumnThatMapsToNothingIsAWarning() throws Exception {
        Measured measured = new Lab(folder).read("t,A,co\n0,1,2\n");
        assertEquals("c(A) 0=1", Lab.shown(measured));
        assertEquals(
                List.of("unused-column"),
                measured.diagnostics().stream().map(Diagnostic::code).toList());
    }

    @Test
    void anOutflowTellsWhetherItIsAMass() throws Exception {
        Measured measured = new Lab(folder).read("t,outflow [kg/h],outflow@gas\n0,6,1\n");
        assertEquals("outflow 0=0.1; outflow@gas 0=1", Lab.shown(measured));
        assertEquals(Set.of(new Channel(Channel.Kind.OUTFLOW, "", PhaseKind.LIQUID)), measured.byMass());
    }

    @Test
    void anEntryPicksRowsAndMapsColumns() throws Exception {
        Path file = new Lab(folder)
                .write(
                        "all.csv",
                        "run,Minutes,Peak 1 [mAU],Peak 2,Notes\n2,0,9,9,old\n3.0,0,500,4,\n3,5,250,2,cloudy\n");
        Map<String, String> columns = Lab.map("Minutes", "t", "Peak 1", "c(A) [mM]", "peak 2", "A", "Notes", "ignore");
        Place place = new Place("study.yaml", 7);
        Measured measured =
                Lab.FILES.read(new DataEntry(file, place, Map.of(), Lab.map("run", "3"), columns), Lab.STUDY);
        assertEquals("c(A) 0=0.5 0=4 5=0.25 5=2", Lab.shown(measured));
        assertEquals(List.of(), measured.diagnostics());
        Lab.assertRefused(
                7,
                "it has '2', '3'",
                () -> Lab.FILES.read(new DataEntry(file, place, Map.of(), Lab.map("run", "4"), columns), Lab.STUDY));
        Lab.assertRefused(
                7,
                "no column 'Peak 9'",
                () -> Lab.FILES.read(
                        new DataEntry(file, place, Map.of(), Map.of(), Lab.map("Peak 9", "A")), Lab.STUDY));
    }
}
