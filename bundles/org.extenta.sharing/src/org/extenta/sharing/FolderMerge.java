package org.extenta.sharing;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.extenta.study.edit.StudyMerge;
import org.extenta.workspace.Choice;
import org.extenta.workspace.FileNames;
import org.extenta.workspace.StudyDocument;
import org.extenta.workspace.Workspace;

/** The three-way merge of two versions of a workspace. */
final class FolderMerge {
    private static final Pattern IN_RESULTS = Pattern.compile("^(.*?)\\.results/.*");
    private static final int PREVIEW_BYTES = 1 << 17;

    private final Store store;
    private final Map<String, Blob> base;
    private final Map<String, Blob> mine;
    private final Map<String, Blob> theirs;
    private final Function<Conflict, Optional<Choice>> choices;
    private final Map<String, Blob> merged = new TreeMap<>();
    private final List<Conflict> open = new ArrayList<>();

    FolderMerge(
            Store store,
            Map<String, Blob> base,
            Map<String, Blob> mine,
            Map<String, Blob> theirs,
            Function<Conflict, Optional<Choice>> choices)
            throws IOException {
        this.store = store;
        this.base = base;
        this.mine = mine;
        this.theirs = theirs;
        this.choices = choices;
        Set<String> paths = new TreeSet<>(mine.keySet());
        paths.addAll(theirs.keySet());
        Set<String> studiesWithResults = new TreeSet<>();
        for (String path : paths) {
            Matcher results = IN_RESULTS.matcher(path);
            if (results.matches()) {
                studiesWithResults.add(results.group(1));
            } else {
                mergeFile(path);
            }
        }
        for (String stem : studiesWithResults) {
            mergeResults(stem);
        }
        requireNoFileInPlaceOfAFolder();
    }

    /** Complete only if no conflict is open. */
    Map<String, Blob> files() {
        return merged;
    }

    List<Conflict> conflicts() {
        return open;
    }

    private void mergeFile(String path) throws IOException {
        Optional<Blob> old = Optional.ofNullable(base.get(path));
        Optional<Blob> my = Optional.ofNullable(mine.get(path));
        Optional<Blob> their = Optional.ofNullable(theirs.get(path));
        if (my.equals(their) || their.equals(old)) {
            put(path, my);
        } else if (my.equals(old)) {
            put(path, their);
        } else if (Workspace.isYaml(path)
                && Stream.of(old, my, their)
                        .allMatch(blob -> blob.filter(Blob::isFile).isPresent())) {
            mergeStudy(path, StudyMerge.of(text(old.get()), text(my.get()), text(their.get())));
        } else {
            // Tables are not merged line by line: rows that two people changed may no longer belong together.
            settle(path, my, their, List.of(new Conflict.Point("the whole file", deed(old, my), deed(old, their))));
        }
    }

    private void mergeStudy(String path, StudyMerge merge) throws IOException {
        Optional<Blob> withMine = Optional.of(store.insert(merge.withMine().getBytes(StandardCharsets.UTF_8)));
        if (merge.isClean()) {
            put(path, withMine);
            return;
        }
        List<Conflict.Point> points = merge.clashes().stream()
                .map(clash -> new Conflict.Point(clash.where(), clash.mineShown(), clash.theirsShown()))
                .toList();
        settle(path, withMine, Optional.of(store.insert(merge.withTheirs().getBytes(StandardCharsets.UTF_8))), points);
    }

    private void settle(String path, Optional<Blob> my, Optional<Blob> their, List<Conflict.Point> points)
            throws IOException {
        Conflict conflict = new Conflict(path, side(my), side(their), points);
        Optional<Choice> choice = choices.apply(conflict);
        if (choice.isEmpty()) {
            open.add(conflict);
        } else if (choice.get() != Choice.BOTH) {
            put(path, choice.get() == Choice.MINE ? my : their);
        } else {
            put(path, their.or(() -> my));
            put(freeName(path), my.filter(blob -> their.isPresent()));
        }
    }

    private String freeName(String path) {
        return IntStream.iterate(1, attempt -> attempt + 1)
                .mapToObj(attempt -> FileNames.variant(path, " (other version)", attempt))
                .filter(name -> !mine.containsKey(name) && !theirs.containsKey(name))
                .findFirst()
                .orElseThrow();
    }

    /** The files of one run belong together and can be made again, so one side's are taken whole, with no question. */
    private void mergeResults(String stem) throws IOException {
        Map<String, Blob> old = results(base, stem);
        Map<String, Blob> my = results(mine, stem);
        Map<String, Blob> their = results(theirs, stem);
        boolean takeMine = their.equals(old)
                || !my.equals(old) && (their.isEmpty() || isCurrent(my, stem) && !isCurrent(their, stem));
        merged.putAll(takeMine ? my : their);
    }

    private static Map<String, Blob> results(Map<String, Blob> files, String stem) {
        Map<String, Blob> results = new TreeMap<>(files);
        results.keySet().removeIf(path -> !path.startsWith(stem + ".results/"));
        return results;
    }

    private boolean isCurrent(Map<String, Blob> results, String stem) throws IOException {
        Map<String, Blob> files = new HashMap<>(merged);
        files.putAll(results);
        StudyVersion study =
                new StudyVersion(stem + (files.containsKey(stem + ".yml") ? ".yml" : ".yaml"), store, files);
        return study.result().filter(study::isCurrent).isPresent();
    }

    private void requireNoFileInPlaceOfAFolder() throws IOException {
        for (String path : merged.keySet()) {
            for (int slash = path.indexOf('/'); slash > 0; slash = path.indexOf('/', slash + 1)) {
                if (merged.containsKey(path.substring(0, slash))) {
                    throw new Explained(path.substring(0, slash)
                            + " is a file for one of you and a folder for the other. Rename yours, and sync again.");
                }
            }
        }
    }

    private Conflict.Side side(Optional<Blob> blob) throws IOException {
        byte[] content = blob.filter(Blob::isFile).isPresent() ? store.read(blob.get()) : new byte[0];
        String text = StudyDocument.decode(Arrays.copyOf(content, Math.min(content.length, PREVIEW_BYTES)));
        return new Conflict.Side(blob.map(found -> found.id().name()).orElse(""), text.indexOf(0) < 0 ? text : "");
    }

    private static String deed(Optional<Blob> before, Optional<Blob> after) {
        return after.isEmpty() ? "removed" : before.isEmpty() ? "added" : "changed";
    }

    private String text(Blob blob) throws IOException {
        return StudyDocument.decode(store.read(blob));
    }

    private void put(String path, Optional<Blob> blob) {
        blob.ifPresent(found -> merged.put(path, found));
    }
}
