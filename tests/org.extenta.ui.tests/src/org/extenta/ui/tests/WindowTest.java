package org.extenta.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Tree;
import org.extenta.analysis.Analysis;
import org.extenta.model.result.PluginInfo;
import org.extenta.testing.Services;
import org.extenta.ui.kit.Widgets;
import org.extenta.ui.page.Change;
import org.extenta.ui.page.PageContext;
import org.extenta.ui.page.StudyPage;
import org.extenta.workspace.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

class WindowTest {
    @TempDir
    Path folder;

    @Test
    void cancelStopsARunThatWouldTakeMinutes() throws Throwable {
        String search =
                "{library: power-law, species: [A, B, C], orders: [0, 0.25, 0.5, 0.75, 1, 1.25, 1.5, 1.75, 2, 2.5, 3]}";
        Path file = Fixtures.write(
                folder,
                Fixtures.STUDY.replace("k1*c(A)", search).replace("k2*c(B)", search)
                        + "analysis: {method: simultaneous, intervals: bootstrap}\n");
        Workbench.start(
                user -> {
                    user.turnTo("Progress");
                    user.click("Run");
                    user.await(
                            "the job",
                            () -> isAnalysing()
                                    && user.all(ProgressBar.class).stream().anyMatch(bar -> bar.getSelection() > 0));
                    user.type("Name of A", "typed meanwhile");
                    user.click("Cancel");
                    user.sees("Cancelled after");
                    user.find(Button.class, "Run");
                    user.await("the job to end", () -> !isAnalysing());
                    assertEquals(Optional.empty(), user.look(() -> user.study().result()));
                    assertFalse(Files.exists(Workspace.resultsOf(file)));
                },
                folder,
                file);
    }

    @Test
    void themeSolverAndLayoutReturnAndStayOutOfTheWorkspace() throws Throwable {
        Path file = Fixtures.write(folder, Fixtures.STUDY);
        PluginInfo solver = Services.get(Analysis.class).plugins().stream()
                .filter(plugin ->
                        plugin.kind().equals("least-squares") && !plugin.id().equals("levenberg-marquardt"))
                .findFirst()
                .orElseThrow();
        Workbench.start(
                user -> {
                    assertEquals("Extenta", user.look(() -> user.window().getText()));
                    user.menu("Tools", "Preferences");
                    user.choose("Theme", "Dark");
                    user.choose("Fitting", solver.label());
                    user.click("OK");
                    user.turnTo("Source");
                    user.menu("View", "Study Only");
                    user.quit();
                },
                folder,
                file);
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(Set.of(file, folder.resolve("run1.csv")), files.collect(Collectors.toSet()));
        }

        Workbench.restart(user -> {
            StyledText source = user.find(StyledText.class, "Source");
            assertTrue(user.look(() -> source.getBackground().getRed() < 64));
            assertEquals(
                    List.of(),
                    user.look(() -> user.all(Tree.class).stream()
                            .filter(Tree::isVisible)
                            .toList()));
            assertEquals(Optional.of(folder), user.look(() -> user.desk().workspace()));
            assertEquals(solver.id(), user.run().study().settings().solvers().get("least-squares"));
        });
    }

    @Test
    void aPlugInsPageEditsAndListensAndAFaultyOneFailsAlone() throws Throwable {
        Path file = Fixtures.write(folder, Fixtures.STUDY);
        List<ServiceRegistration<StudyPage>> pages = Stream.of(
                        new Page("Notes", (parent, context) -> {
                            Label title = new Label(parent, SWT.NONE);
                            context.listen(
                                    () -> title.setText("Title: "
                                            + context.study().orElseThrow().title()),
                                    Change.STUDY);
                            Widgets.button(parent, "Retitle", () -> context.set("Retitle", "New & better", "title"));
                        }),
                        new Page("Faulty", (parent, context) -> {
                            throw new Workbench.Expected();
                        }))
                .map(page -> FrameworkUtil.getBundle(getClass())
                        .getBundleContext()
                        .registerService(StudyPage.class, page, null))
                .toList();
        try {
            Workbench.start(
                    user -> {
                        user.turnTo("Faulty");
                        user.sees("This page could not be shown");
                        user.turnTo("Notes");
                        user.click("Retitle");
                        user.sees("Title: New & better");
                        user.menu("Edit", "Undo Retitle");
                        assertEquals(Fixtures.STUDY, user.text());
                    },
                    folder,
                    file);
        } finally {
            pages.forEach(ServiceRegistration::unregister);
        }
    }

    private static boolean isAnalysing() {
        return Arrays.stream(Job.getJobManager().find(null))
                .anyMatch(job -> job.getName().startsWith("Analysis of"));
    }

    private record Page(String label, BiConsumer<Composite, PageContext> builder) implements StudyPage {
        @Override
        public String id() {
            return label.toLowerCase(Locale.ROOT);
        }

        @Override
        public void create(Composite parent, PageContext context) {
            builder.accept(parent, context);
        }
    }
}
