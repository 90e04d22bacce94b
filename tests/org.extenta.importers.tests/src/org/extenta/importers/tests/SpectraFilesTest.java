package org.extenta.importers.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.extenta.model.Diagnostic;
import org.extenta.model.InputException;
import org.extenta.model.Numbers;
import org.extenta.model.units.UnitSystem;
import org.extenta.study.data.SpectraFiles;
import org.extenta.study.data.SpectraSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every layout of a series of spectra gives the same times, axis and signals. */
class SpectraFilesTest {
    private static final String SERIES = "0 1.5 | 300 310.5 320 | 1 2 3, 4 5 6";

    @TempDir
    Path folder;

    private static String read(Path file, String... options) throws InputException {
        SpectraFiles.Timed series = new SpectraFiles(Lab.FILES, UnitSystem.DEFAULT).series(Lab.entry(file, options));
        return Lab.shown(series.times()) + " | " + Lab.shown(series.spectra().axis()) + " | "
                + series.spectra().signals().stream().map(Lab::shown).collect(Collectors.joining(", "));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "t [s],300,310.5,320/0,1,2,3/90,4,5,6",
                "t [s],0,90/300,1,4/310.5,2,5/320,3,6",
                ",300,310.5,320/0,1,2,3/1.5,4,5,6",
                ",0,1.5/300,1,4/310.5,2,5/320,3,6",
                "Zeit;300 nm;310,5 nm;320 nm;Notes/0:00:00;1;2;3;ok/0:01:30;4;5;6;ok",
                "Wavelength (nm),t = 0 s,t = 90 s/300,1,4/310.5,2,5/320,3,6",
                "Wavelength (nm),Ref: 00:00:00,0.00104166666667/300,1,4/310.5,2,5/320,3,6",
                "nm,0 min (%T),1.5 min (%T)/300,10,0.01/310.5,1,0.001/320,0.1,0.0001",
                "0s,,90s,/Wavelength (nm),Abs,Wavelength (nm),Abs/300,1,320,6/310.5,2,310.5,5/320,3,300,4",
                "t [s],300 (%T),310.5 (%T),320 (%T)/0,10,1,0.1/90,0.01,0.001,0.0001",
                "time,wavelength,Transmittance (%)/0,300,10/0,310.5,1/0,320,0.1/1.5,300,0.01/1.5,310.5,0.001/1.5,320,0.0001",
                "time,wavelength,absorbance/0,300,1/0,310.5,2/0,320,3/1.5,300,4/1.5,310.5,5/1.5,320,6"
            })
    void aTable(String text) throws Exception {
        assertEquals(SERIES, read(new Lab(folder).write("spectra.csv", text.replace('/', '\n') + "\n")));
    }

    @ParameterizedTest
    @CsvSource({
        "run3_0s.csv,run3_90s.csv,",
        "0.txt,1.5.txt,",
        "a 0min.csv,a 1min30s.csv,",
        "ir_20240229_235900.csv,ir_20240301_000030.csv,",
        "scan9.csv,scan10.csv,90 s"
    })
    void aFolder(String first, String second, String interval) throws Exception {
        Lab lab = new Lab(folder);
        lab.write("run/" + first, "300,1\n310.5,2\n320,3\n");
        lab.write("run/" + second, "nm\tAbs\n320\t6\n310.5\t5\n300\t4\n");
        lab.write("run/Thumbs.db", "\0");
        assertEquals(
                SERIES,
                interval == null ? read(folder.resolve("run")) : read(folder.resolve("run"), "interval", interval));
    }

    @Test
    void countedFilesNeedAnIntervalAndAShortOneIsRefused() throws Exception {
        Lab lab = new Lab(folder);
        lab.write("run/1.csv", "300,1\n310,2\n320,3\n");
        lab.write("run/2.csv", "300,1\n310,2\n320,3\n");
        Lab.assertRefused(0, "'interval: 30 s'", () -> read(folder.resolve("run")));
        lab.write("run/3.csv", "300,1\n310,2\n");
        Lab.assertRefused(0, "cut short", () -> read(folder.resolve("run"), "interval", "1 s"));
    }

    @Test
    void aLayoutInDoubtNamesItsKey() throws Exception {
        Path file = new Lab(folder).write("spectra.csv", ",300,400\n200,1,2\n500,3,4\n");
        Lab.assertRefused(1, "'layout: rows'", () -> read(file));
        assertEquals("300 400 | 200 500 | 1 3, 2 4", read(file, "layout", "columns"));
    }

    @Test
    void pureSpectraAreConvertedToTheStudysConcentration() throws Exception {
        Path file = new Lab(folder).write("pure.csv", "nm,3 [1/mM],A [L/(mol*cm)],solvent\n300,1,2,0\n310,3,4,0\n");
        SpectraFiles files = new SpectraFiles(Lab.FILES, UnitSystem.DEFAULT);
        Map<String, Numbers> pure =
                files.pure(Lab.entry(file), Lab.STUDY.species()).spectra();
        assertEquals(List.of("1000 3000", "2 4"), List.of(Lab.shown(pure.get("3")), Lab.shown(pure.get("A"))));
        assertEquals(
                List.of("path-length", "unused-column"),
                files.diagnostics().stream().map(Diagnostic::code).toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"standard,300,310/low,1,2/high,3,4", "standard,low,high/300,1,3/310,2,4"})
    void standardsAreMatchedByLabel(String text) throws Exception {
        Lab lab = new Lab(folder);
        SpectraFiles files = new SpectraFiles(Lab.FILES, UnitSystem.DEFAULT);
        SpectraSet standards = files.labelled(Lab.entry(lab.write("standards.csv", text.replace('/', '\n'))));
        assertEquals(
                List.of("1 2", "3 4"),
                standards.signals().stream().map(Lab::shown).toList());
        Path made = lab.write("made.csv", "standard,A [mM]\nHigh,20\nlow,10\n");
        assertEquals(
                "0.01 0.02",
                Lab.shown(files.concentrations(Lab.entry(made), Lab.STUDY.species(), standards)
                        .get("A")));
        Path other = lab.write("other.csv", "standard,A\nhigh,20\nblank,0\n");
        Lab.assertRefused(
                1,
                "'low' needs exactly one row",
                () -> files.concentrations(Lab.entry(other), Lab.STUDY.species(), standards));
    }
}
