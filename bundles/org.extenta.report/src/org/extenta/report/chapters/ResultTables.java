package org.extenta.report.chapters;

import java.util.ArrayList;
import java.util.List;
import org.extenta.model.result.Extent;
import org.extenta.model.result.Extents;
import org.extenta.model.result.Fit;
import org.extenta.model.result.Result;
import org.extenta.model.result.Trajectory;
import org.extenta.model.study.Study;
import org.extenta.report.document.CsvFile;

/** The tables that every result has, as far as the analysis went. */
public final class ResultTables {
    private ResultTables() {}

    public static List<CsvFile> of(Result result) {
        Study study = result.study();
        List<CsvFile> files = new ArrayList<>();
        result.extents().forEach(extents -> files.add(table("extents.csv", study, extents)));
        result.reconciled().forEach(extents -> files.add(table("reconciled.csv", study, extents)));
        for (Trajectory samples : result.fit().map(Fit::samples).orElse(List.of())) {
            files.add(CsvFile.of("fitted.csv", study, samples));
        }
        return files;
    }

    private static CsvFile table(String name, Study study, Extents extents) {
        List<Trajectory.Trace> traces = new ArrayList<>();
        for (Extent extent : extents.extents()) {
            traces.add(new Trajectory.Trace(extent.name(), extent.unit(), extent.values()));
        }
        for (Extent extent : extents.extents()) {
            extent.overall()
                    .ifPresent(
                            overall -> traces.add(new Trajectory.Trace(overallName(extent), extent.unit(), overall)));
        }
        extents.concentrations()
                .forEach((channel, values) ->
                        traces.add(new Trajectory.Trace(channel.name(), channel.unit(study.units()), values)));
        for (Extent extent : extents.extents()) {
            if (extent.errors().size() == extents.times().size()
                    && extent.errors().maxAbs() > 0) {
                traces.add(new Trajectory.Trace("stderr(" + extent.name() + ")", extent.unit(), extent.errors()));
            }
        }
        return CsvFile.of(name, study, new Trajectory(extents.experiment(), extents.times(), traces));
    }

    static String overallName(Extent extent) {
        return "xi(" + extent.id() + extent.phase().suffix() + ")";
    }
}
