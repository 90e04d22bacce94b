package org.extenta.ui.results;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.extenta.model.plot.Plot;
import org.extenta.model.result.Estimate;
import org.extenta.model.result.Result;
import org.extenta.model.result.Trajectory;
import org.extenta.model.study.Experiment;
import org.extenta.report.chapters.FitPlots;
import org.extenta.ui.charts.PlotView;
import org.extenta.ui.kit.Tone;
import org.extenta.ui.kit.Widgets;
import org.extenta.ui.page.PageContext;

/** One experiment's data, curves and residuals, redrawn as the sliders beside them move. */
final class CurvesView {
    private static final int SIDE_WIDTH = 330;

    private final Result result;
    private final List<Experiment> experiments;
    private final List<Slider> sliders = new ArrayList<>();
    private final Combo experiment;
    private final Button unmeasured;
    private final Button reset;
    private final Label message;
    private final Composite area;
    private final TrialCurves trials;
    private final List<PlotView> charts = new ArrayList<>();
    private Optional<List<Trajectory>> trial = Optional.empty();
    private FitPlots plots;

    CurvesView(Composite parent, PageContext context, Result result) {
        this.result = result;
        experiments = result.study().experiments().stream()
                .filter(Experiment::hasData)
                .toList();
        plots = new FitPlots(result, experiments.getFirst());
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(page);
        Composite side = Widgets.scrolledColumn(page);
        GridDataFactory.fillDefaults()
                .grab(false, true)
                .span(1, 2)
                .hint(SIDE_WIDTH, 40)
                .applyTo(side.getParent());
        Composite bar = Widgets.grid(page, 4);
        ((GridLayout) bar.getLayout()).marginWidth = Widgets.MARGIN;
        ((GridLayout) bar.getLayout()).marginTop = 6;
        experiment = new Combo(bar, SWT.READ_ONLY);
        experiment.setItems(experiments.stream().map(Experiment::id).toArray(String[]::new));
        Widgets.name(experiment, "Experiment").select(Math.max(0, experiment.indexOf(context.experiment())));
        experiment.addListener(SWT.Selection, event -> {
            choose();
            context.selectExperiment(experiment.getText());
        });
        unmeasured = new Button(bar, SWT.CHECK);
        unmeasured.setText("&Unmeasured species");
        unmeasured.addListener(SWT.Selection, event -> arrange());
        message = Widgets.paragraph(bar, "", Tone.WARNING);
        reset = Widgets.button(bar, "&Back to the fit", this::reset);
        reset.setEnabled(false);
        area = Widgets.scrolledColumn(page);
        Widgets.fill(area.getParent());
        trials = new TrialCurves(page, context.analysis(), this::tried, this::tell);
        for (Estimate estimate : result.fit().orElseThrow().parameters()) {
            if (estimate.status() != Estimate.Status.DERIVED) {
                sliders.add(new Slider(side, result.study(), estimate, this::moved));
            }
        }
        if (sliders.isEmpty()) {
            Widgets.paragraph(side, "The laws have no parameters.", Tone.MUTED);
        }
        choose();
    }

    /** Turns to an experiment, if it has data. */
    void show(String id) {
        if (!experiment.isDisposed()
                && experiment.indexOf(id) >= 0
                && !experiment.getText().equals(id)) {
            experiment.select(experiment.indexOf(id));
            choose();
        }
    }

    private void choose() {
        plots = new FitPlots(result, experiments.get(experiment.getSelectionIndex()));
        unmeasured.setEnabled(!plots.panels().isEmpty() && !plots.unmeasured().isEmpty());
        unmeasured.setSelection(plots.panels().isEmpty() || unmeasured.getSelection());
        trials.forget();
        trial = Optional.empty();
        arrange();
        moved();
    }

    /** A cell per panel, with its residuals below its data, in the order of {@link #current()}. */
    private void arrange() {
        Widgets.clear(area);
        charts.clear();
        List<List<Plot>> cells = current();
        Composite grid = new Composite(area, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(Math.clamp(cells.size(), 1, 2))
                .equalWidth(true)
                .applyTo(grid);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(grid);
        for (List<Plot> stack : cells) {
            SashForm cell = new SashForm(grid, SWT.VERTICAL);
            GridDataFactory.fillDefaults().grab(true, true).hint(60, 340).applyTo(cell);
            for (Plot plot : stack) {
                charts.add(new PlotView(cell));
                charts.getLast().show(plot);
            }
            if (stack.size() == 2) {
                cell.setWeights(60, 40);
            }
        }
        Widgets.reflow(area);
    }

    private List<List<Plot>> current() {
        List<List<Plot>> cells = new ArrayList<>();
        for (FitPlots.Panel panel : trial.map(plots::panels).orElseGet(plots::panels)) {
            cells.add(
                    panel.residuals().map(below -> List.of(panel.data(), below)).orElse(List.of(panel.data())));
        }
        if (unmeasured.getSelection()) {
            trial.map(plots::unmeasured).orElseGet(plots::unmeasured).forEach(plot -> cells.add(List.of(plot)));
        }
        return cells;
    }

    private void moved() {
        Map<String, Double> values = new LinkedHashMap<>();
        sliders.stream().filter(Slider::isMoved).forEach(slider -> values.put(slider.name(), slider.value()));
        reset.setEnabled(!values.isEmpty());
        if (values.isEmpty()) {
            trials.forget();
            redraw(Optional.empty(), "");
        } else {
            trials.request(result, experiment.getText(), values);
        }
    }

    private void tried(List<Trajectory> curves) {
        redraw(Optional.of(curves), "Trial values. The fit is dotted.");
    }

    private void redraw(Optional<List<Trajectory>> curves, String words) {
        trial = curves;
        tell(words);
        Iterator<PlotView> next = charts.iterator();
        current().forEach(stack -> stack.forEach(plot -> next.next().update(plot)));
    }

    private void tell(String words) {
        if (!message.getText().equals(Widgets.literal(words))) {
            message.setText(Widgets.literal(words));
            message.requestLayout();
        }
    }

    private void reset() {
        sliders.forEach(Slider::reset);
        moved();
    }
}
