package org.extenta.sharing;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.dircache.DirCacheBuilder;
import org.eclipse.jgit.dircache.DirCacheEntry;
import org.eclipse.jgit.errors.ConfigInvalidException;
import org.eclipse.jgit.lib.CommitBuilder;
import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.lib.RefUpdate;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.lib.RepositoryBuilder;
import org.eclipse.jgit.lib.RepositoryState;
import org.eclipse.jgit.lib.StoredConfig;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.revwalk.filter.RevFilter;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.extenta.workspace.SafeFiles;

/**
 * A workspace's Git repository. Only objects and references are touched: JGit's commands for adding, committing,
 * merging and checking out would run the hooks and filters that a workspace names.
 */
record Store(Repository repository) implements AutoCloseable {
    static final String TRACKING = "refs/remotes/origin/";
    static final int MAX_MEGABYTES = 100;

    private static final List<String> DURABLE = List.of("fsyncObjectFiles", "fsyncRefFiles");
    private static final String OWN = "extenta";
    private static final Set<String> UNSAFE_SETTINGS = Set.of("sslverify", "cookiefile", "path");

    /** Each version reaches the disk before it counts. These are not stored, since git itself warns of them. */
    Store {
        DURABLE.forEach(setting -> repository.getConfig().setBoolean("core", null, setting, true));
    }

    static boolean exists(Path folder) {
        return Files.isRegularFile(folder.resolve(".git/HEAD"));
    }

    /** Whether Extenta has written to this history. One that it has not may belong to something else, such as source code. */
    static boolean isOwn(Path folder) {
        return Files.exists(folder.resolve(".git").resolve(OWN));
    }

    static Store open(Path folder) throws IOException {
        if (!exists(folder)) {
            Repositories.create(folder.resolve(".git"), false);
        }
        return new Store(new RepositoryBuilder()
                .setFS(Repositories.fileSystem())
                .setGitDir(folder.resolve(".git").toFile())
                .setWorkTree(folder.toFile())
                .setMustExist(true)
                .build());
    }

    void claim() throws IOException {
        if (!isOwn(repository.getWorkTree().toPath())) {
            SafeFiles.create(repository.getDirectory().toPath().resolve(OWN), new byte[0]);
        }
    }

    /** The address as stored, before any rewriting rules. */
    Optional<String> address() {
        return Optional.ofNullable(repository.getConfig().getString("remote", "origin", "url"));
    }

    void setAddress(Address address, String remoteBranch) throws IOException {
        StoredConfig config = repository.getConfig();
        config.setString("remote", "origin", "url", address.toString());
        config.setString("remote", "origin", "fetch", "+refs/heads/*:" + TRACKING + "*");
        config.setString("branch", Repository.shortenRefName(branch()), "remote", "origin");
        config.setString("branch", Repository.shortenRefName(branch()), "merge", remoteBranch);
        clearLock("config");
        DURABLE.forEach(setting -> config.unset("core", null, setting));
        config.save();
        DURABLE.forEach(setting -> config.setBoolean("core", null, setting, true));
    }

    /** A workspace from someone else must not switch off certificate checks, or have files read and sent as cookies. */
    void requireSafeSettings() throws IOException {
        Path file = repository.getDirectory().toPath().resolve("config");
        Config own = new Config();
        try {
            own.fromText(new String(Files.readAllBytes(file), StandardCharsets.UTF_8).replace("\uFEFF", ""));
        } catch (ConfigInvalidException e) {
            throw new Explained(file + " is damaged: " + e.getMessage() + ".", e);
        }
        for (String section : List.of("http", "include")) {
            List<String> names = new ArrayList<>(own.getNames(section));
            own.getSubsections(section).forEach(subsection -> names.addAll(own.getNames(section, subsection)));
            for (String name : names) {
                if (UNSAFE_SETTINGS.contains(name.toLowerCase(Locale.ROOT))) {
                    throw new Explained(file + " sets " + section + "." + name
                            + ", which a workspace may not do. Remove that line.");
                }
            }
        }
    }

    String branch() throws IOException {
        String branch = repository.getFullBranch();
        if (branch == null
                || !branch.startsWith(Constants.R_HEADS)
                || repository.getRepositoryState() != RepositoryState.SAFE) {
            throw new Explained(
                    "Another Git program has left this workspace off its branch, or in a merge. Finish that there first.");
        }
        return branch;
    }

    /** Names the branch of a repository that has no versions yet. */
    void startBranch(String branch) throws IOException {
        RefUpdate update = repository.updateRef(Constants.HEAD);
        update.disableRefLog();
        update.link(branch);
    }

    Optional<ObjectId> head() throws IOException {
        return Optional.ofNullable(repository.resolve(Constants.HEAD));
    }

