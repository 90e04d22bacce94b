package org.extenta.ui.input.experiments;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.extenta.analysis.Analysis;
import org.extenta.model.Numbers;
import org.extenta.model.plot.Axis;
import org.extenta.model.plot.Colour;
import org.extenta.model.plot.Layer;
import org.extenta.model.plot.Palette;
import org.extenta.model.plot.Plot;
import org.extenta.model.study.Addition;
import org.extenta.model.study.Charge;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Inlet;
import org.extenta.model.study.Outlet;
import org.extenta.model.study.Phase;
import org.extenta.model.study.Signal;
import org.extenta.model.study.Species;
import org.extenta.model.study.Study;
import org.extenta.model.study.Volume;
import org.extenta.model.units.Dimension;
import org.extenta.study.edit.StudyText;
import org.extenta.study.edit.YamlPath;
import org.extenta.study.edit.YamlValue;
import org.extenta.ui.charts.PlotView;
import org.extenta.ui.input.form.Edits;
import org.extenta.ui.input.form.Form;
import org.extenta.ui.input.form.Section;
import org.extenta.ui.kit.Background;
import org.extenta.ui.kit.Widgets;

/** Plots of what an experiment's form says: flows, temperature, and the amounts put in. */
final class SignalPlots {
    private static final int GRID = 120;

    private final Study study;
    private final Experiment experiment;
    private final Axis time;
    private final double end;

    private SignalPlots(Study study, Experiment experiment) {
        this.study = study;
        this.experiment = experiment;
        time = Axis.linear("Time", study.units().time().symbol());
        end = experiment.end() > 0 ? experiment.end() : 1;
    }

    static void build(Section section, String id) {
        Drafts drafts = new Drafts(section, id);
        section.nest(Widgets.fill(Widgets.grid(section.area(), 1)), plots -> {
            int count = plots.watch(text -> drafts.plots.size());
            if (plots.watch(text -> drafts.plots.isEmpty() && drafts.answered)) {
                Widgets.empty(
                        plots.area(),
                        "Nothing to plot yet",
                        "What you charge and feed is drawn here, once the form and the model have no errors.");
            }
            for (int i = 0; i < count; i++) {
                int index = i;
                PlotView view = Widgets.fill(new PlotView(plots.area()));
                plots.onRefresh(() -> {
                    if (!drafts.plots.get(index).equals(view.getData())) {
                        view.setData(drafts.plots.get(index));
                        view.show(drafts.plots.get(index));
                    }
                });
            }
        });
    }

    /** Reads the one experiment by itself, so that it is drawn while others have faults or it has no data. */
    private static final class Drafts {
        private List<Plot> plots = List.of();
        private String asked = "";
        private boolean answered;

        Drafts(Section section, String id) {
            Form form = section.form();
            Background background = new Background(section.area());
            Analysis analysis = form.context().analysis();
            Path file = form.context().file();
            section.onRefresh(() -> {
                Optional<Study> sound = form.soundStudy()
                        .filter(study -> study.experiments().stream()
                                .anyMatch(run -> run.id().equals(id)));
                String request = sound.map(study -> study.inputs().toString())
                        .orElse(form.text().text());
                if (!request.equals(asked)) {
                    asked = request;
                    StudyText text = form.text();
                    background.request(
                            monitor -> of(
                                    sound.isPresent()
                                            ? sound.get()
                                            : analysis.read(
                                                    file, alone(text, id).text()),
                                    id),
                            drawn -> {
                                plots = drawn;
                                answered = true;
                                form.refresh();
                            },
                            unfinished -> {
                                answered = true;
                                form.refresh();
                            });
                }
            });
        }

        private static StudyText alone(StudyText text, String id) {
            YamlPath path = Edits.EXPERIMENTS.child(id);
            StudyText single = text.set(
                            Edits.EXPERIMENTS,
                            YamlValue.map().with(id, text.get(path).orElse(YamlValue.map())))
                    .remove(YamlPath.of("calibration"))
                    .remove(YamlPath.of("design"))
                    .remove(path.child("spectra"));
            return single.has(path.child("data")) || single.has(path.child("duration"))
                    ? single
                    : single.set(path.child("duration"), "60");
        }
    }

    private static List<Plot> of(Study study, String id) {
        return study.experiments().stream()
                .filter(experiment -> experiment.id().equals(id))
                .flatMap(experiment -> new SignalPlots(study, experiment).plots().stream())
                .toList();
    }

