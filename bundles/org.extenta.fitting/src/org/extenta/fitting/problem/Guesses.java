package org.extenta.fitting.problem;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.extenta.model.Numbers;
import org.extenta.model.PhaseKind;
import org.extenta.model.law.Expr;
import org.extenta.model.law.Homogeneity;
import org.extenta.model.study.Channel;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Law;
import org.extenta.model.study.Parameter;
import org.extenta.model.study.Phenomenon;
import org.extenta.model.study.Reaction;
import org.extenta.model.study.Series;
import org.extenta.model.study.Study;
import org.extenta.model.units.Dimension;
import org.extenta.simulation.Names;
import org.extenta.simulation.Scales;
import org.extenta.simulation.Simulation;
import org.extenta.simulation.Sizes;

/** Finds a value for each parameter from the scales of the data alone, so that nobody has to guess one. */
public final class Guesses {
    /** In J/mol. */
    private static final double ORDINARY_ACTIVATION_ENERGY = 6e4;

    private static final double ORDER_SPAN = 3;
    /** An energy inside a written-out exponential is some tens of RT. */
    private static final double EXPONENTIAL_SPAN = 30;

    private final Simulation simulation;
    private final Study study;
    private final List<Experiment> experiments;
    private final double energy;
    private final ApparatusGuesses apparatus;
    private final Map<Law, Map<String, Double>> alone = Collections.synchronizedMap(new java.util.IdentityHashMap<>());

    public Guesses(Simulation simulation, List<Experiment> experiments) {
        this.simulation = simulation;
        this.experiments = experiments;
        study = simulation.study();
        energy = ORDINARY_ACTIVATION_ENERGY / study.units().size(Dimension.MOLAR_ENERGY);
        apparatus = new ApparatusGuesses(simulation, experiments);
    }

    /** A rate that turns over much of the limiting reactant within an experiment. */
    public double rate(Phenomenon phenomenon) {
        return mean(scales -> 2 * limiting(phenomenon, scales) / scales.duration());
    }

    /** A rate that turns over the main reactant before the first sample. */
    public double fastestRate() {
        return mean(scales -> scales.largestReacting() / scales.firstSample());
    }

    private double limiting(Phenomenon phenomenon, Scales scales) {
        double limiting = scales.largestReacting();
        if (phenomenon instanceof Reaction reaction && study.transfers().isEmpty()) {
            for (String reactant : reaction.reactants().keySet()) {
                limiting = Math.min(limiting, scales.concentration(study.indexOf(reactant), reaction.phase()));
            }
        }
        return limiting;
    }

    /** The parameters of some laws and of the observables, at values that give each law a rate. */
    public Map<String, Double> values(Map<String, Law> laws, ToDoubleFunction<Phenomenon> rate) {
        Map<String, LawShape.Role> roles = roles(laws);
        Map<String, Double> exponents = new HashMap<>();
        roles.forEach((name, role) ->
                exponents.put(name, study.parameter(name).value().orElse(1)));
        PhaseKind[] home = {PhaseKind.LIQUID};
        Homogeneity sizes = new Homogeneity(
                1,
                symbol -> Numbers.of(Math.log(mean(scales -> Sizes.of(symbol, home[0], study, scales)))),
                Numbers.of(Math.log(energy)),
                exponents,
                true);
        for (Parameter parameter : study.parameters().values()) {
            if (parameter.fixed() && parameter.value().orElse(0) > 0 && !roles.containsKey(parameter.name())) {
                sizes.require(
                        new Expr.Name(parameter.name()),
                        Numbers.of(Math.log(parameter.value().getAsDouble())));
            }
        }
        for (Phenomenon phenomenon : study.phenomena()) {
            if (laws.containsKey(phenomenon.id())) {
                home[0] = phenomenon.phase();
                sizes.require(
                        laws.get(phenomenon.id()).expression(), Numbers.of(Math.log(rate.applyAsDouble(phenomenon))));
            }
        }
        home[0] = PhaseKind.LIQUID;
        for (Experiment experiment : experiments) {
            for (Series series : experiment.measurements()) {
                if (series.channel().kind() == Channel.Kind.OBSERVABLE
                        && series.values().maxAbs() > 0) {
                    sizes.require(
                            study.observables().get(series.channel().subject()),
                            Numbers.of(Math.log(series.values().maxAbs())));
                }
            }
        }
        Map<String, Double> values = new HashMap<>();
        sizes.solve().forEach((name, size) -> values.put(name, Math.exp(size.get(0))));
        if (!roles.isEmpty()) {
            laws.values().forEach(law -> moveToReferenceTemperature(law.expression(), values));
        }
        return values;
    }

