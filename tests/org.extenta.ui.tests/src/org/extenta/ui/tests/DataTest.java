package org.extenta.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.extenta.model.Numbers;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DataTest {
    @TempDir
    Path folder;

    @Test
    void aClickExcludesAPointAndOutdatesTheResult() throws Throwable {
        Path file = Fixtures.write(folder, Fixtures.STUDY);
        Workbench.start(
                user -> {
                    user.run();
                    user.turnTo("Data");
                    user.clickPoint("c(A)", 1);
                    user.sees("1 point left out");
                    user.await("the reading", () -> user.study().isRead());
                    Series out = user.look(() -> user.study()
                            .study()
                            .orElseThrow()
                            .experiments()
                            .getFirst()
                            .excluded()
                            .getFirst());
                    assertEquals("c(A)", out.channel().name());
                    assertEquals(Numbers.of(3), out.times());
                    user.turnTo("Fit");
                    user.sees("These results are outdated");

                    user.turnTo("Data");
                    user.clickPoint("left out", 1);
                    assertEquals(Fixtures.STUDY, user.text());
                    user.await("a current result", () -> !user.study().outdated());

                    Files.writeString(folder.resolve("run1.csv"), "t,A,B,C\n" + Fixtures.rows(",", 0.9));
                    user.await(
                            "the changed data to outdate it", () -> user.study().outdated());
                },
                folder,
                file);
    }

    @Test
    void aWorkbookBecomesAnExperimentPerSheetAndPastedCellsAnother() throws Throwable {
        Path home = Files.createDirectory(folder.resolve("home"));
        Path file = Fixtures.write(home, Fixtures.STUDY);
        String table = "t,A,B,C\n" + Fixtures.rows(",", 1);
        Path workbook = Fixtures.workbook(
                folder.resolve("runs.xlsx"),
                List.of(
                        Map.entry("Stock", "bottle,purity\n1,0.98\n2,0.99\n"),
                        Map.entry("cold", table),
                        Map.entry("warm", table)));
        Workbench.start(
                user -> {
                    user.turnTo("Data");
                    user.drop(workbook);
                    user.sees("“Stock” is left out");
                    user.choose("Conditions", "As in run1");
                    user.click("Import");
                    awaitExperiments(user, "run1", "cold", "warm");
                    assertTrue(Files.exists(home.resolve("runs.xlsx")));
                    user.menu("Edit", "Undo Import");
                    assertEquals(Fixtures.STUDY, user.text());

                    user.copyToClipboard("Minutes\tA [mM]\tD\n0\t1000\t0\n5\t600\t0.1\n10\t370\t0.2\n");
                    user.click("Paste Table…");
                    user.choose("Meaning of Minutes", "Time");
                    user.choose("Meaning of D", "A new species");
                    user.click("Import");
                    awaitExperiments(user, "run1", "run2");
                    List<Series> pasted = user.look(() -> user.study()
                            .study()
                            .orElseThrow()
                            .experiments()
                            .getLast()
                            .measurements());
                    assertEquals(
                            List.of("c(A)", "c(D)"),
                            pasted.stream()
                                    .map(series -> series.channel().name())
                                    .toList());
                    assertEquals(0.37, pasted.getFirst().values().last(), 1e-12);
                },
                home,
                file);
    }

    private static void awaitExperiments(User user, String... ids) {
        user.await(
                Arrays.toString(ids),
                () -> user.study().isRead()
                        && user.study().study().orElseThrow().experiments().stream()
                                .map(Experiment::id)
                                .toList()
                                .equals(List.of(ids)));
    }
}
