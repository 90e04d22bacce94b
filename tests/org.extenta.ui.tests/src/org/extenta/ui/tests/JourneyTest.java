package org.extenta.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.extenta.cli.Shell;
import org.extenta.testing.Services;
import org.extenta.workspace.StoredResult;
import org.extenta.workspace.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JourneyTest {
    @TempDir
    Path folder;

    @Test
    void fromAnEmptyWorkspaceToTheNumbersOfTheCommandLine() throws Throwable {
        Path workspace = Files.createDirectory(folder.resolve("workspace"));
        Path csv = Files.writeString(
                folder.resolve("hplc.csv"),
                "Sample log 7\n\nTime (min);A (mM);Peak 2;C (mM)\n"
                        + Fixtures.rows(";", 1000).replace('.', ','));
        Path exported = folder.resolve("exported");
        Workbench.start(
                user -> {
                    user.click("New Study…");
                    user.click("OK");
                    user.sees("Type the reactions on the Model page");
                    user.enter("New reaction", "A -> B");
                    user.enter("New reaction", "B → C");
                    user.find(Text.class, "Formula of C");
                    user.sees("Default search: ");
                    user.pick("Add law to R2", "Type a Law");
                    user.type("Law 1 of R2", "k2*[B]");

                    user.turnTo("Data");
                    user.drop(csv);
                    user.sees("'Peak 2' will not be used");
                    user.sees("Line 1");
                    user.choose("Meaning of Peak 2", "c(B)");
                    user.type("Unit of Peak 2", "mM");
                    user.click("Import");
                    user.find(Table.class, "Measurements");

                    user.turnTo("Experiments");
                    user.choose("Start of liquid", "As typed");
                    user.type("Initial A", "1 mol/L");
                    user.menu("File", "Save");
                    user.run();
                    user.turnTo("Report");
                    Text target = user.find(Text.class, "Folder");
                    user.act(() -> target.setText(exported.toString()));
                    user.click("Export");
                    user.await(
                            "the report",
                            () -> Files.exists(exported.resolve("report.html"))
                                    && user.words()
                                            .contains(exported.getFileName().toString()));
                },
                workspace);

        Path study = new Workspace(workspace).studies().getFirst();
        Path expected = folder.resolve("expected");
        StringWriter output = new StringWriter();
        assertEquals(
                0,
                Services.get(Shell.class)
                        .run(
                                new PrintWriter(output),
                                new PrintWriter(output),
                                "run",
                                study.toString(),
                                "--out",
                                expected.toString()),
                output::toString);
        for (String file : List.of("result.json", "run1/fitted.csv", "run1/extents.csv")) {
            assertEquals(Files.readString(expected.resolve(file)), Files.readString(exported.resolve(file)), file);
        }
        StoredResult result = StoredResult.parse(Files.readAllBytes(exported.resolve("result.json")))
                .orElseThrow();
        assertEquals("k_R1*c(A)", result.laws().get("R1"));
        assertEquals(Fixtures.K1, result.estimates().get("k_R1").value(), 0.002);
        assertEquals(Fixtures.K2, result.estimates().get("k2").value(), 0.001);
    }

    @Test
    void anExampleRunsInTwoClicks() throws Throwable {
        Workbench.start(
                user -> {
                    user.click("Thermal isomerisation of alpha-pinene at 189.5 °C");
                    user.run();
                    assertEquals("fit", user.look(() -> user.study().page()));
                    Path copy = user.look(() -> user.study().file());
                    assertTrue(copy.startsWith(folder));
                    user.await("the stored result", () -> StoredResult.of(copy).isPresent());
                    // Box, Hunter, MacGregor and Erjavec (1973).
                    assertEquals(
                            19.872, StoredResult.of(copy).orElseThrow().rss().orElseThrow(), 0.01);
                },
                folder);
    }
}
