package org.extenta.ui.input.data;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.extenta.study.data.DataEntry;
import org.extenta.study.data.DataFiles;
import org.extenta.study.data.Vocabulary;
import org.extenta.study.edit.StudyText;
import org.extenta.study.edit.YamlPath;
import org.extenta.ui.input.form.Edits;
import org.extenta.ui.input.form.Section;
import org.extenta.ui.kit.Background;
import org.extenta.ui.kit.Icons;
import org.extenta.ui.kit.Sentences;
import org.extenta.ui.kit.Tone;
import org.extenta.ui.kit.Widgets;

/** The tables of one experiment: a row for each file, above what they hold. */
final class TablesForm {
    private final Section page;
    private final DataFiles files;
    private final String experiment;
    private final YamlPath data;
    private final Background background;
    private Samples samples = Samples.NONE;
    private List<Object> asked = List.of();

    TablesForm(Section page, DataFiles files, String experiment, Importing importing) {
        this.page = page;
        this.files = files;
        this.experiment = experiment;
        data = Edits.EXPERIMENTS.child(experiment, "data");
        Composite[] sides = Widgets.split(page.area(), 44);
        background = new Background(sides[0]);
        Composite left = Widgets.column(sides[0]);
        page.nest(Widgets.grid(left, 4), section -> list(section, importing));
        page.problems(left, Edits.EXPERIMENTS.child(experiment, "exclude"));
        page.nest(
                Widgets.grid(left, 1),
                section -> section.watch(text -> samples.faults()).stream()
                        .limit(3)
                        .forEach(fault -> Widgets.paragraph(section.area(), Sentences.located(fault), Tone.ERROR)));
        SamplesView view = new SamplesView(page, left, sides[1], experiment);
        page.onRefresh(() -> {
            read();
            view.show(samples);
        });
    }

    private void list(Section section, Importing importing) {
        for (YamlPath item : section.watch(text -> text.items(data))) {
            String name = section.watch(text -> describe(text, item));
            new Label(section.area(), SWT.NONE).setImage(Icons.TABLE.image());
            Widgets.paragraph(section.area(), name, Tone.TEXT);
            Widgets.name(
                    Widgets.link(section.area(), "Columns…", () -> importing.edit(experiment, item)),
                    "Columns of " + name);
            section.remover(section.area(), name + " from the study", text -> {
                StudyText rest = Edits.prune(text, item, data);
                return rest.has(data) ? rest : new Excluded(rest, experiment).includeAll();
            });
        }
    }

    private static String describe(StudyText text, YamlPath item) {
        Stream<String> where = text.keys(item.child("where")).stream()
                .map(key -> key + " " + text.scalar(item.child("where", key)).orElse(""));
        return Stream.concat(
                        Stream.concat(
                                Stream.of(Entries.fileName(text, item)), text.scalar(item.child("sheet")).stream()),
                        where)
                .collect(Collectors.joining(", "));
    }

    /** Reads the files again only if they, their entries or the names that they may use have changed. */
    private void read() {
        StudyText text = page.text();
        List<DataEntry> entries = text.items(data).stream()
                .flatMap(item -> Entries.read(text, item, page.form().context().file()).stream())
                .toList();
        Vocabulary vocabulary = Entries.vocabulary(text, experiment);
        List<Object> request = List.of(
                entries,
                vocabulary,
                entries.stream()
                        .map(entry -> entry.file().toFile().lastModified())
                        .toList());
        if (!request.equals(asked)) {
            asked = request;
            background.request(
                    monitor -> Samples.read(files, entries, vocabulary),
                    read -> {
                        samples = read;
                        page.form().refresh();
                    },
                    failure -> page.form().context().status(Sentences.of(failure)));
        }
    }
}
