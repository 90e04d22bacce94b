package org.extenta.importers.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.extenta.model.Diagnostic;
import org.extenta.model.Place;
import org.extenta.model.table.Table;
import org.extenta.model.units.Dimension;
import org.extenta.model.units.UnitSystem;
import org.extenta.study.data.DataEntry;
import org.extenta.study.data.Measured;
import org.extenta.study.data.Vocabulary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A file as people save it gives the same series as a clean one. */
class SavedFormsTest {
    private static final String CLEAN = "t [min],c(A) [µM],T [°C]\n0,1500.5,20\n30,250000,20.5\n90,,21\n";
    private static final String SERIES = "T 0=293.15 30=293.65 90=294.15; c(A) 0=0.0015005 30=0.25";

    @TempDir
    Path folder;

    static Stream<Arguments> forms() {
        String rows = "0,1500.5,20\n30,250000,20.5\n90,,21\n";
        return Stream.of(
                Arguments.of("clean", CLEAN),
                Arguments.of("rows far apart in a long file", CLEAN.replace("\n30,", "\n".repeat(25_000) + "30,")),
                Arguments.of("Windows line ends", CLEAN.replace("\n", "\r\n")),
                Arguments.of("old Mac line ends", CLEAN.replace("\n", "\r")),
                Arguments.of("no final line end", CLEAN.strip()),
                Arguments.of("semicolons", CLEAN.replace(',', ';')),
                Arguments.of("tabs", CLEAN.replace(',', '\t')),
                Arguments.of("a declared delimiter", "sep=|\r\n" + CLEAN.replace(',', '|')),
                Arguments.of("decimal commas", CLEAN.replace(',', ';').replace('.', ',')),
                Arguments.of("quoted decimal commas", CLEAN.replaceAll("(\\d+)\\.5", "\"$1,5\"")),
                Arguments.of("points for thousands", "t;A [µM];T [°C]\n0;1.500,5;20\n30;250.000;20,5\n90;;21\n"),
                Arguments.of(
                        "commas for thousands",
                        CLEAN.replace("1500.5", "\"1,500.5\"").replace("250000", "\"250,000\"")),
                Arguments.of("spaces for thousands", "t;A [µM];T [°C]\n0;1\u00A0500,5;20\n30;250 000;20,5\n90;;21\n"),
                Arguments.of("apostrophes for thousands", CLEAN.replace("1500", "1'500")),
                Arguments.of("exponents", CLEAN.replace("250000", "2.5E+05").replace("1500.5", "1.5005D+03")),
                Arguments.of("full-width characters", CLEAN.replace("30", "３０").replace("[µM]", "［µM］")),
                Arguments.of("quotes and spaces", CLEAN.replaceAll("([^,\n]+)", " \"$1\" ")),
                Arguments.of("a trailing delimiter", CLEAN.replace("\n", ",\n") + ",,,\n"),
                Arguments.of("a title", "Run 3, repeated\n\n" + CLEAN),
                Arguments.of(
                        "a header block",
                        "Operator,NN\nDate,2024-03-01\nTime,10:30\nMass,1.5\nRuns,3\nSpeed,300\n" + CLEAN),
                Arguments.of("a header block with numbers", "Stirrer,300,350\n\n" + CLEAN),
                Arguments.of("a row of groups", "General,HPLC,Probe\n" + CLEAN),
                Arguments.of("a commented header", "# made by a script\n# " + CLEAN),
                Arguments.of("a unit row", "t,c(A),T\nmin,µM,°C\n" + rows),
                Arguments.of("a bracketed unit row", "Time,A,Temp\n[min],[umol/l],(deg C)\n" + rows),
                Arguments.of("a unit row above the names", "min,µM,°C\nt,c(A),T\n" + rows),
                Arguments.of("units over groups", ",Concentration (µM),Probe (°C)\nt,A,T\n" + rows),
                Arguments.of(
                        "mixed and glued units in the cells",
                        "t,A,T\n0,1500.5µM,20°C\n30min,250 mM,20.5°C\n1.5h,,21°C\n"),
                Arguments.of("units after slashes", "Time / min,[A] / µM,T/°C\n" + rows),
                Arguments.of("units in parentheses", "time (minutes),A(μM),Temperature (C)\n" + rows),
                Arguments.of("units as last words", "time_min,A µM,Temperature in °C\n" + rows),
                Arguments.of(
                        "units in the cells",
                        "t,A,T\n0 min,1500.5 µM,20 °C\n30 min,250000 µM,20.5 °C\n90 min,,21 °C\n"),
                Arguments.of("capitals", "T [MIN],C(A) [UMOL/L],T [°C]\n" + rows),
                Arguments.of("small letters", "t [min],c(a) [µm],t [°c]\n" + rows),
                Arguments.of("another name of the time", CLEAN.replace("t [min]", "Reaction Time (min)")),
                Arguments.of("a pandas index", ",t,A [µM],T [°C]\n0,0,1500.5,20\n1,30,250000,20.5\n2,90,,21\n"),
                Arguments.of("an R index", "t,A [µM],T [°C]\n1,0,1500.5,20\n2,30,250000,20.5\n3,90,NA,21\n"),
                Arguments.of("empty rows and remarks", CLEAN.replace("\n30", "\n\n,,\npump changed\n#15,9,9\n30")),
                Arguments.of("a header on each page", CLEAN.replace("\n90", "\nt [min],c(A) [µM],T [°C]\n90")),
                Arguments.of("a footer", CLEAN + "Mean,125750,20.5\n\nExported,2024-03-01\nEnd\n"),
                Arguments.of("n.d.", CLEAN.replace(",,", ",n.d.,")),
                Arguments.of("#N/A", CLEAN.replace(",,", ",#N/A,")),
                Arguments.of("a dash", CLEAN.replace(",,", ",-,")),
                Arguments.of("a gap first", "A [µM],T [°C],t\n,21,90\n250000,20.5,30\n1500.5,20,0\n"),
                Arguments.of(
                        "elapsed clock times",
                        CLEAN.replace("\n0,", "\n00:00:00,")
                                .replace("30,", "0:30:00,")
                                .replace("90,", "01:30:00,")),
                Arguments.of(
                        "a time for each channel", "t,A [µM],t,T [°C]\n0,1500.5,90,21\n30,250000,0,20\n,,30,20.5\n"),
                Arguments.of(
                        "a row per value",
                        "t,name,value,unit\n0,A,1500.5,µM\n30,A,250,mM\n0,T,20,°C\n30,T,20.5,°C\n90,T,21,°C\n"),
                Arguments.of("a row per channel", "t [min],0,30,90\nA [µM],1500.5,250000,\nT [°C],20,20.5,21\n"),
                Arguments.of("single spaces", "t [min] c(A) [µM] T [°C]\n0 1500.5 20\n30 250000 20.5\n90 - 21\n"),
                Arguments.of("fixed widths", """
                        REPORT
                        Elapsed time   A (µM)   T (°C)
                        ------------   ------   ------
                                   0   1500.5     20
                                  30   250000     20.5
                                  90              21
                        END
                        """));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("forms")
    void givesTheCleanSeries(String form, String text) throws Exception {
        Measured measured = new Lab(folder).read(text);
        assertEquals(SERIES, Lab.shown(measured));
        assertEquals(
                List.of(),
                measured.diagnostics().stream()
                        .filter(told -> told.severity() != Diagnostic.Severity.NOTE)
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void readsAnyEncoding(String encoding, boolean marked) throws Exception {
        Path file = new Lab(folder)
                .write("run.dat", ((marked ? "\uFEFF" : "") + CLEAN).getBytes(Charset.forName(encoding)));
        assertEquals(SERIES, Lab.shown(Lab.FILES.read(Lab.entry(file), Lab.STUDY)));
    }

    @Test
    void takesAStatedCodePage() throws Exception {
        Path file = new Lab(folder).write("run.csv", "t,Выход\n0,1\n".getBytes("windows-1251"));
        assertEquals(
                List.of("t: 0", "Выход: 1"),
                Lab.shown(Lab.FILES
                        .inspect(file, Lab.map("encoding", "windows-1251"))
                        .getFirst()));
    }

    @Test
    void tellsEveryGuessAndSkippedRow() throws Exception {
        assertEquals(List.of(), new Lab(folder).table(CLEAN).notes());
        List<Diagnostic> notes = new Lab(folder)
                .table("Run 3\nt;A\nmin;mM\n0;0,5\npaused\n5;n.d.\nMean;0,5\n")
                .notes();
        Lab.assertTold(notes, 0, "semicolons");
        Lab.assertTold(notes, 0, "decimal comma");
        Lab.assertTold(notes, 1, "'Run 3'");
        Lab.assertTold(notes, 3, "units");
        Lab.assertTold(notes, 5, "'paused'");
        Lab.assertTold(notes, 6, "'n.d.'");
        Lab.assertTold(notes, 7, "'Mean 0,5'");
    }

    @Test
    void readsOneOfTwoStackedTablesAndSaysSo() throws Exception {
        String text = "t,A\n0,1\n5,2\n9,3\n\nt,A\n0,7\n5,8\n";
        Measured first = new Lab(folder).read(text);
        assertEquals("c(A) 0=1 5=2 9=3", Lab.shown(first));
        Lab.assertTold(first.diagnostics(), 7, "'header:'");
        assertEquals("c(A) 0=7 5=8", Lab.shown(new Lab(folder).read(text, "header", "6")));
    }

    @Test
    void aUnitOverAGroupReachesAllItsColumns() throws Exception {
        assertEquals("c(A) 0=0.002; c(B) 0=0.005", Lab.shown(new Lab(folder).read(",Content (mM),\nt,A,B\n0,2,5\n")));
    }

    @Test
    void aBareNumberAmongMixedUnitsIsRefused() {
        Lab.assertRefused(4, "'3'", () -> new Lab(folder).read("t,A\n30 min,1\n2 h,2\n3,3\n"));
    }

    @Test
    void clockTimesFromZeroDoNotPassMidnight() throws Exception {
        String sorted = "t,name,value\n0:00:00,A,4\n14:00:00,A,1\n0:00:00,B,0\n14:00:00,B,3\n";
        assertEquals("c(A) 0=4 840=1; c(B) 0=0 840=3", Lab.shown(new Lab(folder).read(sorted)));
    }

    @Test
    void aStartOfTwoPartsFollowsTheClock() throws Exception {
        assertEquals(
                "c(A) 0=4 10=1",
                Lab.shown(new Lab(folder).read("t,A\n2:30,4\n12:30,1\n", "clock", "m:ss", "start", "2:30")));
    }

    @Test
    void aMergedKeyHoldsForTheRowsBelowIt() throws Exception {
        Path file = new Lab(folder).write("runs.csv", "t,run,A\n0,x,4\n5,,3\n0,y,8\n5,,6\n9,,5\n");
        Measured measured = Lab.FILES.read(
                new DataEntry(file, new Place("study.yaml", 7), Map.of(), Map.of("run", "y"), Map.of()), Lab.STUDY);
        assertEquals("c(A) 0=8 5=6 9=5", Lab.shown(measured));
        Lab.assertTold(measured.diagnostics(), 5, "count with the 'y' above");
    }

    @Test
    void columnsByMassNeedAMolarMass() throws Exception {
        Path file = new Lab(folder).write("run.csv", "t,c(A) [mg/mL],n(A) [g]\n0,25,10\n");
        double molarMass = 0.05 / UnitSystem.DEFAULT.size(Dimension.MASS);
        Vocabulary weighed =
                new Vocabulary(UnitSystem.DEFAULT, List.of("A"), Map.of("A", molarMass), Map.of(), List.of());
        assertEquals("c(A) 0=0.5; n(A) 0=0.2", Lab.shown(Lab.FILES.read(Lab.entry(file), weighed)));
        Lab.assertRefused(1, "'molar-mass'", () -> Lab.FILES.read(Lab.entry(file), Lab.STUDY));
    }

    @Test
    void readsNumbersAsJavaDoes() throws Exception {
        double[] values = new Random(1)
                .longs(5000)
                .mapToDouble(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .toArray();
        String text = Arrays.stream(values)
                .mapToObj(value -> value + "," + String.format(Locale.ROOT, "%.7f", Math.sin(value)))
                .collect(Collectors.joining("\n", "x,y\n", "\n"));
        Table table = new Lab(folder).table(text);
        assertArrayEquals(values, table.columns().get(0).values().toArray());
        assertArrayEquals(
                text.lines()
                        .skip(1)
                        .mapToDouble(line -> Double.parseDouble(line.split(",")[1]))
                        .toArray(),
                table.columns().get(1).values().toArray());
    }
}