    private List<Plot> plots() {
        List<Plot> plots = new ArrayList<>(List.of(flows(false), flows(true), supplied()));
        plots.removeIf(plot -> plot.layers().isEmpty());
        experiment
                .temperature()
                .filter(signal -> !signal.isConstant() || plots.size() < 2)
                .ifPresent(signal -> plots.addFirst(new Plot(
                        "Temperature",
                        time,
                        Axis.linear("T", "°C"),
                        List.of(line(
                                "",
                                Palette.ALERT,
                                new Signal(
                                        signal.shape(),
                                        signal.times(),
                                        signal.values().map(kelvin -> kelvin - 273.15)))))));
        return plots;
    }

    private Plot flows(boolean byMass) {
        List<Layer> layers = new ArrayList<>();
        for (Phase phase : experiment.phases()) {
            phase.inlets().stream()
                    .filter(inlet -> inlet.byMass() == byMass && inlet.flow().known())
                    .forEach(inlet -> layers.add(line(inlet.id(), Palette.series(layers.size()), inlet.flow())));
            if (phase.outlet() instanceof Outlet.Flow out
                    && out.byMass() == byMass
                    && out.flow().known()) {
                layers.add(line(phase.kind().key() + " outlet", Palette.series(layers.size()), out.flow()));
            }
        }
        if (!layers.isEmpty()) {
            layers.addFirst(new Layer.Rule("", Palette.MUTED, false, 0));
        }
        return new Plot(
                "Flows",
                time,
                Axis.linear(
                        "Flow", study.units().label((byMass ? Dimension.MASS : Dimension.VOLUME).per(Dimension.TIME))),
                layers);
    }

    private Layer line(String name, Colour colour, Signal signal) {
        Numbers times = grid(signal.times().stream(), signal.shape() == Signal.Shape.STEPS, 1);
        return new Layer.Line(name, colour, times, times.map(signal::at));
    }

    /** Even times and the given ones, these with a twin just before where the curve jumps. */
    private Numbers grid(DoubleStream corners, boolean jumps, int intervals) {
        DoubleStream own = corners.flatMap(at -> jumps ? DoubleStream.of(Math.nextDown(at), at) : DoubleStream.of(at))
                .filter(at -> at > 0 && at < end);
        return Numbers.of(
                DoubleStream.concat(own, IntStream.rangeClosed(0, intervals).mapToDouble(i -> end * i / intervals))
                        .sorted()
                        .toArray());
    }

    private Plot supplied() {
        Phase liquid = experiment.liquid();
        Numbers times = grid(liquid.additions().stream().mapToDouble(Addition::at), true, GRID);
        List<Layer> layers = new ArrayList<>();
        for (Species species : study.species()) {
            Numbers amounts = times.map(at -> supplied(liquid, species.id(), at));
            if (amounts.maxAbs() > 0) {
                layers.add(new Layer.Line(species.id(), Palette.species(study, species.id()), times, amounts));
            }
        }
        return new Plot(
                "Charged and fed to the liquid",
                time,
                Axis.linear("Amount", study.units().amount().symbol()),
                layers);
    }

    /** NaN where that depends on a parameter, an unknown flow or a volume that is yet to be computed. */
    private static double supplied(Phase phase, String species, double at) {
        double amount = 0;
        Charge charge = phase.initial().get(species);
        if (charge != null) {
            double volume = phase.volume() instanceof Volume.Initial given
                    ? given.value()
                    : phase.volume() instanceof Volume.Logged log ? log.signal().at(0) : Double.NaN;
            amount = charge.value().parameter().isPresent()
                    ? Double.NaN
                    : charge.value().factor() * (charge.basis() == Charge.Basis.AMOUNT ? 1 : volume);
        }
        for (Inlet inlet : phase.inlets()) {
            if (inlet.composition().containsKey(species)) {
                amount += inlet.flow().known()
                        ? inlet.composition().getOrDefault(species, 0.0)
                                * inlet.flow().integral(at)
                        : Double.NaN;
            }
        }
        return amount
                + phase.additions().stream()
                        .filter(addition -> addition.at() <= at)
                        .mapToDouble(addition -> addition.amounts().getOrDefault(species, 0.0))
                        .sum();
    }
}
