package org.extenta.importers.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.extenta.model.table.Table;
import org.extenta.model.units.UnitSystem;
import org.extenta.study.data.SpectraFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JcampTest {
    static final String SERIES = """
            ##TITLE= a run
            ##JCAMP-DX= 5.01
            ##NTUPLES= UV/VIS SPECTRUM
            ##VAR_NAME= WAVELENGTH, ABSORBANCE, TIME
            ##SYMBOL= X, Y, T
            ##VAR_DIM= 3, 3, 2
            ##UNITS= NANOMETERS, ABSORBANCE, SECONDS
            ##FIRST= 300, , 0
            ##LAST= 302, , 30
            ##FACTOR= 1, 0.5, 1
            ##PAGE= T= 0
            ##DATA TABLE= (X++(Y..Y)), XYDATA
            300BKT
            302F
            ##PAGE= T= 30
            ##NPOINTS= 3
            ##DATA TABLE= (XY..XY), XYPOINTS
            300, 1; 301, 3
            302, 5
            ##END NTUPLES= UV/VIS SPECTRUM
            ##END=
            """;

    @TempDir
    Path folder;

    static String block(String title, String more, String table) {
        return "##TITLE= " + title + "\n##JCAMP-DX= 4.24 $$ a comment\n" + more
                + "##X_UNITS= 1/CM\n##YUNITS= ABSORBANCE\n##XFACTOR= 1\n"
                + "##Y FACTOR= 0.1\n##FIRSTX= 1\n##LASTX= 10\n##NPOINTS= 10\n##XYDATA= (X++(Y..Y))\n"
                + table.replace('/', '\n') + "\n##END=\n";
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 1 2 3 3 2/6 1 0 -1 -2 -3",
                "1.0 1.0E+00, 0.2E1, 30e-1, 3 2/6 1 0 -1 -2 -3",
                "1+1+2+3+3+2+1+0-1-2-3",
                "1ABCCBA@abc",
                "1ABCTBA@abc",
                "1AJJ%jjjjjj/10c",
                "1AJT%jX/10c",
                "1AJT%jT $$ two lines/6AjV/10c"
            })
    void everyCompressionGivesTheSameValues(String table) throws Exception {
        Table read = new Lab(folder).table(block("S", "", table));
        assertEquals(
                List.of(
                        "wavenumber [1/cm]: 1 2 3 4 5 6 7 8 9 10",
                        "S [absorbance]: 0.1 0.2 0.3 0.3 0.2 0.1 0 -0.1 -0.2 -0.3"),
                Lab.shown(read));
        assertEquals(List.of(), read.notes());
    }

    @Test
    void anEIsASqueezedDigitUnlessItIsAnExponent() throws Exception {
        assertEquals(
                "S [absorbance]: 5.1 -5.2 5 5 5 5 5 5 5 gap",
                Lab.shown(new Lab(folder).table(block("S", "", "1E1e2E0Y?"))).get(1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1AJT%jT/6BjV/10c | 12 | check value is 2
            1AJT%jT          | 11 | 6 of the 10 points
            1As99999999      | 11 | more than the 10 points
            1 1 2 x 4        | 11 | 'x' is not a number
            """)
    void aDamagedTableIsRefused(String table, int line, String words) {
        Lab.assertRefused(line, words, () -> new Lab(folder).table(block("S", "", table)));
    }

    @Test
    void aWrongFinalCheckAndAnXOutOfSequenceAreWarnings() throws Exception {
        Table table = new Lab(folder).table(block("S", "", "1AJT%jX/10@"));
        assertEquals(-0.3, table.columns().get(1).values().last(), 1e-12);
        Lab.assertTold(table.notes(), 12, "fails the format's own check");
        Lab.assertTold(
                new Lab(folder)
                        .table(block("S", "", "6 1 0 -1 -2 -3/1 1 2 3 3 2"))
                        .notes(),
                11,
                "out of sequence");
    }

    @Test
    void pagesAreASeries() throws Exception {
        assertEquals(
                List.of("wavelength [nm]: 300 301 302", "0 s [absorbance]: 1 2 3", "30 s [absorbance]: 0.5 1.5 2.5"),
                Lab.shown(new Lab(folder).table(SERIES)));
    }

    @Test
    void linkedBlocksAreASeriesByTheirTimesOfRecording() throws Exception {
        String first = block("one", "##DATE= 24/02/29\n##TIME= 23:59:00\n", "1As/10A");
        String second = block("two", "##LONG DATE= 2024/03/01 00:01:30.0 +0100\n", "1Bs/10B");
        String start = "##TITLE= both\n##JCAMP-DX= 5.0\n##DATA TYPE= LINK\n##BLOCKS= 2\n";
        Path file = new Lab(folder).write("run.jdx", start + first + second + "##END=\n");
        assertEquals(
                "0 2.5",
                Lab.shown(new SpectraFiles(Lab.FILES, UnitSystem.DEFAULT)
                        .series(Lab.entry(file))
                        .times()));
        Lab.assertRefused(19, "cut short", () -> new Lab(folder).table(start + first));
    }
}
