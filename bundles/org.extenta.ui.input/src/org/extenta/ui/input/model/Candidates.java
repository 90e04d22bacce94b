package org.extenta.ui.input.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.extenta.analysis.Analysis;
import org.extenta.model.study.Law;
import org.extenta.model.study.Phenomenon;
import org.extenta.model.study.Study;
import org.extenta.study.edit.StudyText;
import org.extenta.study.edit.YamlPath;
import org.extenta.study.edit.YamlValue;
import org.extenta.ui.input.form.Edits;
import org.extenta.ui.input.form.Form;
import org.extenta.ui.input.form.Section;
import org.extenta.ui.kit.Background;

/** The laws that each rate expands to, also while the experiments are missing or at fault. */
final class Candidates {
    private static final int MOST_LISTED = 20;

    private final Form form;
    private final Background background;
    private Optional<Study> scheme = Optional.empty();
    private String asked = "";

    Candidates(Section page) {
        form = page.form();
        background = new Background(page.area());
        page.onRefresh(this::update);
    }

    Optional<List<Law>> of(String id) {
        return scheme.stream()
                .flatMap(study -> study.phenomena().stream())
                .filter(phenomenon -> phenomenon.id().equals(id))
                .map(Phenomenon::candidates)
                .findFirst();
    }

    /** The first of them, a line each. */
    String listing(String id) {
        List<Law> laws = of(id).orElse(List.of());
        return laws.stream().limit(MOST_LISTED).map(Law::text).collect(Collectors.joining("\n"))
                + (laws.size() > MOST_LISTED ? "\n…" : "");
    }

    private void update() {
        if (form.soundStudy().isPresent()) {
            scheme = form.soundStudy();
            asked = "";
            return;
        }
        String probe = withoutExperiments(form.text()).text();
        if (!probe.equals(asked)) {
            asked = probe;
            Analysis analysis = form.context().analysis();
            Path file = form.context().file();
            background.request(
                    monitor -> analysis.read(file, probe),
                    study -> take(Optional.of(study)),
                    fault -> take(Optional.empty()));
        }
    }

    private void take(Optional<Study> read) {
        scheme = read;
        form.refresh();
    }

    /** The scheme with one made-up experiment, which is all that the reader needs to expand the libraries. */
    private static StudyText withoutExperiments(StudyText text) {
        YamlValue.Entries probe = YamlValue.map()
                .with("temperature", "298 K")
                .with("duration", "1")
                .with("liquid", YamlValue.map().with("volume", "1"));
        List<String> transfers = text.keys(Scheme.TRANSFERS);
        if (!transfers.isEmpty()) {
            boolean gas = text.has(Scheme.TRANSFERS.child(transfers.getFirst(), "henry"));
            probe = gas
                    ? probe.with("reactor-volume", "2").with("gas", YamlValue.map())
                    : probe.with("liquid2", YamlValue.map());
        }
        return Stream.of("experiments", "calibration", "noise", "design", "parameters")
                .reduce(text, (rest, key) -> rest.remove(YamlPath.of(key)), (first, second) -> second)
                .set(Edits.EXPERIMENTS.child("probe"), probe);
    }
}
