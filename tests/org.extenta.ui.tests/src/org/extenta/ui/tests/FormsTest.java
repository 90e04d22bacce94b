package org.extenta.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Text;
import org.extenta.model.plot.Layer;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Outlet;
import org.extenta.ui.charts.PlotView;
import org.extenta.ui.kit.Tone;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FormsTest {
    @TempDir
    Path folder;

    @Test
    void everyEditIsUndoneAndRedoneAndSavingKeepsComments() throws Throwable {
        Path file = Fixtures.write(folder, Fixtures.STUDY);
        Workbench.start(
                user -> {
                    user.typeKeyByKey("Equation of R1", "A + water -> B");
                    String typed = user.text();
                    assertEquals(
                            Fixtures.STUDY.replace("A -> B", "A + water -> B").replace("C]", "C, water]"), typed);
                    user.sees("*flask");
                    user.click("Remove reaction R2");
                    assertFalse(user.text().contains("R2"));

                    user.menu("Edit", "Undo Remove reaction R2");
                    assertEquals(typed, user.text());
                    user.menu("Edit", "Undo");
                    assertEquals(Fixtures.STUDY, user.text());
                    assertEquals("A -> B", user.valueOf("Equation of R1"));
                    assertFalse(user.look(user::words).contains("*flask"));
                    user.menu("Edit", "Redo");
                    user.menu("File", "Save");
                    assertEquals(typed, Files.readString(file));

                    user.turnTo("Source");
                    StyledText source = user.find(StyledText.class, "Source");
                    assertEquals(typed, user.look(source::getText));
                    user.act(() -> source.replaceTextRange(typed.indexOf("k2*"), 2, "slow"));
                    user.turnTo("Model");
                    assertEquals("slow*c(B)", user.valueOf("Law 1 of R2"));
                    user.menu("Edit", "Undo Typing");
                    assertEquals("k2*c(B)", user.valueOf("Law 1 of R2"));
                },
                folder,
                file);
    }

    @Test
    void faultsAreMarkedWhileTypingAndTheFormsGoOn() throws Throwable {
        Path file = Fixtures.write(folder, Fixtures.STUDY);
        Workbench.start(
                user -> {
                    user.type("Law 1 of R1", "k1*c(Q)");
                    awaitMark(user, "Law 1 of R1", Tone.ERROR_FILL);
                    user.type("Enthalpy of R2", "5 mL");
                    awaitMark(user, "Enthalpy of R2", Tone.ERROR_FILL);
                    user.sees("Problems (2)");
                    user.type("Enthalpy of R2", "");
                    user.type("Law 1 of R1", "k1*c(A)");
                    user.sees("No problems");

                    user.type("Formula of A", "C2H4");
                    user.type("Formula of B", "C2H6");
                    user.await(
                            "the imbalance",
                            () -> user.study().problems().stream()
                                    .anyMatch(problem -> problem.message().contains("balance")));
                    user.await(
                            "its mark",
                            () -> user.all(Text.class).stream()
                                    .anyMatch(field -> field.getText().equals("A -> B")
                                            && !field.getBackground().equals(Tone.FIELD.color())));
                    user.type("Formula of B", "C2H4");

                    user.pick("Add law to R2", "Power");
                    user.click("Options of R2");
                    user.type("orders", "0, 2");
                    user.click("OK");
                    user.sees("3 candidates");

                    user.turnTo("Parameters");
                    user.type("Start of k1", "0.2");
                    user.click("Fix k1");
                    user.await(
                            "the fixed parameter",
                            () -> user.study().isRead()
                                    && user.study()
                                            .study()
                                            .orElseThrow()
                                            .parameter("k1")
                                            .fixed());
                    assertEquals(
                            0.2,
                            user.look(() -> user.study()
                                    .study()
                                    .orElseThrow()
                                    .parameter("k1")
                                    .value()
                                    .orElseThrow()));
                },
                folder,
                file);
    }

    @Test
    void anExperimentIsDuplicatedAndGivenAFeedAnAdditionAndAnOutlet() throws Throwable {
        Path file = Fixtures.write(folder, Fixtures.STUDY);
        Workbench.start(
                user -> {
                    user.turnTo("Experiments");
                    user.click("Duplicate");
                    user.sees("Import the measurements of run2");
                    user.type("Temperature of run2", "40 °C");
                    user.click("Add an inlet to liquid");
                    user.type("Flow of feed1", "5 mL/min");
                    user.choose("Course of Flow of feed1", "Steps");
                    user.click("Add point to Flow of feed1");
                    user.type("Time 2 of Flow of feed1", "20");
                    user.type("Value 2 of Flow of feed1", "0");
                    user.pick("Add to Inlet feed1", "A");
                    user.type("Inlet feed1 A", "2 M");
                    user.click("Add an addition to liquid");
                    user.type("Time of liquid addition 1", "30");
                    user.pick("Add to liquid addition 1", "A");
                    user.type("liquid addition 1 A", "0.5");
                    // 1 mol charged, 0.2 mol fed and 0.5 mol added, drawn although the run has no data yet.
                    user.await(
                            "the plot of what is put in",
                            () -> user.all(PlotView.class).stream()
                                    .flatMap(view -> view.plot().layers().stream())
                                    .anyMatch(layer -> layer instanceof Layer.Line line
                                            && line.name().equals("A")
                                            && Math.abs(line.y().last() - 1.7) < 1e-9));
                    user.choose("Outlet of liquid", "Overflow");
                    user.type("Duration", "1 h");
                    user.sees("No problems");
                    Experiment copy = user.look(() ->
                            user.study().study().orElseThrow().experiments().getLast());
                    assertFalse(copy.hasData());
                    assertEquals(313.15, copy.temperature().orElseThrow().at(0), 1e-9);
                    assertInstanceOf(Outlet.Overflow.class, copy.liquid().outlet());
                },
                folder,
                file);
    }

    private static void awaitMark(User user, String name, Tone tone) {
        Text field = user.find(Text.class, name);
        user.await(
                "the mark on " + name,
                () -> user.study().isRead() && field.getBackground().equals(tone.color()));
    }
}
