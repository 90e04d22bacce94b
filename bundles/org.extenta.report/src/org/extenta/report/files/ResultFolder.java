package org.extenta.report.files;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.zip.CRC32;

/**
 * A folder that holds our files, perhaps beside the user's. A hidden list there names what the last run wrote, with
 * checksums, so that the next run removes only what is ours and unchanged.
 */
public final class ResultFolder {
    private final Path folder;
    private final String listName;
    private final Set<Path> inputs;

    /**
     * @param job names the list, so that one command leaves another's files alone
     * @param inputs files that must be neither replaced nor removed
     */
    public ResultFolder(Path folder, String job, Set<Path> inputs) {
        this.folder = folder.toAbsolutePath();
        this.listName = ".extenta-" + job;
        this.inputs = Set.copyOf(inputs);
    }

    /** Replaces the last run's files by these, given by relative path. If it fails, the folder is as it was. */
    public void replace(Map<String, String> files) throws IOException {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new IOException(folder + " is a file, not a folder");
        }
        Map<Path, byte[]> contents = new LinkedHashMap<>();
        StringBuilder list = new StringBuilder();
        for (Map.Entry<String, String> file : files.entrySet()) {
            byte[] bytes = file.getValue().getBytes(StandardCharsets.UTF_8);
            contents.put(target(file.getKey()), bytes);
            list.append(checksum(bytes)).append(' ').append(file.getKey()).append('\n');
        }
        contents.put(target(listName), list.toString().getBytes(StandardCharsets.UTF_8));
        Files.createDirectories(folder);
        new Swap(folder).run(contents, stale(files.keySet()));
    }

    private Path target(String name) throws IOException {
        Path target = inside(name).orElseThrow(() -> new IOException(name + " cannot be written inside " + folder));
        if (Files.isDirectory(target, LinkOption.NOFOLLOW_LINKS)) {
            throw new IOException(target + " is a folder, where a file of results belongs");
        }
        if (isInput(target)) {
            throw new IOException(target + " is an input of the study; choose another folder for the results");
        }
        return target;
    }

    /** The file with a relative name, unless the name or a link on the way leads out of the folder. */
    private Optional<Path> inside(String name) {
        Path path = folder;
        try {
            for (String part : name.split("/")) {
                Path next = path.resolve(part);
                boolean throughLink = !path.equals(folder) && Files.isSymbolicLink(path);
                if (throughLink || part.equals("..") || !path.equals(next.getParent())) {
                    return Optional.empty();
                }
                path = next;
            }
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
        return Optional.of(path);
    }

    private List<Path> stale(Set<String> kept) throws IOException {
        Path list = folder.resolve(listName);
        List<Path> stale = new ArrayList<>();
        if (!Files.isRegularFile(list)) {
            return stale;
        }
        for (String line : new String(Files.readAllBytes(list), StandardCharsets.UTF_8)
                .lines()
                .toList()) {
            String[] entry = line.split(" ", 2);
            Path file = entry.length < 2 || kept.contains(entry[1])
                    ? folder
                    : inside(entry[1]).orElse(folder);
            if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                    && !isInput(file)
                    && !stale.contains(file)
                    && checksum(Files.readAllBytes(file)).equals(entry[0])) {
                stale.add(file);
            }
        }
        return stale;
    }

    private boolean isInput(Path file) throws IOException {
        if (Files.exists(file)) {
            for (Path input : inputs) {
                if (Files.exists(input) && Files.isSameFile(input, file)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static String checksum(byte[] bytes) {
        CRC32 checksum = new CRC32();
        checksum.update(bytes);
        return Long.toHexString(checksum.getValue());
    }
}
