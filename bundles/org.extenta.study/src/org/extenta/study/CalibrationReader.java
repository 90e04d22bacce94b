package org.extenta.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.extenta.model.InputException;
import org.extenta.model.Numbers;
import org.extenta.model.study.Calibration;
import org.extenta.model.study.Experiment;
import org.extenta.study.data.DataEntry;
import org.extenta.study.data.DataFiles;
import org.extenta.study.data.SpectraSet;
import org.extenta.study.yaml.Nearest;
import org.extenta.study.yaml.Node;

/** Reads a study's {@code calibration}, and checks it against the experiments. */
final class CalibrationReader {
    private static final List<String> KINDS = List.of("pure-spectra", "spectra", "experiments", "absorbing");
    private static final List<String> PREPROCESSING = List.of("baseline", "derivative", "window", "order");
    private static final String FORMS = "{pure-spectra: FILE}, {spectra: FILE, concentrations: FILE}, "
            + "{experiments: [ids]} or {absorbing: [species]}";
    private static final int DEFAULT_WINDOW = 11;
    private static final int MOST_FACTORS = 40;

    private final Reading reading;
    private final SpectraReader spectra;
    private final List<Experiment> experiments;
    private final List<Node> runs;

    CalibrationReader(Reading reading, DataFiles files, List<Experiment> experiments, List<Node> runs) {
        this.reading = reading;
        this.spectra = new SpectraReader(reading, files);
        this.experiments = experiments;
        this.runs = runs;
    }

    /** Empty if there is none, or after a fault. */
    Optional<Calibration> read(Node node) {
        Optional<Node> recorded = runs.stream()
                .map(run -> run.get("spectra"))
                .filter(Node::present)
                .findFirst();
        if (!node.present()) {
            recorded.ifPresent(
                    first -> first.error("spectra need a 'calibration' at the top level of the study: " + FORMS));
            return Optional.empty();
        }
        int before = node.faults().count();
        List<String> kinds =
                KINDS.stream().filter(kind -> node.get(kind).present()).toList();
        node.keys(Stream.of(kinds.size() == 1 ? keys(kinds.getFirst()) : allKeys(), PREPROCESSING)
                .flatMap(List::stream)
                .toList());
        if (kinds.size() != 1 && node.faults().count() == before) {
            node.error("'calibration' must be one of " + FORMS);
        }
        if (recorded.isEmpty()) {
            node.warning("unused-calibration", "no experiment has 'spectra', so the calibration is not used");
        }
        try {
            Calibration.Preprocessing preprocessing = preprocessing(node);
            Optional<Calibration.Basis> basis = kinds.size() == 1 ? basis(node, kinds.getFirst()) : Optional.empty();
            return basis.filter(found -> node.faults().count() == before && recorded.isPresent())
                    .map(found -> new Calibration(found, preprocessing, node.place()));
        } catch (InputException e) {
            node.faults().addAll(e.faults());
            return Optional.empty();
        } finally {
            spectra.report(node);
        }
    }

    private static List<String> keys(String kind) {
        return switch (kind) {
            case "spectra" -> List.of(kind, "concentrations", "reference", "method", "rank");
            case "experiments" -> List.of(kind, "form", "method", "rank");
            default -> List.of(kind);
        };
    }

    private static List<String> allKeys() {
        return KINDS.stream().flatMap(kind -> keys(kind).stream()).distinct().toList();
    }

    private Optional<Calibration.Basis> basis(Node node, String kind) throws InputException {
        Node value = node.get(kind);
        return switch (kind) {
            case "pure-spectra" -> pure(value);
            case "spectra" -> standards(node);
            case "experiments" ->
                Optional.of(new Calibration.Reacting(
                        ids(value, this::calibrates),
                        node.get("form").choice(Calibration.Form.AUTO),
                        regression(node)));
            default ->
                Optional.of(new Calibration.Absorbing(
                        ids(value, item -> reading.species().check(item, item.text()))));
        };
    }

    private Optional<Calibration.Basis> pure(Node node) throws InputException {
        Optional<DataEntry> entry = spectra.entry(node);
        if (entry.isEmpty()) {
            return Optional.empty();
        }
        Calibration.Pure read =
                spectra.files().pure(entry.get(), reading.species().ids());
        SpectraReader.Whole whole = SpectraReader.Whole.of(
                read.axis(), List.copyOf(read.spectra().values()), read.axis().map(x -> 0), node.place(), node);
        Map<String, Numbers> pure = new LinkedHashMap<>();
        read.spectra().keySet().forEach(id -> pure.put(id, whole.signals().get(pure.size())));
        return Optional.of(new Calibration.Pure(whole.axis(), pure));
    }

    private Optional<Calibration.Basis> standards(Node node) throws InputException {
        Optional<DataEntry> recorded = spectra.entry(node.get("spectra"));
        Optional<DataEntry> made =
                node.require("concentrations").present() ? spectra.entry(node.get("concentrations")) : Optional.empty();
        if (recorded.isEmpty() || made.isEmpty()) {
            return Optional.empty();
        }
        SpectraSet set = spectra.files().labelled(recorded.get());
        SpectraReader.Whole whole = SpectraReader.Whole.of(
                set.axis(), set.signals(), spectra.reference(node, set.axis()), set.place(), node);
        return Optional.of(new Calibration.Standards(
                whole.axis(),
                whole.signals(),
                spectra.files().concentrations(made.get(), reading.species().ids(), set),
                regression(node)));
    }

    private static List<String> ids(Node list, Predicate<Node> check) {
        if (list.items().isEmpty()) {
            list.error("'" + list.key() + "' needs at least one id");
        }
        return list.items().stream().filter(check).map(Node::text).distinct().toList();
    }

    private boolean calibrates(Node item) {
        List<String> ids = experiments.stream().map(Experiment::id).toList();
        int index = ids.indexOf(item.text());
        if (index < 0) {
            item.error(Nearest.unknown("experiment", item.text(), ids));
        } else if (!runs.get(index).get("spectra").present()
                || !runs.get(index).get("data").present()) {
            item.error("'" + item.text() + "' needs both 'spectra' and 'data' with concentrations to calibrate");
        }
        return index >= 0;
    }

    private static Calibration.Regression regression(Node node) {
        Node rank = node.get("rank");
        return new Calibration.Regression(
                node.get("method").choice(Calibration.Method.PCR),
                rank.present() ? OptionalInt.of(whole(rank, 1, MOST_FACTORS, 1)) : OptionalInt.empty());
    }

    private static Calibration.Preprocessing preprocessing(Node node) {
        int derivative = whole(node.get("derivative"), 0, 2, 0);
        boolean filters = derivative > 0
                || node.get("window").present()
                || node.get("order").present();
        int order = whole(node.get("order"), derivative, 6, filters ? 2 : 0);
        int window = whole(node.get("window"), order + 1, 501, filters ? DEFAULT_WINDOW : 1);
        if (window % 2 == 0) {
            node.get("window").error("'window' must be an odd number of points");
        }
        return new Calibration.Preprocessing(
                node.get("baseline").choice(Calibration.Baseline.NONE), derivative, window, order);
    }

    private static int whole(Node node, int least, int most, int otherwise) {
        if (!node.present()) {
            return otherwise;
        }
        int value = node.text().matches("\\d{1,6}") ? Integer.parseInt(node.text()) : -1;
        if (value < least || value > most) {
            node.error("'" + node.key() + "' must be a whole number from " + least + " to " + most);
            return otherwise;
        }
        return value;
    }
}
