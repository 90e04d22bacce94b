package org.extenta.prediction.scenario;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.extenta.model.PhaseKind;
import org.extenta.model.study.Addition;
import org.extenta.model.study.Charge;
import org.extenta.model.study.Inlet;
import org.extenta.model.study.Outlet;
import org.extenta.model.study.Phase;
import org.extenta.model.study.Signal;
import org.extenta.model.study.Volume;

/** A phase being changed. Its collections may be changed in place. */
public final class PhaseDraft {
    private final Phase original;
    private final Map<String, Charge> initial;
    private final List<Inlet> inlets;
    private final List<Addition> additions;
    private final Map<String, Signal> held;
    private Volume volume;
    private Outlet outlet;
    private Optional<Signal> mass;

    PhaseDraft(Phase original) {
        this.original = original;
        initial = new LinkedHashMap<>(original.initial());
        inlets = new ArrayList<>(original.inlets());
        additions = new ArrayList<>(original.additions());
        held = new LinkedHashMap<>(original.held());
        volume = original.volume();
        outlet = original.outlet();
        mass = original.mass();
    }

    Phase build() {
        return new Phase(
                original.kind(),
                volume,
                original.density(),
                original.heatCapacity(),
                initial,
                inlets,
                additions,
                outlet,
                held,
                mass,
                original.place());
    }

    public PhaseKind kind() {
        return original.kind();
    }

    public Map<String, Charge> initial() {
        return initial;
    }

    public List<Inlet> inlets() {
        return inlets;
    }

    public List<Addition> additions() {
        return additions;
    }

    public Map<String, Signal> held() {
        return held;
    }

    /** Changes the flow of every inlet and of the outlet. */
    public void flows(UnaryOperator<Signal> change) {
        inlets.replaceAll(inlet -> with(inlet, change.apply(inlet.flow()), inlet.composition()));
        if (outlet instanceof Outlet.Flow flow) {
            outlet = new Outlet.Flow(change.apply(flow.flow()), flow.byMass());
        }
    }

    /** Changes the logs of the volume and the mass. */
    void logs(UnaryOperator<Signal> change) {
        mass = mass.map(change);
        if (volume instanceof Volume.Logged logged) {
            volume = new Volume.Logged(change.apply(logged.signal()));
        }
    }

    /** Has the volume and the mass computed, as they must be for a run that is still to come. */
    public void dropLogs() {
        mass = Optional.empty();
        if (volume instanceof Volume.Logged logged) {
            volume = new Volume.Initial(logged.signal().at(0));
        }
    }

    public static Inlet with(Inlet inlet, Signal flow, Map<String, Double> composition) {
        return new Inlet(
                inlet.id(),
                flow,
                inlet.byMass(),
                composition,
                inlet.heat(),
                inlet.heatCapacity(),
                inlet.temperature(),
                inlet.place());
    }
}
