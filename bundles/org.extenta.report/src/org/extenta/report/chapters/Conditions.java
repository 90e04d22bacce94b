package org.extenta.report.chapters;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.extenta.model.Numbers;
import org.extenta.model.PhaseKind;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Inlet;
import org.extenta.model.study.Outlet;
import org.extenta.model.study.Phase;
import org.extenta.model.study.Study;
import org.extenta.model.study.Volume;
import org.extenta.model.units.Dimension;
import org.extenta.report.document.Typeset;
import org.extenta.report.document.Words;

/** An experiment in words. */
record Conditions(Study study, Experiment experiment) {
    private static final double ZERO_CELSIUS = 273.15;

    /** Its id, its reactor, its initial charge and its measurements. */
    List<String> row() {
        return List.of(experiment.id(), reactor(), charge(), measurements());
    }

    private String reactor() {
        Phase liquid = experiment.liquid();
        boolean fed = !liquid.inlets().isEmpty() || !liquid.additions().isEmpty();
        List<String> words = new ArrayList<>();
        words.add(liquid.outlet() instanceof Outlet.Closed ? fed ? "fed batch" : "batch" : "continuous");
        experiment
                .other()
                .ifPresent(other -> words.add(other.kind() == PhaseKind.GAS ? "gas and liquid" : "two liquids"));
        if (liquid.volume() instanceof Volume.Initial initial) {
            words.add(Typeset.quantity(initial.value(), study.units().volume().symbol()));
        }
        experiment
                .temperature()
                .ifPresent(signal -> words.add(span(signal.values().map(kelvin -> kelvin - ZERO_CELSIUS), "°C")));
        StringJoiner lines = new StringJoiner("\n").add(String.join(", ", words));
        for (Phase phase : experiment.phases()) {
            for (Inlet inlet : phase.inlets()) {
                String unit =
                        study.units().label((inlet.byMass() ? Dimension.MASS : Dimension.VOLUME).per(Dimension.TIME));
                lines.add("inlet " + inlet.id() + ": "
                        + (inlet.flow().known() ? span(inlet.flow().values(), unit) : "flow unknown"));
            }
            if (!phase.additions().isEmpty()) {
                lines.add(Words.count(phase.additions().size(), "addition"));
            }
            phase.held()
                    .forEach((species, held) -> lines.add(species + " held at "
                            + span(held.values(), study.units().pressure().symbol())));
        }
        return lines.toString();
    }

    private String charge() {
        StringJoiner parts = new StringJoiner(", ").setEmptyValue("empty");
        for (Phase phase : experiment.phases()) {
            phase.initial().forEach((species, charge) -> {
                String unit = study.units()
                        .label(
                                switch (charge.basis()) {
                                    case CONCENTRATION -> Dimension.CONCENTRATION;
                                    case AMOUNT -> Dimension.AMOUNT;
                                    case PRESSURE -> Dimension.PRESSURE;
                                });
                if (!charge.value().isZero()) {
                    String value = charge.value()
                            .parameter()
                            .orElse(Typeset.quantity(charge.value().factor(), unit));
                    parts.add((species + phase.kind().suffix() + " = " + value).replace(' ', '\u00a0'));
                }
            });
        }
        return parts.toString();
    }

    private String measurements() {
        if (!experiment.hasData()) {
            return "nothing";
        }
        List<String> channels = new ArrayList<>();
        experiment
                .measurements()
                .forEach(series -> channels.add(series.channel().name()));
        experiment.spectra().ifPresent(spectra -> channels.add("spectra"));
        Numbers times = experiment.sampleTimes();
        int excluded = experiment.excluded().stream()
                .mapToInt(series -> series.times().size())
                .sum();
        return String.join(", ", channels) + "\n" + Words.count(times.size(), "time") + ", "
                + span(times, study.units().time().symbol())
                + (excluded > 0 ? "; " + Words.count(excluded, "point") + " excluded" : "");
    }

    private static String span(Numbers values, String unit) {
        String low = Typeset.quantity(values.stream().min().orElse(Double.NaN), "");
        String high = Typeset.quantity(values.stream().max().orElse(Double.NaN), "");
        return (low.equals(high) ? low : low + " to " + high) + "\u00a0" + Typeset.unit(unit);
    }
}
