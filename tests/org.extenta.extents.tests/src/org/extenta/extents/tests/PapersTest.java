package org.extenta.extents.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.extenta.model.AnalysisException;
import org.extenta.model.InputException;
import org.extenta.model.Monitor;
import org.extenta.model.result.Estimate;
import org.extenta.model.result.Extents;
import org.extenta.model.result.Result;
import org.extenta.model.result.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The shipped studies of the papers, against the values that their data were simulated with. */
class PapersTest {
    private static final Path EXAMPLES = Path.of("../../examples");

    private static Result run(String study, Stage until) throws InputException, AnalysisException {
        return Lab.ANALYSIS.run(Lab.ANALYSIS.read(EXAMPLES.resolve(study + ".yaml")), until, Monitor.NONE);
    }

    private static void assertHeld(Map<String, Double> truth, List<Estimate> estimates) {
        truth.forEach((name, value) -> {
            Estimate estimate = Lab.named(estimates, name);
            assertTrue(
                    estimate.low() < value && value < estimate.high() && estimate.status() == Estimate.Status.FITTED,
                    estimate.toString());
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "chlorination-cstr/study",
                "chlorination-cstr/subset",
                "hydrogenation-uptake/study",
                "phthalyl-cstr/study",
                "phthalyl-cstr/flows-unknown",
                "pyrrole-arrhenius/study",
                "pyrrole-enthalpies/study"
            })
    void everyExtentIsDeterminedAndNothingIsSuspect(String study) throws InputException, AnalysisException {
        Result result = run(study, Stage.RECONCILE);
        result.determinations().forEach(found -> assertEquals(List.of(), found.undetermined()));
        assertEquals(List.of(), result.warnings());
        assertEquals(result.extents().size(), result.reconciled().size());
    }

    @ParameterizedTest
    @ValueSource(strings = {"study", "high-noise"})
    void threeSpeciesAndHeatGiveTheFourConstants(String study) throws InputException, AnalysisException {
        Result result = run("pyrrole-calorimetry/" + study, Stage.IDENTIFY);
        assertHeld(
                Map.of("k1", 0.053, "k2", 0.128, "k3", 0.028),
                result.fit().orElseThrow().parameters());
        assertTrue(result.rates().getLast().plausible().stream()
                .anyMatch(one -> one.law().text().equals("k4*c(B)*c(C)*c(K)")));
    }

    @Test
    void theChlorinationGivesItsEnthalpiesWithNoLaw() throws InputException, AnalysisException {
        assertHeld(
                Map.of("R1", -59_580.0, "R2", -84_130.0),
                run("chlorination-enthalpies/study", Stage.IDENTIFY).enthalpies());
    }

    /** The 2015 paper's Table 2 sums to 0.0749 mol2 for its own draw of the noise. */
    @Test
    void reconciliationInExtentsDoesAsWellAsInThePaper() throws InputException, AnalysisException {
        Data truth = Data.read(EXAMPLES.resolve("pyrrole-reconciliation/truth.csv"));
        Extents reconciled = run("pyrrole-reconciliation/study", Stage.RECONCILE)
                .reconciled()
                .getFirst();
        double sum = 0;
        for (String name : truth.columns().keySet()) {
            for (int i = 0; i < truth.times().size(); i++) {
                sum += Math.pow(
                        Lab.column(reconciled, name).get(i)
                                - truth.columns().get(name).get(i),
                        2);
            }
        }
        assertTrue(sum < 0.0749, "squared error " + sum);
    }
}
