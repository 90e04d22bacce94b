package org.extenta.ui.input.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.extenta.model.Numbers;
import org.extenta.model.plot.Axis;
import org.extenta.model.plot.Colour;
import org.extenta.model.plot.Layer;
import org.extenta.model.plot.Palette;
import org.extenta.model.plot.Plot;
import org.extenta.model.study.Channel;
import org.extenta.model.study.Series;
import org.extenta.study.edit.StudyText;
import org.extenta.study.edit.YamlValue;
import org.extenta.ui.charts.Hit;
import org.extenta.ui.charts.PlotView;
import org.extenta.ui.input.form.Edits;
import org.extenta.ui.input.form.Section;
import org.extenta.ui.kit.FlatTabs;
import org.extenta.ui.kit.Sentences;
import org.extenta.ui.kit.Tone;
import org.extenta.ui.kit.Widgets;

/** An experiment's measurements as a table beside a plot. Points are left out and brought back in either. */
final class SamplesView {
    private final Section section;
    private final String experiment;
    private final Grid grid;
    private final CTabFolder kinds;
    private final PlotView view;
    private final Label hint;
    private final Link includeAll;
    private final List<Series> layerSources = new ArrayList<>();
    private Samples samples = Samples.NONE;
    private Excluded excluded;
    private Optional<YamlValue> shownExclusions = Optional.empty();

    SamplesView(Section section, Composite tableSide, Composite plotSide, String experiment) {
        this.section = section;
        this.experiment = experiment;
        excluded = new Excluded(section.text(), experiment);
        grid = new Grid(tableSide, "Measurements");
        Widgets.fill(grid.table());
        grid.table().addListener(SWT.DefaultSelection, event -> toggleRows());
        Menu menu = new Menu(grid.table());
        Widgets.item(menu, "&Leave Out or Bring Back These Rows\tEnter", this::toggleRows);
        grid.table().setMenu(menu);
        kinds = FlatTabs.create(plotSide);
        Composite body = Widgets.column(kinds);
        view = Widgets.fill(Widgets.name(new PlotView(body), "Data plot"));
        view.onPoint(this::toggle);
        Composite foot = Widgets.grid(body, 2);
        hint = Widgets.paragraph(foot, "", Tone.MUTED);
        includeAll = Widgets.link(foot, "Bring all back", () -> change("Bring back all points", Excluded::includeAll));
        kinds.addListener(SWT.Selection, event -> view.show(plot()));
    }

    /** Call it at each refresh of the form. */
    void show(Samples next) {
        Optional<YamlValue> exclusions = section.text().get(Edits.EXPERIMENTS.child(experiment, "exclude"));
        includeAll.setVisible(exclusions.isPresent());
        if (next == samples && exclusions.equals(shownExclusions)) {
            return;
        }
        shownExclusions = exclusions;
        excluded = new Excluded(section.text(), experiment);
        long leftOut = exclusions.isEmpty()
                ? 0
                : next.series().stream()
                        .mapToLong(series -> series.times().stream()
                                .filter(time -> excluded.contains(series, time))
                                .count())
                        .sum();
        hint.setText(
                leftOut == 0
                        ? "Click a point to leave it out of the analysis."
                        : Sentences.count(leftOut, "point") + " left out. A click brings one back.");
        if (next == samples) {
            grid.redraw();
            view.update(plot());
            return;
        }
        samples = next;
        List<String> headers = new ArrayList<>(List.of(timeAxis().header()));
        IntStream.range(0, next.series().size()).mapToObj(next::header).forEach(headers::add);
        grid.show(headers, next.times().size(), this::cell, this::isLeftOut);
        listKinds();
        view.show(plot());
    }

    private String cell(int row, int column) {
        String value = column == 0 ? Samples.shown(samples.times().get(row)) : samples.cell(row, column - 1);
        return isLeftOut(row, column) && !value.isEmpty() ? "× " + value : value;
    }

    private boolean isLeftOut(int row, int column) {
        return column > 0
                && excluded.contains(
                        samples.series().get(column - 1), samples.times().get(row));
    }