    /** The files of a version by path; none for no version. */
    Map<String, Blob> files(Optional<ObjectId> version) throws IOException {
        Map<String, Blob> files = new TreeMap<>();
        if (version.isPresent()) {
            try (TreeWalk walk = new TreeWalk(repository)) {
                walk.addTree(repository.parseCommit(version.get()).getTree());
                walk.setRecursive(true);
                while (walk.next()) {
                    files.put(walk.getPathString(), new Blob(walk.getObjectId(0), walk.getRawMode(0)));
                }
            }
        }
        return files;
    }

    byte[] read(Blob blob) throws IOException {
        return repository.open(blob.id(), Constants.OBJ_BLOB).getCachedBytes(MAX_MEGABYTES << 20);
    }

    Blob insert(byte[] content) throws IOException {
        try (ObjectInserter inserter = repository.newObjectInserter()) {
            ObjectId id = inserter.insert(Constants.OBJ_BLOB, content);
            inserter.flush();
            return new Blob(id, FileMode.REGULAR_FILE.getBits());
        }
    }

    /** Stores a version without making it the head. */
    ObjectId commit(Map<String, Blob> files, List<ObjectId> parents, User user, String message) throws IOException {
        Config config = repository.getConfig();
        String name = user.name()
                .or(() -> Optional.ofNullable(config.getString("user", null, "name")))
                .orElse(System.getProperty("user.name"));
        PersonIdent author = new PersonIdent(name, Objects.toString(config.getString("user", null, "email"), ""));
        try (ObjectInserter inserter = repository.newObjectInserter()) {
            DirCache index = DirCache.newInCore();
            fill(index.builder(), files).finish();
            CommitBuilder commit = new CommitBuilder();
            commit.setTreeId(index.writeTree(inserter));
            commit.setParentIds(parents);
            commit.setAuthor(author);
            commit.setCommitter(author);
            commit.setMessage(message.strip() + "\n");
            ObjectId id = inserter.insert(commit);
            inserter.flush();
            return id;
        }
    }

    /** @return false if someone else has moved the head meanwhile */
    boolean moveHead(Optional<ObjectId> from, ObjectId to) throws IOException {
        if (!move(branch(), from, to)) {
            return false;
        }
        // Other Git programs compare the folder with the index. Given the repository, writing it would run filters.
        clearLock("index");
        DirCache index = new DirCache(repository.getIndexFile(), repository.getFS());
        if (!index.lock()) {
            return true;
        }
        try {
            fill(index.builder(), files(Optional.of(to))).commit();
        } finally {
            index.unlock();
        }
        return true;
    }

    /** Moves a reference to a descendant, unless someone else has moved it meanwhile. */
    boolean move(String reference, Optional<ObjectId> from, ObjectId to) throws IOException {
        RefUpdate update = update(reference, to);
        update.setExpectedOldObjectId(from.orElse(ObjectId.zeroId()));
        return EnumSet.of(RefUpdate.Result.NEW, RefUpdate.Result.FAST_FORWARD, RefUpdate.Result.NO_CHANGE)
                .contains(update.update());
    }

    void mark(String reference, ObjectId version) throws IOException {
        update(reference, version).forceUpdate();
    }

    Optional<ObjectId> marked(String reference) throws IOException {
        return Optional.ofNullable(repository.exactRef(reference)).map(ref -> ref.getObjectId());
    }

    /** The newest version that both come from. */
    Optional<ObjectId> ancestor(Optional<ObjectId> one, ObjectId other) throws IOException {
        if (one.isEmpty()) {
            return one;
        }
        try (RevWalk walk = new RevWalk(repository)) {
            walk.setRevFilter(RevFilter.MERGE_BASE);
            walk.markStart(List.of(walk.parseCommit(one.get()), walk.parseCommit(other)));
            return Optional.ofNullable(walk.next()).map(commit -> commit.copy());
        }
    }

    private RefUpdate update(String reference, ObjectId version) throws IOException {
        clearLock(reference);
        RefUpdate update = repository.updateRef(reference);
        update.setNewObjectId(version);
        update.disableRefLog();
        return update;
    }

    void clearLock(String name) throws IOException {
        StaleLocks.clear(repository.getDirectory().toPath(), name);
    }

    private static DirCacheBuilder fill(DirCacheBuilder builder, Map<String, Blob> files) {
        files.forEach((path, blob) -> {
            DirCacheEntry entry = new DirCacheEntry(path);
            entry.setObjectId(blob.id());
            entry.setFileMode(FileMode.fromBits(blob.mode()));
            builder.add(entry);
        });
        return builder;
    }

    @Override
    public void close() {
        repository.close();
    }
}
