package org.extenta.ui.predict;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.extenta.model.plot.Plot;
import org.extenta.model.result.Prediction;
import org.extenta.model.result.Result;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Study;
import org.extenta.prediction.Predictions;
import org.extenta.prediction.ScenarioWriter;
import org.extenta.prediction.Variations;
import org.extenta.report.chapters.PredictionFacts;
import org.extenta.report.chapters.PredictionPlots;
import org.extenta.report.document.Digits;
import org.extenta.report.document.Typeset;
import org.extenta.ui.charts.PlotView;
import org.extenta.ui.kit.Tone;
import org.extenta.ui.kit.Widgets;
import org.extenta.ui.page.PageContext;

/** One scenario: sliders and figures at the side, and plots that follow them. */
final class ScenarioView {
    private static final int SIDE_WIDTH = 390;
    private static final int MIDDLE = 50;
    private static final double ZERO_CELSIUS = 273.15;

    private final PageContext context;
    private final Study study;
    private final Experiment planned;
    private final Composite side;
    private final Figures figures;
    private final Composite area;
    private final Optional<Scale> dosing;
    private final Optional<Scale> temperature;
    private final Button keep;
    private final Button reset;
    private final Redrawing redrawing;
    private final List<Runnable> labels = new ArrayList<>();
    private final List<PlotView> charts = new ArrayList<>();

    ScenarioView(Composite parent, PageContext context, Predictions predictions, Result result, Experiment planned) {
        this.context = context;
        this.planned = planned;
        study = result.study();
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(page);
        side = Widgets.scrolledColumn(page);
        GridDataFactory.fillDefaults().grab(false, true).hint(SIDE_WIDTH, 40).applyTo(side.getParent());
        ((GridLayout) side.getLayout()).verticalSpacing = 4;
        ((GridLayout) side.getLayout()).marginHeight = 4;
        dosing = Variations.dosingTime(planned) > 0
                ? Optional.of(slider(
                        "Dosing time",
                        step -> Typeset.quantity(
                                dosingTime(step), study.units().time().symbol())))
                : Optional.empty();
        temperature = planned.temperature()
                .map(signal -> slider("Temperature", step -> Typeset.quantity(kelvin(step) - ZERO_CELSIUS, "°C")));
        Composite buttons = Widgets.grid(side, 2);
        keep = Widgets.button(buttons, "&Keep in the study", this::keep);
        reset = Widgets.button(buttons, "&Reset", this::reset);
        Widgets.show(buttons, !labels.isEmpty());
        figures = new Figures(side);
        area = Widgets.scrolledColumn(page);
        Widgets.fill(area.getParent());
        ((GridLayout) area.getLayout()).marginHeight = 0;
        redrawing = new Redrawing(page, predictions, result, this::show);
        describe();
        result.findings(Prediction.class).stream()
                .filter(prediction -> prediction.scenario().equals(planned))
                .findFirst()
                .ifPresentOrElse(prediction -> show(prediction, true), () -> redrawing.request(planned));
    }

    private Scale slider(String name, IntFunction<String> shown) {
        Composite row = Widgets.grid(side, 2);
        ((GridLayout) row.getLayout()).verticalSpacing = 0;
        Widgets.label(row, name, Tone.TEXT).setFont(Widgets.font(SWT.BOLD, 0));
        Label value = Widgets.paragraph(row, "", Tone.TEXT);
        Scale scale = Widgets.name(new Scale(row, SWT.HORIZONTAL), name);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(scale);
        scale.setMaximum(2 * MIDDLE);
        scale.setSelection(MIDDLE);
        scale.addListener(SWT.Selection, event -> moved());
        labels.add(() -> {
            value.setText(shown.apply(scale.getSelection()));
            value.setForeground((scale.getSelection() == MIDDLE ? Tone.TEXT : Tone.WARNING).color());
        });
        return scale;
    }

    /** From a tenth to ten times the planned one. */
    private double dosingTime(int step) {
        double time = Variations.dosingTime(planned) * Math.pow(10, (step - MIDDLE) / (double) MIDDLE);
        return step == MIDDLE
                ? time
                : BigDecimal.valueOf(time).round(new MathContext(2)).doubleValue();
    }

    /** A kelvin per step. */
    private double kelvin(int step) {
        return Math.max(1, planned.temperature().orElseThrow().at(0) + step - MIDDLE);
    }

    private Experiment tried() {
        Experiment dosed = dosing.map(scale -> Variations.withDosingTime(planned, dosingTime(scale.getSelection())))
                .orElse(planned);
        return temperature
                .filter(scale -> scale.getSelection() != MIDDLE)
                .map(scale -> Variations.withTemperature(dosed, kelvin(scale.getSelection())))
                .orElse(dosed);
    }

    private void describe() {
        labels.forEach(Runnable::run);
        keep.setEnabled(tried() != planned);
        reset.setEnabled(tried() != planned);
    }

    private void moved() {
        describe();
        redrawing.request(tried());
    }

    private void reset() {
        Stream.of(dosing, temperature).forEach(scale -> scale.ifPresent(each -> each.setSelection(MIDDLE)));
        moved();
    }

    private void keep() {
        Experiment tried = tried();
        Edits.apply(context, "Change scenario", text -> new ScenarioWriter(study.units()).update(text, planned, tried));
    }

    private void show(Prediction prediction, boolean complete) {
        figures.show(
                new PredictionFacts(study, prediction),
                prediction.isRefused() ? List.of() : prediction.warnings(),
                complete
                        ? "Ranges and shading: " + Digits.level(study.settings().confidence()) + " confidence."
                        : "Working out the rest…");
        draw(prediction);
    }

    private void draw(Prediction prediction) {
        PredictionPlots all = new PredictionPlots(study, prediction);
        List<Plot> plots = prediction.isRefused()
                ? List.of()
                : Stream.of(all.thermal(), all.course(), all.others())
                        .flatMap(List::stream)
                        .toList();
        if (!plots.isEmpty()
                && plots.stream()
                        .map(Plot::title)
                        .toList()
                        .equals(charts.stream()
                                .map(chart -> chart.plot().title())
                                .toList())) {
            IntStream.range(0, plots.size()).forEach(i -> charts.get(i).update(plots.get(i)));
            return;
        }
        Widgets.clear(area);
        charts.clear();
        if (prediction.isRefused()) {
            prediction.warnings().forEach(reason -> Widgets.paragraph(area, reason.message(), Tone.WARNING));
        }
        prediction
                .safety()
                .ifPresent(safety -> Widgets.paragraph(area, PredictionFacts.SCOPE, Tone.WARNING)
                        .setFont(Widgets.font(SWT.NORMAL, -2)));
        Composite grid = new Composite(area, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(Math.clamp(plots.size(), 1, 2))
                .equalWidth(true)
                .applyTo(grid);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(grid);
        for (Plot plot : plots) {
            charts.add(new PlotView(grid));
            GridDataFactory.fillDefaults().grab(true, true).hint(60, 195).applyTo(charts.getLast());
            charts.getLast().show(plot);
        }
        Widgets.reflow(area);
    }
}
