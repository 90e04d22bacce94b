package org.extenta.ui.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.extenta.workspace.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Opens and runs every example, and takes a picture of each page in both themes, for a person to look through. It is
 * too slow for every build; {@code releng/pictures.sh tour} runs it.
 */
class Tour {
    @TempDir
    Path folder;

    @Test
    void everyExampleRunsAndShowsEveryPage() throws Throwable {
        Workspace examples = new Workspace(Path.of(System.getProperty("extenta.examples")));
        List<Path> studies = new ArrayList<>();
        for (Path example : examples.studies()) {
            if (!examples.nameOf(example).startsWith("plugin/")
                    && examples.nameOf(example).matches(System.getProperty("extenta.tour", ".*"))) {
                studies.add(new Workspace(folder).copyExample(example));
            }
        }
        assertFalse(studies.isEmpty(), "no example matches");
        Workbench.start(
                user -> {
                    Camera camera = new Camera(user);
                    for (Path study : studies) {
                        user.act(() -> user.desk().open(study));
                        user.run();
                        for (String theme : List.of("Dark", "Light")) {
                            user.menu("Tools", "Preferences");
                            user.choose("Theme", theme);
                            user.click("OK");
                            visit(user, camera, study.getParent().getFileName() + "-" + theme);
                        }
                        user.menu("File", "Close");
                    }
                },
                folder);
    }

    private static void visit(User user, Camera camera, String prefix) throws IOException {
        List<String> pages = user.look(() -> user.all(CTabFolder.class).stream()
                .map(tabs ->
                        Arrays.stream(tabs.getItems()).map(CTabItem::getText).toList())
                .filter(labels -> labels.contains("Source"))
                .findFirst()
                .orElseThrow());
        for (String page : pages) {
            user.turnTo(page);
            camera.take((prefix + "-" + page).toLowerCase(Locale.ROOT).replace(' ', '-'));
            assertFalse(user.look(user::words).contains("could not be shown"), prefix + " " + page);
        }
    }
}