    private void listKinds() {
        int chosen = kinds.getSelectionIndex();
        for (CTabItem item : kinds.getItems()) {
            item.setControl(null);
            item.dispose();
        }
        for (Axis axis : samples.axes()) {
            CTabItem item = new CTabItem(kinds, SWT.NONE);
            item.setText(Widgets.literal(axis.label()));
            item.setControl(view.getParent());
        }
        kinds.setSelection(chosen < kinds.getItemCount() ? Math.max(0, chosen) : 0);
    }

    private Axis timeAxis() {
        return Axis.linear("Time", Edits.units(section.text()).time().symbol());
    }

    private Plot plot() {
        layerSources.clear();
        if (samples.series().isEmpty()) {
            return new Plot("", timeAxis(), Axis.linear("", ""), List.of());
        }
        Axis axis = samples.axes().get(Math.max(0, kinds.getSelectionIndex()));
        List<Layer> layers = new ArrayList<>();
        for (int i = 0; i < samples.series().size(); i++) {
            if (samples.axis(i).equals(axis)) {
                addLayers(samples.series().get(i), layers);
            }
        }
        return new Plot("", timeAxis(), axis, layers);
    }

    private void addLayers(Series series, List<Layer> layers) {
        Channel channel = series.channel();
        int species = Edits.species(section.text()).indexOf(channel.subject());
        int index = species >= 0 ? species : layers.size();
        Colour colour = section.form()
                .context()
                .study()
                .filter(study -> species < 0 && Excluded.isPossible(channel))
                .map(study -> Palette.channel(study, channel))
                .orElse(Palette.series(index));
        if (!Excluded.isPossible(channel)) {
            layers.add(new Layer.Line(channel.name(), colour, series.times(), series.values()));
            layerSources.add(series);
            return;
        }
        for (boolean out : new boolean[] {false, true}) {
            Numbers values = Numbers.generate(
                    series.times().size(),
                    i -> excluded.contains(series, series.times().get(i)) == out
                            ? series.values().get(i)
                            : Double.NaN);
            if (!out || values.stream().anyMatch(Double::isFinite)) {
                layers.add(new Layer.Points(
                        out ? "left out" : channel.name(),
                        out ? Palette.MUTED : colour,
                        out ? Layer.Marker.CROSS : Palette.marker(index),
                        series.times(),
                        values,
                        Numbers.EMPTY));
                layerSources.add(series);
            }
        }
    }

    private void toggle(Hit hit) {
        Series series = layerSources.get(hit.layer());
        double time = series.times().get(hit.index());
        if (excluded.contains(series, time)) {
            change("Bring back point", points -> points.include(series, time));
        } else {
            change("Leave out point", points -> points.exclude(series, time));
        }
    }

    /** Leaves out the chosen rows, a range for each run of neighbours; or brings them back if any was left out. */
    private void toggleRows() {
        int[] rows = IntStream.of(grid.table().getSelectionIndices()).sorted().toArray();
        Samples now = samples;
        boolean back = IntStream.of(rows)
                .anyMatch(row ->
                        IntStream.rangeClosed(1, now.series().size()).anyMatch(column -> isLeftOut(row, column)));
        section.form()
                .edit(
                        back ? "Bring back rows" : "Leave out rows",
                        text -> back ? bringBack(text, now, rows) : leaveOut(text, now, rows));
    }

    private StudyText leaveOut(StudyText study, Samples now, int[] rows) {
        StudyText text = study;
        for (int first = 0, last = 0; last < rows.length; last++) {
            if (last + 1 == rows.length || rows[last + 1] > rows[last] + 1) {
                double from = now.times().get(rows[first]);
                double to = now.times().get(rows[last]);
                boolean measured = now.series().stream()
                        .anyMatch(series -> Excluded.isPossible(series.channel())
                                && series.times().stream().anyMatch(time -> time >= from && time <= to));
                text = measured ? new Excluded(text, experiment).exclude(from, to) : text;
                first = last + 1;
            }
        }
        return text;
    }

    private StudyText bringBack(StudyText study, Samples now, int[] rows) {
        StudyText text = study;
        Excluded points = new Excluded(text, experiment);
        for (int row : rows) {
            for (Series series : now.series()) {
                while (points.contains(series, now.times().get(row))) {
                    text = points.include(series, now.times().get(row));
                    points = new Excluded(text, experiment);
                }
            }
        }
        return text;
    }

    private void change(String label, Function<Excluded, StudyText> change) {
        section.form().edit(label, text -> change.apply(new Excluded(text, experiment)));
    }
}
