package org.extenta.sharing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.jgit.errors.AmbiguousObjectException;
import org.eclipse.jgit.errors.IncorrectObjectTypeException;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.errors.RevisionSyntaxException;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevSort;
import org.eclipse.jgit.revwalk.RevWalk;
import org.extenta.model.InputException;
import org.extenta.model.Place;

/** Reads the recorded versions. */
record History(Store store) {
    /** The newest versions with a change to a file of interest. */
    List<Version> versions(Predicate<String> ofInterest, int limit) throws IOException {
        List<Version> versions = new ArrayList<>();
        Optional<ObjectId> head = store.head();
        if (head.isEmpty()) {
            return versions;
        }
        try (RevWalk walk = new RevWalk(store.repository())) {
            walk.sort(RevSort.TOPO);
            walk.sort(RevSort.COMMIT_TIME_DESC, true);
            walk.markStart(walk.parseCommit(head.get()));
            for (RevCommit commit = walk.next(); commit != null && versions.size() < limit; commit = walk.next()) {
                List<Change> changes = changes(commit, ofInterest);
                if (!changes.isEmpty()) {
                    versions.add(new Version(
                            commit.name(),
                            commit.getAuthorIdent().getName(),
                            commit.getAuthorIdent().getWhenAsInstant(),
                            commit.getShortMessage(),
                            changes));
                }
            }
        }
        return versions;
    }

    private List<Change> changes(RevCommit commit, Predicate<String> ofInterest) throws IOException {
        Map<String, Blob> after = store.files(Optional.of(commit));
        Map<String, Blob> before =
                store.files(commit.getParentCount() == 0 ? Optional.empty() : Optional.of(commit.getParent(0)));
        List<Change> changes = new ArrayList<>(Change.between(before, after));
        changes.removeIf(change -> !ofInterest.test(change.file()));
        if (commit.getParentCount() > 1) {
            // Values that came from the other side are their author's, and are listed under that version.
            Map<String, Blob> other = store.files(Optional.of(commit.getParent(1)));
            Map<String, Blob> base = store.files(store.ancestor(Optional.of(commit.getParent(0)), commit.getParent(1)));
            Set<String> overruled = new HashSet<>();
            Change.between(other, after).forEach(change -> overruled.add(change.file()));
            changes.removeIf(change -> !overruled.contains(change.file())
                    && Objects.equals(base.get(change.file()), before.get(change.file())));
            return changes;
        }
        changes.replaceAll(change -> new Change(
                change.file(),
                change.kind(),
                Difference.of(
                        new StudyVersion(change.file(), store, before).text(),
                        new StudyVersion(change.file(), store, after).text())));
        return changes;
    }

    /** A version by the beginning of its id, or by any other name that Git has for it. */
    ObjectId find(String name) throws IOException, InputException {
        try {
            ObjectId id = store.repository().resolve(name + "^{commit}");
            if (id != null) {
                return id.copy();
            }
        } catch (AmbiguousObjectException e) {
            throw new InputException(Place.NOWHERE, "Several versions begin with '" + name + "'. Give more of the id.");
        } catch (RevisionSyntaxException | IncorrectObjectTypeException | MissingObjectException e) {
            // Refused below.
        }
        throw new InputException(Place.NOWHERE, "The history has no version '" + name + "'.");
    }
}
