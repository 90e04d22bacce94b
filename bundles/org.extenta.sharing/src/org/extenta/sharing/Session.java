package org.extenta.sharing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jgit.lib.NullProgressMonitor;
import org.eclipse.jgit.lib.ObjectId;
import org.extenta.model.Diagnostic;
import org.extenta.model.InputException;
import org.extenta.model.Monitor;
import org.extenta.model.Place;
import org.extenta.workspace.Choice;
import org.extenta.workspace.Workspace;

/** One operation on an open repository: recording, and bringing the folder and the shared copy together. */
final class Session {
    /** How often to start again when someone else changes a file or the shared copy at the same moment. */
    private static final int ATTEMPTS = 10;

    /** Marks where a clone began, so that one that was interrupted can be completed by a sync. */
    private static final String CLONED = "refs/extenta/cloned";

    private final Workspace workspace;
    private final Store store;
    private final User user;
    private final Monitor monitor;
    private final WorkingFolder folder;
    private final Map<String, Change> received = new LinkedHashMap<>();

    Session(Workspace workspace, Store store, User user, Monitor monitor) {
        this.workspace = workspace;
        this.store = store;
        this.user = user;
        this.monitor = monitor;
        folder = new WorkingFolder(workspace, store, monitor);
    }

    /** Records the folder's state if it has changed, and returns the head, whose files were just seen in the folder. */
    Optional<ObjectId> record(String message) throws IOException {
        monitor.progress("Recording your changes", 0.1);
        store.claim();
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            // Read before the files, so that a sync by another user of this folder cannot be undone unnoticed.
            Optional<ObjectId> head = store.head();
            Map<String, Blob> last = store.files(head);
            Map<String, Blob> files = folder.snapshot(last);
            if (files.equals(last)) {
                return head;
            }
            ObjectId version = store.commit(
                    files,
                    head.stream().toList(),
                    user,
                    message.isBlank() ? describe(Change.between(last, files)) : message);
            if (store.moveHead(head, version)) {
                return Optional.of(version);
            }
        }
        throw new Explained("The history of " + workspace.folder() + " is in use, or read-only. Try again.");
    }

    SyncReport cloneFrom(Address address) throws IOException {
        try (Remote remote = Remote.at(address, store, user, monitor)) {
            Remote.Tip tip = fetch(remote);
            store.claim();
            store.startBranch(tip.branch());
            if (tip.head().isPresent()) {
                store.mark(CLONED, tip.head().get());
            }
            store.setAddress(address, tip.branch());
            if (tip.head().isPresent()) {
                require(advance(Optional.empty(), tip.head().get()));
            }
            return report(List.of(), List.of());
        }
    }

    SyncReport sync(Address address, String message, Function<Conflict, Optional<Choice>> choices)
            throws IOException, InputException {
        Optional<String> obstacle = Optional.empty();
        try (Remote remote = Remote.at(address, store, user, monitor)) {
            for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
                Optional<ObjectId> mine = record(message);
                Remote.Tip tip = fetch(remote);
                Optional<ObjectId> base = base(mine, tip.head(), address);
                if (!store.address().equals(Optional.of(address.toString())) && !isStored(address)) {
                    store.setAddress(address, tip.branch());
                }
                Optional<ObjectId> joined = base.equals(tip.head()) ? mine : tip.head();
                if (!base.equals(tip.head()) && !base.equals(mine)) {
                    monitor.progress("Merging", 0.6);
                    FolderMerge merge = new FolderMerge(
                            store, store.files(base), store.files(mine), store.files(tip.head()), choices);
                    if (!merge.conflicts().isEmpty()) {
                        return report(List.of(), merge.conflicts());
                    }
                    joined = Optional.of(store.commit(
                            merge.files(), List.of(mine.get(), tip.head().get()), user, "Merge with the shared copy"));
                }
                monitor.checkCancelled();
                obstacle = joined.equals(mine) ? Optional.empty() : advance(mine, joined.get());
                if (obstacle.isEmpty() && (joined.equals(tip.head()) || push(remote, tip, joined.get()))) {
                    return report(Change.between(store.files(tip.head()), store.files(joined)), List.of());
                }
            }
        }
        require(obstacle);
        throw new Explained(address + " is busy, or read-only. Try again.");
    }

    private Remote.Tip fetch(Remote remote) throws IOException {
        monitor.progress("Receiving", 0.3);
        return remote.fetch();
    }

    private boolean push(Remote remote, Remote.Tip tip, ObjectId version) throws IOException {
        monitor.progress("Sending", 0.8);
        boolean sent = remote.push(tip, version);
        if (sent) {
            store.mark(tip.tracking(), version);
            store.repository().autoGC(NullProgressMonitor.INSTANCE);
        }
        return sent;
    }

    /** Another Git program may have stored the address in another form, such as a relative path. */
    private boolean isStored(Address address) {
        try {
            Address stored = Address.of(store.address().orElse(""), workspace.folder());
            return stored.folder().isPresent() && stored.folder().equals(address.folder());
        } catch (InputException none) {
            return false;
        }
    }

    /** Histories with no common version are joined only where that cannot mix up two groups' work. */
    private Optional<ObjectId> base(Optional<ObjectId> mine, Optional<ObjectId> theirs, Address address)
            throws IOException, InputException {
        if (mine.isEmpty() || theirs.isEmpty()) {
            return Optional.empty();
        }
        Optional<ObjectId> base = store.ancestor(mine, theirs.get());
        if (base.isEmpty()
                && store.ancestor(store.marked(CLONED), theirs.get()).isEmpty()
                && store.files(theirs).keySet().stream().anyMatch(Workspace::isYaml)) {
            throw new InputException(
                    Place.NOWHERE,
                    address + " holds another workspace. Clone it, and copy your studies into the clone.");
        }
        return base;
    }

    /** Brings the folder and then the head to a later version. Returns what was in the way. */
    Optional<String> advance(Optional<ObjectId> from, ObjectId to) throws IOException {
        Map<String, Blob> before = store.files(from);
        Map<String, Blob> after = store.files(Optional.of(to));
        Optional<String> obstacle;
        try {
            obstacle = folder.update(before, after);
        } catch (IOException e) {
            throw new Explained(String.valueOf(e.getMessage()), e);
        }
        if (obstacle.isPresent()) {
            return obstacle;
        }
        Change.between(before, after).forEach(change -> received.putIfAbsent(change.file(), change));
        return store.moveHead(from, to) ? Optional.empty() : Optional.of(".git");
    }

    static void require(Optional<String> obstacle) throws IOException {
        if (obstacle.isPresent()) {
            throw new Explained(
                    obstacle.get()
                            + " was not replaced: it is being changed, or a file that is not shared has its name. Close or rename it, and try again.");
        }
    }

    private SyncReport report(List<Change> sent, List<Conflict> conflicts) throws IOException {
        List<Diagnostic> warnings = new ArrayList<>(folder.warnings());
        for (Path study : workspace.studies().stream().filter(Files::isReadable).toList()) {
            warnings.addAll(workspace.portability(study));
        }
        return new SyncReport(List.copyOf(received.values()), sent, conflicts, warnings);
    }

    private static String describe(List<Change> changes) {
        Change first = changes.getFirst();
        String verb = switch (first.kind()) {
            case ADDED -> "Add ";
            case CHANGED -> "Change ";
            case REMOVED -> "Remove ";
        };
        return verb
                + first.file()
                + (changes.size() > 1 ? ", and " + SyncReport.count(changes.size() - 1, "more change") : "");
    }
}