    /** The sizes hold at the temperature of the data, and the constant of {@code arrhenius} is at the reference. */
    private void moveToReferenceTemperature(Expr law, Map<String, Double> values) {
        for (Expr.Call call : law.all(Expr.Call.class)) {
            if (call.function().thermal() && call.arguments().getFirst() instanceof Expr.Name(String constant)) {
                double activation = switch (call.arguments().getLast()) {
                    case Expr.Literal literal -> literal.value();
                    case Expr.Name name
                    when study.parameter(name.name()).fixed() ->
                        study.parameter(name.name()).value().orElse(energy);
                    default -> energy;
                };
                double warmth = 1 / study.referenceTemperature() - 1 / mean(Scales::temperature);
                values.put(
                        constant,
                        values.get(constant)
                                * Math.exp(-activation / study.units().gasConstant() * warmth));
            }
        }
    }

    /** Describes the named parameters of a model with these laws. */
    public List<Unknown> unknowns(Collection<String> names, Map<String, Law> laws) {
        Map<String, Double> values = typical(laws);
        Map<String, LawShape.Role> roles = roles(laws);
        List<Unknown> unknowns = new ArrayList<>();
        for (String name : names) {
            String plain = Names.declared(name);
            Parameter declared = declaration(plain, laws.values());
            Unknown unknown = apparatus.unknown(name, declared).orElseGet(() -> {
                double typical = values.getOrDefault(plain, 1.0);
                double span = !roles.containsKey(plain)
                        ? (declared.min() < 0 ? 3 * typical : 0)
                        : switch (roles.get(plain)) {
                            case ORDER -> ORDER_SPAN;
                            case ACTIVATION_ENERGY -> energy;
                            case IN_EXPONENTIAL -> EXPONENTIAL_SPAN * typical;
                        };
                return new Unknown(
                        name, declared.min(), declared.max(), declared.value(), declared.fixed(), typical, span);
            });
            unknowns.add(unknown);
        }
        return unknowns;
    }

    /** Laws that share no parameter are sized one by one, and remembered: a search asks for them again and again. */
    private Map<String, Double> typical(Map<String, Law> laws) {
        Map<String, Double> values = new HashMap<>();
        int count = 0;
        for (Map.Entry<String, Law> entry : laws.entrySet()) {
            Map<String, Double> own =
                    alone.computeIfAbsent(entry.getValue(), law -> values(Map.of(entry.getKey(), law), this::rate));
            values.putAll(own);
            count += own.size();
        }
        return count == values.size() ? values : values(laws, this::rate);
    }

    private Parameter declaration(String name, Collection<Law> laws) {
        for (Law law : study.parameters().containsKey(name) ? List.<Law>of() : laws) {
            for (Parameter suggested : law.parameters()) {
                if (suggested.name().equals(name)) {
                    return suggested;
                }
            }
        }
        return study.parameter(name);
    }

    private Map<String, LawShape.Role> roles(Map<String, Law> laws) {
        Map<String, LawShape.Role> roles = new HashMap<>();
        laws.values().forEach(law -> roles.putAll(LawShape.roles(law.expression())));
        study.observables().values().forEach(observable -> roles.putAll(LawShape.roles(observable)));
        return roles;
    }

    /** The geometric mean over the experiments. */
    private double mean(ToDoubleFunction<Scales> size) {
        double sum = 0;
        int count = 0;
        for (Experiment experiment : experiments) {
            double value = size.applyAsDouble(simulation.scales(experiment));
            if (value > 0) {
                sum += Math.log(value);
                count++;
            }
        }
        return Math.exp(sum / Math.max(count, 1));
    }
}
