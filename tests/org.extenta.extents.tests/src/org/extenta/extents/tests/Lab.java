package org.extenta.extents.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.extenta.analysis.Analysis;
import org.extenta.model.AnalysisException;
import org.extenta.model.Diagnostic;
import org.extenta.model.InputException;
import org.extenta.model.Monitor;
import org.extenta.model.Numbers;
import org.extenta.model.result.Determination;
import org.extenta.model.result.Estimate;
import org.extenta.model.result.Extent;
import org.extenta.model.result.Extents;
import org.extenta.model.result.Result;
import org.extenta.model.result.Stage;
import org.extenta.model.study.Study;
import org.extenta.testing.Services;

/** Runs studies as a user would: from a study file and data files. */
final class Lab {
    static final Analysis ANALYSIS = Services.get(Analysis.class);

    private Lab() {}

    /** @param text a study whose last lines belong to its last experiment, to which the tables are added */
    static Study study(String text, Data... tables) {
        try {
            Path folder = Files.createTempDirectory("extents");
            List<Path> files = new ArrayList<>();
            try {
                StringBuilder whole = new StringBuilder(text).append(tables.length == 0 ? "" : "    data:\n");
                for (Data table : tables) {
                    files.add(Files.writeString(folder.resolve(files.size() + ".csv"), table.csv()));
                    whole.append("      - file: ")
                            .append(files.getLast().getFileName())
                            .append('\n');
                }
                return ANALYSIS.read(folder.resolve("study.yaml"), whole.toString());
            } finally {
                for (Path file : files) {
                    Files.delete(file);
                }
                Files.delete(folder);
            }
        } catch (IOException | InputException e) {
            throw new AssertionError(e.getMessage() + "\n" + text, e);
        }
    }

    static Result run(Stage until, String text, Data... tables) {
        try {
            return ANALYSIS.run(study(text, tables), until, Monitor.NONE);
        } catch (InputException | AnalysisException e) {
            throw new AssertionError(e.getMessage() + "\n" + text, e);
        }
    }

    static Extents extents(String text, Data... tables) {
        return run(Stage.EXTENTS, text, tables).extents().getFirst();
    }

    static Determination check(String text, Data... tables) throws InputException {
        return ANALYSIS.check(study(text, tables)).getFirst();
    }

    static Extent extent(Extents extents, String name) {
        return extents.extents().stream()
                .filter(extent -> extent.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** A vessel extent, an overall one or a concentration, by its header. */
    static Numbers column(Extents extents, String name) {
        if (name.startsWith("xi(")) {
            return extent(extents, "x" + name.substring(2)).overall().orElseThrow();
        }
        return name.startsWith("x(")
                ? extent(extents, name).values()
                : extents.concentrations().entrySet().stream()
                        .filter(entry -> entry.getKey().name().equals(name))
                        .findFirst()
                        .orElseThrow()
                        .getValue();
    }

    /** @param share of each column's largest value */
    static void assertFollows(Data truth, Extents extents, double share, String... names) {
        for (String name : names) {
            double tolerance = share * truth.columns().get(name).maxAbs();
            Numbers found = column(extents, name);
            for (int i = 0; i < found.size(); i++) {
                double time = extents.times().get(i);
                assertEquals(truth.at(name, time), found.get(i), tolerance, name + " at " + time);
            }
        }
    }

    static Estimate named(List<Estimate> estimates, String name) {
        return estimates.stream()
                .filter(estimate -> estimate.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no " + name + " in " + estimates));
    }

    /** Each value must be met within a share of itself. */
    static void assertEstimates(Map<String, Double> truth, List<Estimate> estimates, double share) {
        truth.forEach(
                (name, value) -> assertEquals(value, named(estimates, name).value(), share * Math.abs(value), name));
    }

    static List<String> warnings(Result result, String code) {
        return result.warnings().stream()
                .filter(warning -> warning.code().equals(code))
                .map(Diagnostic::message)
                .toList();
    }
}
