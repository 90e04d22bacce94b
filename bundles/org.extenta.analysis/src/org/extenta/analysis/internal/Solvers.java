package org.extenta.analysis.internal;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.extenta.model.InputException;
import org.extenta.model.result.PluginInfo;
import org.extenta.model.study.Study;
import org.extenta.spi.Plugin;
import org.extenta.spi.solver.LeastSquaresSolver;
import org.extenta.spi.solver.OdeSolver;
import org.extenta.spi.solver.QuadraticSolver;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** The installed solvers, of which a study chooses one of each kind. */
@Component(service = Solvers.class)
public final class Solvers {
    private final List<OdeSolver> ode;
    private final List<LeastSquaresSolver> leastSquares;
    private final List<QuadraticSolver> quadratic;

    @Activate
    public Solvers(
            @Reference(policyOption = ReferencePolicyOption.GREEDY) List<OdeSolver> ode,
            @Reference(policyOption = ReferencePolicyOption.GREEDY) List<LeastSquaresSolver> leastSquares,
            @Reference(policyOption = ReferencePolicyOption.GREEDY) List<QuadraticSolver> quadratic) {
        this.ode = List.copyOf(ode);
        this.leastSquares = List.copyOf(leastSquares);
        this.quadratic = List.copyOf(quadratic);
    }

    OdeSolver ode(Study study) throws InputException {
        return choose(ode, "ode", "auto", study);
    }

    LeastSquaresSolver leastSquares(Study study) throws InputException {
        return choose(leastSquares, "least-squares", "levenberg-marquardt", study);
    }

    QuadraticSolver quadratic(Study study) throws InputException {
        return choose(quadratic, "quadratic", "banded", study);
    }

    List<Plugin> all() {
        return Stream.<List<? extends Plugin>>of(ode, leastSquares, quadratic)
                .<Plugin>flatMap(List::stream)
                .toList();
    }

    List<PluginInfo> describe() {
        return Stream.of(
                        Plugins.describe("ode", ode),
                        Plugins.describe("least-squares", leastSquares),
                        Plugins.describe("quadratic", quadratic))
                .flatMap(List::stream)
                .toList();
    }

    private static <T extends Plugin> T choose(List<T> installed, String kind, String usual, Study study)
            throws InputException {
        String id = study.settings().solvers().getOrDefault(kind, usual);
        for (T solver : installed) {
            if (solver != null && solver.id().equals(id)) {
                return solver;
            }
        }
        throw new InputException(
                study.place(),
                "the " + kind + " solver '" + id
                        + "' is not installed; install its plug-in (see extenta plugins), or choose one of: "
                        + installed.stream().map(Plugin::id).sorted().collect(Collectors.joining(", ")));
    }
}
