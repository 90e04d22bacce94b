package org.extenta.workspace;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.extenta.model.table.TextDecoding;
import org.extenta.study.edit.StudyMerge;

/**
 * An open study file: its text, with the edits that are not saved yet. Every IOException has a sentence for the user,
 * and leaves the edits as they were.
 *
 * <p>{@link #save}, {@link #refresh} and {@link #resolve} may change the text. Read {@link #text} again before the next
 * edit, and forget what undo knew, or the colleague's change would be edited away.
 */
public final class StudyDocument {
    /** What the file on disk did to the document. */
    public enum Outcome {
        /** Nobody else has changed the file. */
        UNCHANGED,
        /** The document had no edits and now holds the file's new text. */
        RELOADED,
        /** The document now holds its own edits and the file's. */
        MERGED,
        /** The edits clash and nothing was changed or saved: see {@link StudyDocument#conflict}. */
        CONFLICT,
        /** The file is gone. The text stays, and saving writes it anew. */
        DELETED
    }

    private static final long MAX_BYTES = 16 << 20;

    private final Path file;
    private final Recovery recovery;
    private final boolean recovered;
    private volatile String base;
    private volatile String text;
    private volatile boolean deleted;
    /** The file's text, while it clashes with the edits. */
    private volatile Optional<String> rival = Optional.empty();

    private StudyDocument(Path file, Recovery recovery, String base, String text) {
        this.file = file;
        this.recovery = recovery;
        this.base = base;
        this.text = text;
        recovered = !base.equals(text);
    }

    /** Opens a study, with the edits that a crash left unsaved. Those may be in {@link #conflict} with the file. */
    public static StudyDocument open(Path study, Recovery recovery) throws IOException {
        Path file = study.toAbsolutePath().normalize();
        Optional<String> disk = read(file);
        Optional<Recovery.Draft> draft = recovery.find(file).filter(found -> !disk.equals(Optional.of(found.text())));
        if (draft.isEmpty()) {
            String text = disk.orElseThrow(() -> new IOException(file + " does not exist."));
            recovery.forget(file);
            return new StudyDocument(file, recovery, text, text);
        }
        StudyDocument document = new StudyDocument(
                file, recovery, draft.get().base(), draft.get().text());
        document.absorb(disk);
        return document;
    }

    public Path file() {
        return file;
    }

    public String text() {
        return text;
    }

    /** Whether the document opened with edits from before a crash. */
    public boolean wasRecovered() {
        return recovered;
    }

    public boolean isDirty() {
        return deleted || !text.equals(base);
    }

    /** Changes the text in memory. */
    public synchronized void edit(String newText) {
        text = newText;
    }

    /** Keeps the edits safe from a crash. Any thread may call this, best shortly after each edit. */
    public synchronized void checkpoint() throws IOException {
        if (isDirty()) {
            recovery.keep(new Recovery.Draft(file, base, text));
        } else {
            recovery.forget(file);
        }
    }

    /** Whether {@link #refresh} has something new to do. It changes nothing, so a background thread may poll it. */
    public boolean changedOnDisk() throws IOException {
        return !read(file).equals(deleted ? Optional.empty() : Optional.of(rival.orElse(base)));
    }

    /** Takes in what others have saved. Content is compared, since time stamps on network folders mislead. */
    public synchronized Outcome refresh() throws IOException {
        return absorb(read(file));
    }

    /** Takes in what others have saved, and then saves unless the outcome is a conflict. */
    public synchronized Outcome save() throws IOException {
        String baseBefore = base;
        String textBefore = text;
        Outcome outcome = Outcome.UNCHANGED;
        try {
            do {
                Outcome latest = refresh();
                outcome = latest == Outcome.UNCHANGED ? outcome : latest;
            } while (outcome != Outcome.CONFLICT && isDirty() && !write());
            if (outcome == Outcome.CONFLICT) {
                base = baseBefore;
                text = textBefore;
                return outcome;
            }
        } catch (IOException e) {
            base = baseBefore;
            text = textBefore;
            checkpointIfPossible();
            throw e;
        }
        base = text;
        deleted = false;
        checkpointIfPossible();
        return outcome;
    }

    /** The clashing values and both versions of the text, while there is a conflict. */
    public synchronized Optional<StudyMerge> conflict() {
        return rival.map(theirs -> StudyMerge.of(base, text, theirs));
    }

    /**
     * Settles the conflict in memory; saving writes the result.
     *
     * @return the copy that {@link Choice#BOTH} has made
     */
    public synchronized Optional<Path> resolve(Choice choice) throws IOException {
        Optional<StudyMerge> merge = conflict();
        if (merge.isEmpty()) {
            return Optional.empty();
        }
        Optional<Path> copy = choice == Choice.BOTH
                ? Optional.of(FileNames.createBeside(
                        file, " (my version)", merge.get().withMine().getBytes(StandardCharsets.UTF_8)))
                : Optional.empty();
        text = choice == Choice.MINE ? merge.get().withMine() : merge.get().withTheirs();
        base = rival.orElseThrow();
        rival = Optional.empty();
        checkpointIfPossible();
        return copy;
    }

    /** Drops the edits, also those kept for recovery. For closing without saving, and before a {@link #refresh} to revert. */
    public synchronized void discard() throws IOException {
        text = base;
        rival = Optional.empty();
        deleted = false;
        recovery.forget(file);
    }

    private Outcome absorb(Optional<String> disk) {
        rival = Optional.empty();
        deleted = disk.isEmpty();
        if (deleted) {
            return Outcome.DELETED;
        }
        if (disk.get().equals(base)) {
            return Outcome.UNCHANGED;
        }
        StudyMerge merge = StudyMerge.of(base, text, disk.get());
        if (!merge.isClean()) {
            rival = disk;
            return Outcome.CONFLICT;
        }
        boolean edited = isDirty();
        base = disk.get();
        text = edited ? merge.withMine() : base;
        return edited ? Outcome.MERGED : Outcome.RELOADED;
    }

    private boolean write() throws IOException {
        // Else a crash just after the renaming would bring back older edits, as if they were newer.
        checkpointIfPossible();
        Optional<String> expected = deleted ? Optional.empty() : Optional.of(base);
        return SafeFiles.replace(
                file,
                found -> found.map(StudyDocument::decode).equals(expected),
                text.getBytes(StandardCharsets.UTF_8));
    }

    private void checkpointIfPossible() {
        try {
            checkpoint();
        } catch (IOException e) {
            // The caller must learn what became of the study itself, and that does not depend on this copy.
        }
    }

    private static Optional<String> read(Path file) throws IOException {
        try {
            if (Files.exists(file) && Files.size(file) > MAX_BYTES) {
                throw new IOException("a study file holds at most 16 MB");
            }
            return SafeFiles.read(file).map(StudyDocument::decode);
        } catch (IOException e) {
            throw new IOException(
                    file + " could not be read: "
                            + (Files.isReadable(file) ? SafeFiles.reason(e) : "permission is denied") + ".",
                    e);
        }
    }

    /** The text of a study file, in whichever encoding an editor has saved it. */
    public static String decode(byte[] content) {
        return TextDecoding.decode(content);
    }
}
