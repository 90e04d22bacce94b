package org.extenta.ui.predict;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.extenta.model.law.Expr;
import org.extenta.model.study.Charge;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Study;
import org.extenta.model.units.Dimension;
import org.extenta.model.units.UnitSystem;
import org.extenta.report.document.Digits;
import org.extenta.report.document.Words;
import org.extenta.study.edit.StudyText;
import org.extenta.study.edit.YamlPath;
import org.extenta.study.edit.YamlValue;
import org.extenta.ui.kit.Tone;
import org.extenta.ui.kit.Widgets;
import org.extenta.ui.page.PageContext;

/** The study's {@code design}: a first draft of it, and fields for its values. */
final class Bounds {
    private Bounds() {}

    /** From a quarter to twice what the first measured experiment had. */
    static YamlValue around(Study study) {
        Experiment like = study.experiments().stream()
                .filter(Experiment::hasData)
                .findFirst()
                .orElse(study.experiments().getFirst());
        UnitSystem units = study.units();
        Map<String, YamlValue> initial = new LinkedHashMap<>();
        like.liquid().initial().forEach((species, charge) -> {
            boolean acts = study.phenomena().stream()
                    .flatMap(step -> step.candidates().stream())
                    .anyMatch(law ->
                            law.expression().all(Expr.Symbol.class).contains(Expr.Symbol.concentration(species)));
            if (acts && charge.value().parameter().isEmpty() && !charge.value().isZero()) {
                initial.put(
                        species,
                        range(
                                charge.value().factor(),
                                units.label(
                                        charge.basis() == Charge.Basis.AMOUNT
                                                ? Dimension.AMOUNT
                                                : Dimension.CONCENTRATION)));
            }
        });
        Map<String, YamlValue> inlets = new LinkedHashMap<>();
        like.liquid()
                .inlets()
                .forEach(inlet -> inlets.put(
                        inlet.id(),
                        YamlValue.map()
                                .with(
                                        "flow",
                                        range(
                                                inlet.flow().values().maxAbs(),
                                                units.label((inlet.byMass() ? Dimension.MASS : Dimension.VOLUME)
                                                        .per(Dimension.TIME))))));
        YamlValue.Entries design = YamlValue.map().with("like", like.id());
        design = initial.isEmpty() ? design : design.with("initial", new YamlValue.Entries(initial));
        design = inlets.isEmpty() ? design : design.with("inlets", new YamlValue.Entries(inlets));
        var temperatures = study.experiments().stream()
                .filter(Experiment::hasData)
                .flatMap(experiment -> experiment.temperature().stream())
                .flatMapToDouble(signal -> signal.values().stream())
                .summaryStatistics();
        if (temperatures.getMax() - temperatures.getMin() > 2) {
            design = design.with(
                    "temperature",
                    YamlValue.texts(Stream.of(temperatures.getMin(), temperatures.getMax())
                            .map(kelvin -> Math.round(kelvin - 273.15) + " degC")
                            .toList()));
        }
        return design.with("duration", range(like.end(), units.time().symbol())).with("samples", "10");
    }

    private static YamlValue range(double value, String unit) {
        return YamlValue.texts(Stream.of(value / 4, value * 2)
                .map(end -> Digits.significant(end, 2) + " " + unit)
                .toList());
    }

    /** A row of fields for each range, in a grid of three columns. */
    static void form(Composite grid, PageContext context) {
        StudyText.parse(context.text())
                .flatMap(text -> text.get(YamlPath.of("design")))
                .ifPresent(design -> rows(grid, context, List.of("design"), design));
    }

    private static void rows(Composite grid, PageContext context, List<Object> path, YamlValue value) {
        if (value instanceof YamlValue.Entries map) {
            map.entries().forEach((key, inner) -> {
                if (path.size() > 1 || !key.equals("like") && !key.equals("measure")) {
                    rows(grid, context, longer(path, key), inner);
                }
            });
            return;
        }
        String name = Words.sentence(path.stream()
                .skip(path.get(1).equals("inlets") ? 2 : 1)
                .map(String::valueOf)
                .collect(Collectors.joining(" ")));
        name = name.substring(0, name.length() - 1);
        Widgets.label(grid, name, Tone.TEXT);
        if (value instanceof YamlValue.Items ends && ends.items().size() == 2) {
            field(grid, context, name + ", low", longer(path, 0), ends.items().getFirst());
            field(grid, context, name + ", high", longer(path, 1), ends.items().getLast());
        } else {
            field(grid, context, name, path, value);
            Widgets.label(grid, "", Tone.TEXT);
        }
    }

    private static void field(Composite grid, PageContext context, String name, List<Object> path, YamlValue value) {
        Text field = Widgets.name(new Text(grid, SWT.BORDER), name);
        GridDataFactory.fillDefaults().grab(true, false).hint(70, SWT.DEFAULT).applyTo(field);
        field.setText(value instanceof YamlValue.Text scalar ? scalar.text() : "");
        field.setData(field.getText());
        for (int type : new int[] {SWT.DefaultSelection, SWT.FocusOut}) {
            field.addListener(type, event -> {
                if (!field.getText().equals(field.getData())) {
                    field.setData(field.getText());
                    context.set("Change " + name, field.getText(), path.toArray());
                }
            });
        }
    }

    private static List<Object> longer(List<Object> path, Object step) {
        return Stream.concat(path.stream(), Stream.of(step)).toList();
    }
}
