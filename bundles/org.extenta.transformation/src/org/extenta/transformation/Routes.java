package org.extenta.transformation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.extenta.model.PhaseKind;
import org.extenta.model.result.Determination;
import org.extenta.model.study.Phase;
import org.extenta.model.study.Phenomenon;

/** Says in words how each extent was found. */
final class Routes {
    private Routes() {}

    static Determination of(Transformed solved, List<RowProvider> providers) {
        Vessel vessel = solved.vessel();
        Map<String, String> routes = new LinkedHashMap<>();
        List<Phenomenon> undetermined = new ArrayList<>();
        for (Phenomenon phenomenon : vessel.phenomena()) {
            List<String> origins =
                    solved.origins(vessel.extent(vessel.indexOf(phenomenon.id(), phenomenon.phase()), 0));
            if (origins.isEmpty()) {
                undetermined.add(phenomenon);
            } else {
                routes.put(
                        phenomenon.id(),
                        "from " + Phrases.list(origins, "and") + ", " + method(vessel, phenomenon.phase()));
            }
        }
        String advice = undetermined.isEmpty() ? "" : new Advice(solved, undetermined).sentence(providers);
        return new Determination(
                vessel.experiment().id(),
                routes,
                undetermined.stream().map(Phenomenon::id).toList(),
                advice);
    }

    private static String method(Vessel vessel, PhaseKind kind) {
        Phase phase = vessel.phase(kind);
        if (!vessel.knowsOutlet(kind)
                || phase.inlets().stream().anyMatch(inlet -> !inlet.flow().known())) {
            return "by the linear transformation, which finds the extents of the unknown flows too";
        }
        boolean flows = vessel.experiment().phases().stream()
                .anyMatch(one -> !one.inlets().isEmpty() || !one.additions().isEmpty() || !Flows.isClosed(one));
        if (!flows) {
            return "by the change since the start";
        }
        return "after taking out the known flows ("
                + (vessel.experiment().other().isPresent() ? "RMV" : "RV") + " form)";
    }
}
