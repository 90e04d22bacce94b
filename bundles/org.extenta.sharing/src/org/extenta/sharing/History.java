package org.extenta.sharing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
import org.extenta.study.edit.StudyMerge;
import org.extenta.study.edit.StudyText;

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
        if (commit.getParentCount() > 1) {
            return merged(commit.getParent(0), commit.getParent(1), after).stream()
                    .filter(change -> ofInterest.test(change.file()))
                    .toList();
        }
        Map<String, Blob> before =
                store.files(commit.getParentCount() == 0 ? Optional.empty() : Optional.of(commit.getParent(0)));
        return Change.between(before, after).stream()
                .filter(change -> ofInterest.test(change.file()))
                .map(change -> new Change(
                        change.file(),
                        change.kind(),
                        Difference.of(text(change.file(), before), text(change.file(), after))))
                .toList();
    }

    /** The files that both sides had changed, with how their conflicts were settled. The rest is its author's. */
    private List<Change> merged(ObjectId first, ObjectId second, Map<String, Blob> after) throws IOException {
        Map<String, Blob> base = store.files(store.ancestor(Optional.of(first), second));
        Map<String, Blob> mine = store.files(Optional.of(first));
        Map<String, Blob> theirs = store.files(Optional.of(second));
        Set<String> contested = new HashSet<>(changedFiles(base, mine));
        contested.retainAll(changedFiles(base, theirs));
        contested.retainAll(changedFiles(mine, theirs));
        return Stream.concat(Change.between(theirs, after).stream(), Change.between(mine, after).stream())
                .filter(change -> contested.contains(change.file())
                        || after.containsKey(change.file())
                                && !mine.containsKey(change.file())
                                && !theirs.containsKey(change.file()))
                .collect(Collectors.toMap(Change::file, Change::kind, (one, other) -> one, LinkedHashMap::new))
                .entrySet()
                .stream()
                .map(file -> new Change(
                        file.getKey(),
                        file.getValue(),
                        settled(Stream.of(base, mine, theirs, after)
                                .flatMap(files -> text(file.getKey(), files).stream())
                                .toList())))
                .toList();
    }

    /** Each value that was overruled, and the one that was kept. */
    private static List<Difference> settled(List<StudyText> baseMineTheirsMerged) {
        if (baseMineTheirsMerged.size() < 4) {
            return List.of();
        }
        List<String> texts = baseMineTheirsMerged.stream().map(StudyText::text).toList();
        StudyMerge merge = StudyMerge.of(texts.get(0), texts.get(1), texts.get(2));
        boolean mineKept = merge.withMine().equals(texts.get(3));
        return merge.clashes().stream()
                .map(clash -> mineKept
                        ? new Difference(clash.where(), clash.theirsShown(), clash.mineShown(), "")
                        : new Difference(clash.where(), clash.mineShown(), clash.theirsShown(), ""))
                .toList();
    }

    private static Set<String> changedFiles(Map<String, Blob> before, Map<String, Blob> after) {
        return Change.between(before, after).stream().map(Change::file).collect(Collectors.toSet());
    }

    private Optional<StudyText> text(String file, Map<String, Blob> files) {
        return new StudyVersion(file, store, files).text();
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
