package org.extenta.ui.input.form;

import java.util.function.BiFunction;
import java.util.function.Function;
import org.extenta.study.edit.StudyText;
import org.extenta.study.edit.YamlPath;
import org.extenta.study.edit.YamlValue;

/**
 * How a control's value is read from a study and written into it.
 *
 * @param path where the value stands, for marking problems
 */
public record Binding(YamlPath path, Function<StudyText, String> read, BiFunction<StudyText, String, StudyText> write) {
    /** The key stays when its value is emptied. */
    public static Binding required(YamlPath path) {
        return new Binding(path, text -> text.scalar(path).orElse(""), (text, value) -> text.set(path, value));
    }

    /** An empty value removes the key. */
    public static Binding optional(YamlPath path) {
        return pruning(path, path);
    }

    /** An empty value removes the key, and the parents that this leaves empty, up to and with {@code top}. */
    public static Binding pruning(YamlPath path, YamlPath top) {
        return new Binding(
                path,
                text -> text.scalar(path).orElse(""),
                (text, value) -> value.isEmpty() ? Edits.prune(text, path, top) : text.set(path, value));
    }

    /** A list of scalars, typed with commas between them. */
    public static Binding list(YamlPath path) {
        return new Binding(
                path,
                text -> String.join(", ", text.scalars(path)),
                (text, value) ->
                        value.isEmpty() ? text.remove(path) : text.set(path, YamlValue.texts(Edits.split(value))));
    }

    /** For a key of an entry that may be written in short, as only the value of its {@code main} key. */
    public Binding expanding(YamlPath entry, String main) {
        return new Binding(
                path,
                text -> path.equals(entry.child(main))
                        ? text.scalar(entry).orElseGet(() -> read.apply(text))
                        : read.apply(text),
                (text, value) -> write.apply(text.expand(entry, main), value));
    }
}
