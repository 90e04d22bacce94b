package org.extenta.prediction;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.extenta.model.AnalysisException;
import org.extenta.model.InputException;
import org.extenta.model.Monitor;
import org.extenta.model.result.Prediction;
import org.extenta.model.result.Result;
import org.extenta.model.study.Design;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Study;
import org.extenta.prediction.design.Suggester;
import org.extenta.prediction.design.Template;
import org.extenta.prediction.scenario.Draft;
import org.extenta.prediction.scenario.Knowledge;
import org.extenta.prediction.scenario.Predictor;
import org.extenta.simulation.Instrument;
import org.extenta.simulation.Simulation;
import org.extenta.spi.solver.OdeSolver;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** Uses the model of a finished result, with no new fit. Any thread may call it. */
@Component(service = Predictions.class)
public final class Predictions {
    private final List<Instrument> instruments;
    private final List<OdeSolver> solvers;

    @Activate
    public Predictions(
            @Reference(policyOption = ReferencePolicyOption.GREEDY) List<Instrument> instruments,
            @Reference(policyOption = ReferencePolicyOption.GREEDY) List<OdeSolver> solvers) {
        this.instruments = instruments.stream()
                .sorted(Comparator.comparing(instrument -> instrument.getClass().getName()))
                .toList();
        this.solvers = List.copyOf(solvers);
    }

    /** A scenario in full, as an analysis gives it. */
    public Prediction predict(Result result, Experiment scenario, Monitor monitor) throws InputException {
        return new Predictor(knowledge(result, result.study()), scenario).predict(true, monitor);
    }

    /** A scenario quickly enough to follow a slider: without rival laws, limits and the interval of the MTSR. */
    public Prediction sketch(Result result, Experiment scenario, Monitor monitor) throws InputException {
        return new Predictor(knowledge(result, result.study()), scenario).predict(false, monitor);
    }

    /**
     * The next experiment.
     *
     * @param current the study as it stands now, for its design and the ids that are taken
     */
    public Suggestion suggest(Result result, Study current, Monitor monitor) throws InputException, AnalysisException {
        Design design = design(current);
        Study prepared = result.study();
        for (Instrument instrument : instruments) {
            prepared = instrument.prepare(prepared, monitor).study();
        }
        return new Suggester(knowledge(result, prepared), current, design, monitor).suggest();
    }

    /** A new scenario that repeats the first experiment of the study as it stands now. */
    public Experiment scenarioLike(Result result, Study current) throws InputException {
        Experiment like = current.experiments().getFirst();
        return new Draft(Template.of(knowledge(result, result.study()), like, like.place()))
                .id(Template.freeId(current, "scenario"))
                .noise(Map.of())
                .build();
    }

    /** The study's design, which a suggestion needs. */
    public static Design design(Study study) throws InputException {
        return study.design()
                .orElseThrow(() -> new InputException(
                        study.place(),
                        "a suggestion needs bounds under 'design', such as design: {initial: {"
                                + study.species().getFirst().id() + ": [0.1, 2]}, samples: 10}"));
    }

    private Knowledge knowledge(Result result, Study study) throws InputException {
        String id = study.settings().solvers().getOrDefault("ode", "auto");
        OdeSolver solver = solvers.stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new InputException(study.place(), "the ode solver '" + id + "' is not installed"));
        double quantile = result.findings(Quantile.class).stream()
                .mapToDouble(Quantile::value)
                .findFirst()
                .orElse(0);
        return Knowledge.of(new Simulation(study, instruments, solver), result.rates(), result.fit(), quantile);
    }
}
