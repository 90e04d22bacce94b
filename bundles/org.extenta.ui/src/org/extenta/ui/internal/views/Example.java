package org.extenta.ui.internal.views;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.extenta.study.edit.StudyText;
import org.extenta.study.edit.YamlPath;
import org.extenta.ui.kit.Sentences;
import org.extenta.ui.kit.Studies;
import org.extenta.workspace.StudyDocument;
import org.extenta.workspace.Workspace;

/**
 * A study that comes with the product.
 *
 * @param summary the first sentence of the comment that opens its file, or else what it holds
 */
record Example(Path file, String title, String summary) {
    static List<Example> installed() throws IOException {
        Path folder = Path.of(System.getProperty("extenta.examples", "examples"))
                .toAbsolutePath()
                .normalize();
        List<Example> examples = new ArrayList<>();
        if (Files.isDirectory(folder)) {
            for (Path file : new Workspace(folder).studies()) {
                // Variants of an example stand beside it, and one beside a pom.xml needs that plug-in to be built
                // first.
                if (!Files.exists(file.resolveSibling("pom.xml"))
                        && folder.equals(file.getParent().getParent())
                        && (file.endsWith("study.yaml") || !Files.exists(file.resolveSibling("study.yaml")))) {
                    StudyText.parse(StudyDocument.decode(Files.readAllBytes(file)))
                            .ifPresent(text -> examples.add(of(file, text)));
                }
            }
        }
        return examples;
    }

    private static Example of(Path file, StudyText text) {
        String comment = text.text()
                .lines()
                .takeWhile(line -> line.startsWith("# "))
                .map(line -> line.substring(1).strip())
                .collect(Collectors.joining(" "));
        String contents = Sentences.count(text.size(YamlPath.of("reactions")), "reaction") + " and "
                + Sentences.count(text.size(YamlPath.of("experiments")), "experiment") + ".";
        return new Example(
                file,
                text.scalar(YamlPath.of("title")).orElse(Studies.name(file)),
                comment.isBlank() ? contents : comment.split("(?<=\\.) ", 2)[0]);
    }
}
