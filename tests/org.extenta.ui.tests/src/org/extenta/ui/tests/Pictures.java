package org.extenta.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Text;
import org.extenta.model.result.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plays the tutorial and takes the pictures of the docs. {@code releng/pictures.sh} runs it. */
class Pictures {
    @TempDir
    Path folder;

    @Test
    void theTutorialGivesWhatItPromises() throws Throwable {
        Path data = Path.of(System.getProperty("extenta.docs"), "hplc.csv");
        Workbench.start(
                user -> {
                    Camera camera = new Camera(user);
                    user.sees("Click one to copy it");
                    camera.take("tutorial-welcome");
                    user.click("New Study…");
                    user.act(() -> user.all(Text.class).getFirst().setText("Alkylation"));
                    user.click("OK");
                    user.enter("New reaction", "amine + bromide -> mono");
                    user.enter("New reaction", "mono + bromide -> di");
                    user.sees("Default search: ");
                    camera.take("tutorial-model");
                    enterTheRun(user, camera, data);

                    user.menu("File", "Save");
                    Result result = user.run();
                    assertEquals(
                            List.of("k_R1*c(amine)*c(bromide)", "k_R2*c(mono)*c(bromide)"),
                            result.rates().stream()
                                    .map(ranking -> ranking.best().law().text())
                                    .toList());
                    for (String page : List.of("Fit", "Extents", "Rate laws", "Report")) {
                        user.turnTo(page);
                        camera.take("tutorial-" + page.toLowerCase(Locale.ROOT).replace(' ', '-'));
                    }

                    user.turnTo("Welcome");
                    user.click("Acetoacetylation of pyrrole, three species and heat flow");
                    user.await("the example", () -> user.desk().studies().size() == 2);
                    user.run();
                    camera.take("workbench");
                },
                Files.createDirectory(folder.resolve("Extenta")));
    }

    private static void enterTheRun(User user, Camera camera, Path data) throws IOException {
        user.turnTo("Data");
        user.drop(data);
        user.choose("Meaning of Peak 4", "c(di)");
        user.type("Unit of Peak 4", "mM");
        user.find(Button.class, "Import");
        camera.take("tutorial-import");
        user.click("Import");
        user.clickPoint("c(mono)", 10);
        user.sees("1 point left out");
        camera.take("tutorial-data");

        user.turnTo("Experiments");
        user.choose("Start of liquid", "As typed");
        user.type("Initial amine", "0.5 mol/L");
        user.type("Initial bromide", "0.8 mol/L");
        user.type("Temperature of run1", "40 °C");
        user.await("the reading", () -> user.study().isRead());
        camera.take("tutorial-experiments");
    }
}
