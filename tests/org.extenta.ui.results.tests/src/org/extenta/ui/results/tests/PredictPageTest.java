package org.extenta.ui.results.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.extenta.model.study.Experiment;
import org.extenta.ui.charts.PlotView;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Predict page on a first-order decay with k = 0.1/min. */
class PredictPageTest {
    private static final String STUDY = """
            species: [A, B]
            reactions:
              R1: {equation: A -> B, rate: k*c(A), enthalpy: -50}
            experiments:
              run1:
                temperature: 40 degC
                liquid: {initial: {A: 1}}
                data: [{file: run1.csv}]
            """;
    private static final String PLANT = """
              plant:
                temperature: 40 degC
                duration: 20
                liquid:
                  density: 1
                  heat-capacity: 2
                  inlets: {feed: {flow: 0.01, composition: {A: 10}}}  # from the tank
            """;

    private final Window window = new Window(1120, 480);

    @TempDir
    Path folder;

    @AfterEach
    void close() {
        window.close();
    }

    private RunStudy open(String text) throws IOException {
        Files.writeString(folder.resolve("run1.csv"), "t,A\n2,0.8188\n5,0.6064\n10,0.3680\n20,0.1353\n");
        RunStudy study = new RunStudy(Files.writeString(folder.resolve("decay.yaml"), text));
        study.open("predict", window);
        return study;
    }

    private boolean shows(String start) {
        return window.all(Label.class).stream()
                .anyMatch(label -> label.getText().startsWith(start));
    }

    @Test
    void fasterDosingRaisesTheMtsrAndCanBeKept() throws IOException {
        RunStudy study = open(STUDY + PLANT);
        // 40 °C + 50 kJ/mol × 1 mol × (1 − exp(−2)) over 2.4 kJ/K.
        assertTrue(shows("58.0 °C"));

        Window.slide(window.all(Scale.class).getFirst(), 0);
        // In 2 min: 10 mol × (1 − exp(−0.2)).
        window.await(() -> shows("77.8 °C"));
        window.press("Keep in the study");
        assertTrue(study.text().contains("duration: 2 min"), study.text());
        assertTrue(study.text().contains("{flow: 0.1 L/min, composition: {A: 10}}}  # from the tank"), study.text());
    }

    @Test
    void anotherTemperatureNamesWhatIsMissing() throws IOException {
        open(STUDY + PLANT);
        Window.slide(window.all(Scale.class).getLast(), 70);
        window.await(() -> shows("'plant' is not predicted: it needs the activation energy of R1 for 60 °C"));
        assertEquals(List.of(), window.all(PlotView.class));

        window.press("Reset");
        window.await(() -> shows("58.0 °C"));
    }

    @Test
    void aFirstScenarioTakesOneClick() throws IOException {
        RunStudy study = open(STUDY);
        window.press("Add a scenario");
        study.run();
        assertEquals("Heat flow", window.all(PlotView.class).getFirst().plot().title());
    }

    @Test
    void theSuggestionIsAddedInOneClick() throws IOException {
        RunStudy study = open(STUDY);
        window.press("Plan the next experiment");
        window.await(() -> window.all(Button.class).size() == 2 && shows("What may"));
        window.press("Start with bounds around the first experiment");
        study.run();
        assertEquals("0.25 mol/L", window.all(Text.class).getFirst().getText());

        window.press("Add to the study");
        study.run();
        Experiment added = study.study().orElseThrow().experiments().getLast();
        assertEquals(2, added.liquid().initial().get("A").value().factor());
        assertEquals(10, added.scenario().samples().size());
    }
}
