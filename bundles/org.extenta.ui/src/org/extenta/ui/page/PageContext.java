package org.extenta.ui.page;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.extenta.analysis.Analysis;
import org.extenta.model.Diagnostic;
import org.extenta.model.result.Result;
import org.extenta.model.study.Study;

/**
 * An open study, as one page sees it. Only the workbench implements this, so methods may be added. Call it on the UI
 * thread; the studies and results that it gives are immutable and may go to any thread.
 */
public interface PageContext {
    /** The study file. Its data files are relative to it. */
    Path file();

    /** The study's text with all unsaved edits. It is the only state: everything else is derived from it. */
    String text();

    /** The study as last read without an error. Reading follows an edit after a moment, in the background. */
    Optional<Study> study();

    /** What the last reading found, errors first, and then the warnings of a result that is current. */
    List<Diagnostic> problems();

    /** The result of the last run that finished. */
    Optional<Result> result();

    /** Whether the study or its data have changed since the result was computed. */
    boolean outdated();

    /** The engine that the command line uses too. Call what is slow through {@link #background}. */
    Analysis analysis();

    /** Whether the theme is dark. */
    boolean dark();

    /**
     * Calls the listener after each of these changes while the page is showing. A hidden page gets one call when it
     * shows again. The listener lives as long as the page's controls.
     */
    void listen(Runnable listener, Change... changes);

    /**
     * Replaces the text, as one step that can be undone.
     *
     * @param label names the step in the Edit menu, such as {@code Adopt law}
     */
    void edit(String label, String newText);

    /** Like {@link #edit}, but joins the last step if that has the same label, as further keys in one field do. */
    void amend(String label, String newText);

    /**
     * Sets one value as a step that can be undone, keeping the user's comments and order. If the text is no valid
     * YAML, the user is told and nothing changes.
     *
     * @param path keys and list positions from the top, such as {@code "reactions", "R1", "rate"}; missing keys are made
     */
    void set(String label, String value, Object... path);

    /** Removes one key or list item, in the manner of {@link #set}. */
    void remove(String label, Object... path);

    /** Starts the analysis, as the Run button does. */
    void run();

    /**
     * Does work as a job that the Progress view lists and can cancel. A failure is shown to the user as a sentence.
     *
     * @param done gets the value on the UI thread, unless the work failed, was cancelled or the page is gone
     */
    <T> void background(String label, Work<T> work, Consumer<T> done);

    /** Turns to the page with this id, such as {@code data} or {@code source}. */
    void showPage(String id);

    /** The id of the experiment that the user last chose in any page or in the workspace tree; empty for none. */
    String experiment();

    void selectExperiment(String id);

    /** Turns to the Source page, at a line counted from 1. */
    void showLine(int line);

    /** The line that was last asked for, by {@link #showLine} or by opening a problem; 0 for none. */
    int line();

    /** Shows a short message in the status line, such as where a file was written. */
    void status(String message);
}
