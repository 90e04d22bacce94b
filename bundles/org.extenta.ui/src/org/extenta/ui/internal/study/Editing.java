package org.extenta.ui.internal.study;

import java.io.IOException;
import java.util.Optional;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.extenta.model.Diagnostic;
import org.extenta.study.edit.StudyMerge;
import org.extenta.ui.kit.Background;
import org.extenta.ui.kit.Sentences;
import org.extenta.ui.kit.Widgets;
import org.extenta.workspace.Choice;
import org.extenta.workspace.StudyDocument;

/** The text of an open study: its edits and their undoing, saving, and what others do to the file meanwhile. */
final class Editing {
    private static final int CHECKPOINT_MILLIS = 700;

    private final StudyDocument document;
    private final StudyServices services;
    private final Runnable changed;
    private final History history = new History();
    private final Runnable checkpoint = this::checkpoint;
    private Optional<Notice> notice = Optional.empty();
    private boolean polling;
    private boolean closed;

    /** @param changed hears of any change to the text, the dirty mark or the notice */
    Editing(StudyDocument document, StudyServices services, Runnable changed) {
        this.document = document;
        this.services = services;
        this.changed = changed;
        if (document.conflict().isPresent()) {
            absorb(StudyDocument.Outcome.CONFLICT);
        } else if (document.wasRecovered()) {
            notice = Optional.of(new Notice(
                    Diagnostic.Severity.NOTE,
                    "Edits that were not saved when Extenta last ended have been restored.",
                    new Notice.Action("Save them", this::save),
                    new Notice.Action("Go back to the saved study", this::revert)));
        }
    }

    StudyDocument document() {
        return document;
    }

    History history() {
        return history;
    }

    Optional<Notice> notice() {
        return notice;
    }

    void edit(String label, String text, boolean amends) {
        if (!text.equals(document.text())) {
            history.record(label, document.text(), text, amends);
            replace(text);
        }
    }

    void replace(String text) {
        document.edit(text);
        Display.getCurrent().timerExec(CHECKPOINT_MILLIS, checkpoint);
        changed.run();
    }

    /** Tells whether the file now holds the edits; if not, the user knows why. */
    boolean save() {
        history.seal();
        try {
            StudyDocument.Outcome outcome = document.save();
            notice = Optional.empty();
            absorb(outcome == StudyDocument.Outcome.DELETED ? StudyDocument.Outcome.UNCHANGED : outcome);
            changed.run();
            return outcome != StudyDocument.Outcome.CONFLICT || settleConflict();
        } catch (IOException e) {
            MessageDialog.openError(
                    services.shell(),
                    "Save",
                    Widgets.literal(Sentences.of(e))
                            + "\n\nYour edits are still here, and are kept even if Extenta ends.");
            return false;
        }
    }

    /** Looks in the background whether someone else has saved the file. */
    void poll() {
        if (polling) {
            return;
        }
        polling = true;
        Background.run(
                "Look for changes",
                monitor -> document.changedOnDisk(),
                differs -> {
                    polling = false;
                    if (differs && !closed) {
                        refresh();
                    }
                },
                unreachable -> polling = false);
    }

    /** Drops unsaved edits for good. */
    void close() {
        closed = true;
        try {
            document.discard();
        } catch (IOException e) {
            ILog.of(Editing.class).warn("A copy of unsaved edits could not be removed", e);
        }
    }

    private void refresh() {
        try {
            absorb(document.refresh());
            changed.run();
        } catch (IOException e) {
            services.desk().status(Sentences.of(e));
        }
    }

    private void revert() {
        String edited = document.text();
        try {
            document.discard();
            history.record("Go back to the saved study", edited, document.text(), false);
            dismiss();
        } catch (IOException e) {
            services.desk().status(Sentences.of(e));
        }
    }

    private void dismiss() {
        notice = Optional.empty();
        changed.run();
    }

    private void absorb(StudyDocument.Outcome outcome) {
        Notice.Action dismiss = new Notice.Action("Dismiss", this::dismiss);
        notice = switch (outcome) {
            case UNCHANGED -> notice.filter(shown -> shown.severity() == Diagnostic.Severity.NOTE);
            case RELOADED ->
                Optional.of(
                        new Notice(Diagnostic.Severity.NOTE, "The file changed on disk and was read again.", dismiss));
            case MERGED ->
                Optional.of(new Notice(
                        Diagnostic.Severity.NOTE,
                        "The file changed on disk. Those changes were merged with your edits.",
                        dismiss));
            case CONFLICT ->
                Optional.of(new Notice(
                        Diagnostic.Severity.WARNING,
                        "The file changed on disk in a place that you have edited too. Nothing has been overwritten.",
                        new Notice.Action("Compare and choose…", this::settleConflict)));
            case DELETED ->
                Optional.of(new Notice(
                        Diagnostic.Severity.WARNING,
                        "The file was moved or deleted.",
                        new Notice.Action("Save it again", this::save)));
        };
        if (outcome == StudyDocument.Outcome.RELOADED || outcome == StudyDocument.Outcome.MERGED) {
            // An older text lacks the other's change: undoing to it would silently take that away.
            history.clear();
            checkpoint();
        }
    }

    private boolean settleConflict() {
        Optional<StudyMerge> shown = document.conflict();
        Optional<Choice> choice = shown.flatMap(merge -> ConflictDialog.ask(services.shell(), merge));
        if (choice.isEmpty()) {
            return false;
        }
        if (!document.conflict().equals(shown)) {
            // The file changed again while the user chose, so the choice does not cover it.
            return save();
        }
        try {
            document.resolve(choice.get()).ifPresent(copy -> services.desk().refresh());
        } catch (IOException e) {
            MessageDialog.openError(services.shell(), "Save", Widgets.literal(Sentences.of(e)));
            return false;
        }
        history.clear();
        return save();
    }

    private void checkpoint() {
        if (!closed) {
            Background.run(
                    "Keep unsaved edits",
                    monitor -> {
                        document.checkpoint();
                        return true;
                    },
                    kept -> {},
                    failure ->
                            services.desk().status("Your edits are not safe from a crash: " + Sentences.of(failure)));
        }
    }
}
