package org.extenta.study;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.extenta.model.Diagnostic;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Phenomenon;
import org.extenta.model.study.Reaction;
import org.extenta.model.study.Transfer;
import org.extenta.study.yaml.Faults;

/** Looks for reactions and transfers that can run in no experiment. */
final class SchemeCheck {
    private SchemeCheck() {}

    static void check(List<Phenomenon> scheme, List<Experiment> experiments, Faults faults) {
        Set<String> supplied = new HashSet<>();
        experiments.forEach(experiment -> experiment.phases().forEach(phase -> supplied.addAll(phase.supplied())));
        for (Phenomenon phenomenon : scheme) {
            if (!experiments.isEmpty() && experiments.stream().noneMatch(experiment -> experiment.hosts(phenomenon))) {
                faults.error(
                        phenomenon.place(),
                        phenomenon instanceof Transfer
                                ? "the transfer of " + phenomenon.id()
                                        + " needs an experiment with a 'gas' or a 'liquid2'"
                                : phenomenon.id() + " runs in the "
                                        + phenomenon.phase().key() + ", which no experiment has");
            }
            if (phenomenon instanceof Reaction reaction
                    && !(reaction.reversible()
                            && reaction.products().keySet().stream()
                                    .allMatch(id -> supplied.contains(id) || madeByOther(id, reaction, scheme)))) {
                for (String id : reaction.reactants().keySet()) {
                    if (!supplied.contains(id) && !madeByOther(id, reaction, scheme)) {
                        faults.add(Diagnostic.warning(
                                "never-supplied",
                                reaction.place(),
                                reaction.id() + " uses " + id + ", which is never charged, fed or made"));
                    }
                }
            }
        }
    }

    private static boolean madeByOther(String species, Reaction user, List<Phenomenon> scheme) {
        return scheme.stream()
                .anyMatch(other -> other != user
                        && other instanceof Reaction reaction
                        && (reaction.products().containsKey(species)
                                || reaction.reversible() && reaction.reactants().containsKey(species)));
    }
}
