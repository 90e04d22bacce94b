package org.extenta.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.extenta.model.AnalysisException;
import org.extenta.model.InputException;
import org.extenta.model.Monitor;
import org.extenta.model.result.Determination;
import org.extenta.model.result.PluginInfo;
import org.extenta.model.result.Result;
import org.extenta.model.result.Stage;
import org.extenta.model.result.Trajectory;
import org.extenta.model.study.Study;
import org.extenta.model.table.Table;

/** The one entry point, published as an OSGi service. Its methods write nothing, and any thread may call them. */
public interface Analysis {
    /** Reads a study with its data files. */
    Study read(Path file) throws InputException;

    /** Reads unsaved text as if it stood in the file. */
    Study read(Path file, String text) throws InputException;

    /** Every table in a data file, as the importers understand it. */
    List<Table> inspect(Path file, Map<String, String> options) throws InputException;

    /** Which extents the measurements of each experiment determine, and what else to measure. */
    List<Determination> check(Study study) throws InputException;

    /**
     * The main job.
     *
     * @throws java.util.concurrent.CancellationException if the monitor cancels it
     */
    Result run(Study study, Stage until, Monitor monitor) throws InputException, AnalysisException;

    /**
     * Simulates each experiment from the parameters' values, at its sample times or else over its duration.
     *
     * @param noisy whether to add the stated noise, drawn from the seed
     */
    List<Trajectory> simulate(Study study, boolean noisy, long seed) throws InputException, AnalysisException;

    /** The curves of a result's fit, with other values for some parameters. Quick enough to follow a slider. */
    List<Trajectory> curves(Result result, Map<String, Double> values) throws AnalysisException;

    /** The installed libraries, importers, exporters and solvers. */
    List<PluginInfo> plugins();
}
