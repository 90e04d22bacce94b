package org.extenta.report.chapters;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.extenta.model.Numbers;
import org.extenta.model.plot.Axis;
import org.extenta.model.plot.Layer;
import org.extenta.model.plot.Palette;
import org.extenta.model.plot.Plot;
import org.extenta.model.result.Estimate;
import org.extenta.model.result.HeatBalance;
import org.extenta.model.result.Result;
import org.extenta.model.study.Study;
import org.extenta.report.document.Block;
import org.extenta.report.document.Chapter;
import org.extenta.report.document.Digits;
import org.extenta.report.document.Section;
import org.extenta.report.document.Topic;
import org.osgi.service.component.annotations.Component;

/** The measured heat beside the heat that the extents stand for, with no rate law. */
@Component
public final class HeatBalanceChapter implements Chapter {
    @Override
    public Topic topic() {
        return Topic.HEAT;
    }

    @Override
    public List<Section> sections(Result result) {
        List<Section> sections = new ArrayList<>();
        for (HeatBalance balance : result.findings(HeatBalance.class)) {
            List<Block> blocks = new ArrayList<>();
            blocks.add(
                    Block.paragraph(
                            "The heat Q is what the calorimeter shows, integrated, with any baseline, lag and heat of the feeds taken out."
                                    + " Where the liquid has an outlet, Q is discounted as the extents are. No rate law enters here."));
            // With a fit, the enthalpies above are the fit's, and these are a check on them.
            if (result.fit().isPresent() && !balance.enthalpies().isEmpty()) {
                blocks.add(Estimates.table(
                        "Enthalpies from the extents alone. They need no law, and are less precise than the fit's.",
                        "Step",
                        result.study(),
                        balance.enthalpies()));
            }
            if (!instrument(result).isEmpty()) {
                blocks.add(Estimates.table(
                        "Estimated with the enthalpies.", "Parameter", result.study(), instrument(result)));
            }
            boolean sharesHold =
                    balance.enthalpies().stream().noneMatch(one -> one.status() == Estimate.Status.UNDETERMINED);
            balance.runs().forEach(run -> blocks.add(figure(result.study(), run, sharesHold)));
            if (!balance.runs().isEmpty()) {
                sections.add(new Section("Heat balance", blocks));
            }
        }
        return sections;
    }

    /** Only where no fit has estimated them. */
    private static List<Estimate> instrument(Result result) {
        return result.fit().isPresent()
                ? List.of()
                : result.findings(HeatBalance.class).stream()
                        .flatMap(balance -> balance.instrument().stream())
                        .toList();
    }

    private static Block figure(Study study, HeatBalance.Run run, boolean withShares) {
        Axis time = Plots.time(study, run.measured().times());
        Axis heat = Axis.linear("Q", study.units().energy().symbol());
        HeatBalance.Heat explained = run.explained();
        List<Layer> total = new ArrayList<>();
        if (explained.times().size() > 0) {
            total.add(new Layer.Points(
                    "from the extents",
                    Palette.INK,
                    Layer.Marker.CIRCLE,
                    explained.times(),
                    explained.values(),
                    explained.errors()));
        }
        total.add(new Layer.Line(
                "measured",
                Palette.ALERT,
                run.measured().times(),
                run.measured().values()));
        List<Plot> plots =
                new ArrayList<>(List.of(new Plot("Heat released in " + run.experiment(), time, heat, total)));
        if (withShares && run.shares().size() > 1) {
            List<Layer> shares = new ArrayList<>();
            run.shares()
                    .forEach((id, share) -> shares.add(new Layer.Points(
                            id,
                            Palette.series(shares.size()),
                            Palette.marker(shares.size()),
                            share.times(),
                            share.values(),
                            Numbers.EMPTY)));
            plots.add(new Plot("Share of each step", time, heat, shares));
        }
        return new Block.Figure(
                run.augments()
                        ? "Here the heat stands in for a species that was not measured, so the extents cannot check it."
                        : "",
                plots);
    }

    @Override
    public Map<String, ?> json(Result result) {
        Map<String, Estimate> byName = new LinkedHashMap<>();
        instrument(result).forEach(estimate -> byName.put(estimate.name(), estimate));
        return byName.isEmpty() ? Map.of() : Map.of("calorimeter", byName);
    }

    @Override
    public List<String> summary(Result result) {
        return instrument(result).stream()
                .map(estimate -> (estimate.name() + " = " + Digits.value(estimate) + " +- " + Digits.error(estimate)
                                + " " + estimate.unit())
                        .strip())
                .toList();
    }
}
