package org.extenta.sharing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import org.eclipse.jgit.errors.RepositoryNotFoundException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.NullProgressMonitor;
import org.eclipse.jgit.lib.ObjectChecker;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.lib.ObjectLoader;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.lib.RepositoryBuilder;
import org.eclipse.jgit.revwalk.ObjectWalk;
import org.eclipse.jgit.revwalk.RevObject;
import org.eclipse.jgit.revwalk.RevSort;
import org.extenta.model.Monitor;
import org.extenta.workspace.SafeFiles;

/**
 * A shared copy in a folder. Objects are copied directly: JGit's own transport serves a folder from a second thread,
 * which prints a stack trace when the first one is cancelled or meets a full disk.
 */
record FolderRemote(Store store, Path folder, Monitor monitor) implements Remote {
    @Override
    public Tip fetch() throws IOException {
        try (Store shared = open()) {
            Tip tip = Tip.among(shared.repository().getRefDatabase().getRefs(), store.branch());
            if (tip.head().isPresent()) {
                copy(tip.head().get(), shared.repository(), store.repository());
                store.mark(tip.tracking(), tip.head().get());
            }
            return tip;
        }
    }

    @Override
    public boolean push(Tip tip, ObjectId version) throws IOException {
        try (Store shared = open()) {
            if (!shared.repository().isBare()) {
                throw new Explained(
                        folder + " is someone's own workspace, so nothing was sent. Share with a new folder instead.");
            }
            copy(version, store.repository(), shared.repository());
            if (!shared.move(tip.branch(), tip.head(), version)) {
                return false;
            }
            shared.repository().autoGC(NullProgressMonitor.INSTANCE);
            return true;
        } catch (Explained e) {
            throw e;
        } catch (IOException e) {
            throw new Explained(folder + " could not be written: " + SafeFiles.reason(e) + ".", e);
        }
    }

    private Store open() throws IOException {
        Path directory = Store.exists(folder) ? folder.resolve(Constants.DOT_GIT) : folder;
        try {
            return new Store(new RepositoryBuilder()
                    .setFS(Repositories.fileSystem())
                    .setGitDir(directory.toFile())
                    .setMustExist(true)
                    .build());
        } catch (RepositoryNotFoundException e) {
            throw new Explained(
                    folder + " could not be read: no shared workspace is there; check that the drive is connected.", e);
        }
    }

    /**
     * Only what the target's references reach counts as present, since an earlier copy may have stopped halfway. A
     * commit is written after its files and its parents, so that the history behind any commit is whole.
     */
    private void copy(ObjectId version, Repository source, Repository target) throws IOException {
        try (ObjectWalk walk = new ObjectWalk(source);
                ObjectInserter inserter = target.newObjectInserter()) {
            walk.sort(RevSort.TOPO);
            walk.markStart(walk.parseCommit(version));
            for (Ref ref : target.getRefDatabase().getRefs()) {
                if (ref.getObjectId() != null && source.getObjectDatabase().has(ref.getObjectId())) {
                    walk.markUninteresting(walk.parseAny(ref.getObjectId()));
                }
            }
            Deque<RevObject> oldestFirst = new ArrayDeque<>();
            for (RevObject commit = walk.next(); commit != null; commit = walk.next()) {
                oldestFirst.push(commit);
            }
            for (RevObject object = walk.nextObject(); object != null; object = walk.nextObject()) {
                copy(object, source.open(object), inserter);
            }
            for (RevObject commit : oldestFirst) {
                copy(commit, source.open(commit), inserter);
            }
            inserter.flush();
        }
    }

    private void copy(RevObject object, ObjectLoader loader, ObjectInserter inserter) throws IOException {
        monitor.checkCancelled();
        byte[] content = loader.getCachedBytes(Store.MAX_MEGABYTES << 20);
        new ObjectChecker().check(object, loader.getType(), content);
        if (!inserter.insert(loader.getType(), content).equals(object)) {
            throw new IOException("the stored object " + object.name() + " is damaged");
        }
    }
}
