package org.extenta.report.chapters;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.extenta.model.Numbers;
import org.extenta.model.PhaseKind;
import org.extenta.model.plot.Axis;
import org.extenta.model.plot.Colour;
import org.extenta.model.plot.Layer;
import org.extenta.model.plot.Palette;
import org.extenta.model.plot.Plot;
import org.extenta.model.result.Determination;
import org.extenta.model.result.Extent;
import org.extenta.model.result.Extents;
import org.extenta.model.result.Result;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Study;
import org.extenta.report.document.Block;
import org.extenta.report.document.Chapter;
import org.extenta.report.document.Section;
import org.extenta.report.document.Text;
import org.extenta.report.document.Topic;
import org.extenta.report.document.Words;

/** The extents of each experiment, how each was reached, and what the measurements leave open. */
final class ExtentsChapter implements Chapter {
    private static final Colour RAW = new Colour(0x667079, 0xaab2bb);
    private static final Colour DERIVED = Palette.series(0);

    @Override
    public Topic topic() {
        return Topic.EXTENTS;
    }

    @Override
    public List<Section> sections(Result result) {
        List<Section> sections = new ArrayList<>();
        for (Experiment experiment : result.study().experiments()) {
            List<Block> blocks = new ArrayList<>();
            Optional<Determination> determination = result.determinations().stream()
                    .filter(each -> each.experiment().equals(experiment.id()))
                    .findFirst();
            Optional<Extents> raw = Plots.extentsOf(result.extents(), experiment.id());
            determination.ifPresent(found -> blocks.addAll(shortfall(found)));
            raw.ifPresent(extents -> blocks.addAll(figures(result, extents)));
            determination.ifPresent(found -> blocks.addAll(routes(found)));
            if (raw.isPresent() && !raw.get().invariants().isEmpty()) {
                blocks.add(new Block.Items(
                        "Invariants, which hold whatever the rates:",
                        raw.get().invariants().stream().map(Text::of).toList()));
            }
            if (!blocks.isEmpty()) {
                sections.add(new Section(experiment.id(), blocks));
            }
        }
        boolean open = result.extents().stream()
                .flatMap(all -> all.extents().stream())
                .anyMatch(extent -> extent.overall().isPresent());
        if (!sections.isEmpty()) {
            sections.addFirst(new Section(
                    "",
                    List.of(Block.paragraph(
                            "An extent x tells how far one reaction, transfer or feed has gone. It needs no rate law. Bars are one standard error."
                                    + (open
                                            ? " What has left by the outlet counts only in the overall extent ξ."
                                            : "")))));
        }
        return sections;
    }

    private static List<Block> shortfall(Determination found) {
        if (found.undetermined().isEmpty()) {
            return List.of();
        }
        String extent = found.undetermined().size() == 1 ? "extent" : "extents";
        return List.of(new Block.Notice(
                Text.Tone.CAUTION,
                Text.join(
                        new Text.Strong("The measurements do not determine the " + extent + " of "
                                + Words.list(found.undetermined()) + ". "),
                        Text.of(Words.sentence(found.advice())))));
    }

    private static List<Block> routes(Determination found) {
        Map<String, List<String>> byRoute = new LinkedHashMap<>();
        found.routes()
                .forEach((id, route) ->
                        byRoute.computeIfAbsent(route, key -> new ArrayList<>()).add(id));
        List<Text> items = new ArrayList<>();
        byRoute.forEach((route, ids) -> items.add(Text.join(new Text.Strong(Words.list(ids) + ": "), Text.of(route))));
        return items.isEmpty() ? List.of() : List.of(new Block.Items("The route to each extent:", items));
    }

    private static List<Block> figures(Result result, Extents raw) {
        Optional<Extents> reconciled = Plots.extentsOf(result.reconciled(), raw.experiment());
        Axis time = Plots.time(result.study(), raw.times());
        List<Plot> plots = new ArrayList<>();
        for (Extent extent : raw.extents()) {
            boolean flow = extent.kind() == Extent.Kind.INLET || extent.kind() == Extent.Kind.INITIAL;
            if (flow ? !Plots.varies(extent.values()) : !Plots.known(extent.values())) {
                continue;
            }
            boolean measured = !flow || extent.errors().maxAbs() > 0;
            List<Layer> layers = new ArrayList<>();
            layers.add(
                    measured
                            ? points("raw", raw, extent)
                            : new Layer.Line("from the flows", DERIVED, raw.times(), extent.values()));
            if (measured && reconciled.isPresent()) {
                reconciled
                        .get()
                        .extent(extent.id(), extent.phase())
                        .ifPresent(smooth -> layers.add(Plots.joined(
                                "reconciled", DERIVED, reconciled.get().times(), smooth.values())));
            }
            if (!flow && extent.overall().isPresent()) {
                layers.addFirst(Plots.joined(
                        "overall ξ",
                        Palette.series(4),
                        raw.times(),
                        extent.overall().get()));
            }
            plots.add(new Plot(title(result.study(), extent), time, Axis.linear(extent.name(), extent.unit()), layers));
        }
        return plots.isEmpty() ? List.of() : List.of(new Block.Figure("", plots));
    }

    static Layer.Points points(String name, Extents extents, Extent extent) {
        Numbers errors = extent.errors().size() == extents.times().size() ? extent.errors() : Numbers.EMPTY;
        return new Layer.Points(name, RAW, Layer.Marker.CIRCLE, extents.times(), extent.values(), errors);
    }

    private static String title(Study study, Extent extent) {
        String id = extent.id() + extent.phase().suffix();
        return switch (extent.kind()) {
            case REACTION -> Steps.find(study, extent.id()).map(Steps::title).orElse(id);
            case TRANSFER -> "Transfer of " + id;
            case INLET -> "Inlet " + id;
            case INITIAL ->
                "Initial charge left"
                        + (extent.phase() == PhaseKind.LIQUID
                                ? ""
                                : ", " + extent.phase().key());
        };
    }
}
