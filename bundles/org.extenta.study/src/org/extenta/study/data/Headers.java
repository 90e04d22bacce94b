package org.extenta.study.data;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.extenta.model.PhaseKind;
import org.extenta.model.study.Channel;
import org.extenta.model.study.Channel.Kind;
import org.extenta.model.table.Column;
import org.extenta.model.table.Table;
import org.extenta.model.units.Dimension;

/** Tells from a header what its column stands for. */
public final class Headers {
    private static final Meaning TIME = new Meaning.Time();
    private static final Set<String> TIME_NAMES = Set.of(
            "elapsed",
            "elapsedtime",
            "timeelapsed",
            "reactiontime",
            "rxntime",
            "runtime",
            "reltime",
            "relativetime",
            "experimenttime",
            "processtime",
            "sampletime",
            "samplingtime",
            "timepoint",
            "times",
            "timestamp",
            "datetime",
            "dateandtime",
            "date",
            "clock",
            "clocktime",
            "timeofday",
            "localtime",
            "abstime",
            "absolutetime",
            "duration",
            "zeit",
            "uhrzeit",
            "datum",
            "temps",
            "tiempo",
            "tempo",
            "tijd",
            "tid");

    /** Every spelling of the contract, with the first claim to each. */
    private final Map<String, Meaning> spellings = new LinkedHashMap<>();

    private final Vocabulary vocabulary;

    public Headers(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
        for (String species : vocabulary.species()) {
            add(Channel.concentration(species, PhaseKind.LIQUID), species);
        }
        for (String observable : vocabulary.observables()) {
            add(Channel.observable(observable));
        }
        spellings.putIfAbsent("t", TIME);
        spellings.putIfAbsent("time", TIME);
        add(Channel.HEAT_FLOW, "heat-flow", "heatflow", "heat_flow");
        add(Channel.HEAT, "heat");
        add(new Channel(Kind.TEMPERATURE, "", PhaseKind.LIQUID), "temperature", "temp");
        for (PhaseKind phase : PhaseKind.values()) {
            addPhase(phase);
        }
        for (String inlet : vocabulary.inlets().keySet()) {
            add(new Channel(Kind.FLOW, inlet, PhaseKind.LIQUID));
            add(new Channel(Kind.DOSED, inlet, PhaseKind.LIQUID));
        }
    }

    private void addPhase(PhaseKind phase) {
        add(new Channel(Kind.VOLUME, "", phase), "volume" + phase.suffix());
        add(new Channel(Kind.MASS, "", phase));
        add(new Channel(Kind.OUTFLOW, "", phase));
        for (String species : vocabulary.species()) {
            String subject = species + phase.suffix();
            add(Channel.concentration(species, phase), subject, "[" + subject + "]");
            add(new Channel(Kind.AMOUNT, species, phase));
            if (phase == PhaseKind.GAS) {
                add(new Channel(Kind.PRESSURE, species, phase));
                add(new Channel(Kind.UPTAKE, species, phase));
            }
        }
    }

    private void add(Channel channel, String... others) {
        Meaning meaning = new Meaning.Values(channel);
        spellings.putIfAbsent(squeezed(channel.name()), meaning);
        for (String other : others) {
            spellings.putIfAbsent(squeezed(other), meaning);
        }
    }

    /** What a study would take each column of a table for if its entry had no {@code columns}. */
    public List<Optional<Meaning>> guess(Table table) {
        List<Optional<Meaning>> meanings = new ArrayList<>();
        for (Column column : table.columns()) {
            meanings.add(meaning(column.header(), column.unit()));
        }
        List<Integer> times = TimeColumns.choose(table.columns(), meanings);
        for (int i = 0; i < meanings.size(); i++) {
            if (times.contains(i)) {
                meanings.set(i, Optional.of(TIME));
            } else if (meanings.get(i).equals(Optional.of(TIME))) {
                meanings.set(i, Optional.empty());
            }
        }
        return meanings;
    }

    /** An exact match wins. Letter case is ignored where that, with the unit, leaves one reading. */
    public Optional<Meaning> meaning(String header, String unit) {
        String name = squeezed(header);
        Meaning exact = spellings.get(name);
        if (exact != null && (vocabulary.species().contains(header) || fits(exact, unit))) {
            return Optional.of(refined(exact, name, unit));
        }
        Set<Meaning> readings = new LinkedHashSet<>();
        for (Map.Entry<String, Meaning> spelling : spellings.entrySet()) {
            if (spelling.getKey().equalsIgnoreCase(name)) {
                readings.add(refined(spelling.getValue(), spelling.getKey(), unit));
            }
        }
        if (readings.size() > 1) {
            readings.removeIf(reading -> !fits(reading, unit));
        }
        if (readings.size() == 1) {
            return Optional.of(readings.iterator().next());
        }
        return exact == null && isTime(header) ? Optional.of(TIME) : Optional.ofNullable(exact);
    }

    /** Whether a header is one of the usual names of a time column. */
    static boolean isTime(String header) {
        StringBuilder letters = new StringBuilder();
        for (char c : header.toLowerCase(Locale.ROOT).toCharArray()) {
            if (Character.isLetterOrDigit(c)) {
                letters.append(c);
            }
        }
        String name = letters.toString();
        return name.equals("t") || name.equals("time") || TIME_NAMES.contains(name);
    }

    /** A species' bare id over a unit of amount or pressure is its amount or partial pressure. */
    private Meaning refined(Meaning meaning, String spelling, String unit) {
        if (!fits(meaning, unit)
                && meaning instanceof Meaning.Values(Channel channel)
                && spelling.equals(squeezed(channel.subject() + channel.phase().suffix()))) {
            Meaning amount = new Meaning.Values(new Channel(Kind.AMOUNT, channel.subject(), channel.phase()));
            Meaning pressure = new Meaning.Values(new Channel(Kind.PRESSURE, channel.subject(), PhaseKind.GAS));
            return fits(amount, unit) ? amount : fits(pressure, unit) ? pressure : meaning;
        }
        return meaning;
    }

    private boolean fits(Meaning meaning, String unit) {
        List<Dimension> dimensions = dimensions(meaning);
        return unit.isEmpty()
                || dimensions.isEmpty()
                || ColumnUnits.find(unit, dimensions).isPresent();
    }

    /** What the unit of a column may measure, with that of a bare column first; no entries where anything goes. */
    List<Dimension> dimensions(Meaning meaning) {
        if (!(meaning instanceof Meaning.Values(Channel channel))) {
            return List.of(Dimension.TIME);
        }
        Dimension fed = vocabulary.inlets().getOrDefault(channel.subject(), false) ? Dimension.MASS : Dimension.VOLUME;
        Dimension other = fed.equals(Dimension.MASS) ? Dimension.VOLUME : Dimension.MASS;
        return switch (channel.kind()) {
            case CONCENTRATION -> List.of(Dimension.CONCENTRATION);
            case AMOUNT, UPTAKE -> List.of(Dimension.AMOUNT);
            case PRESSURE -> List.of(Dimension.PRESSURE);
            case HEAT_FLOW -> List.of(Dimension.POWER);
            case HEAT -> List.of(Dimension.ENERGY);
            case TEMPERATURE -> List.of(Dimension.TEMPERATURE);
            case VOLUME -> List.of(Dimension.VOLUME);
            case MASS -> List.of(Dimension.MASS);
            case FLOW -> List.of(fed.per(Dimension.TIME), other.per(Dimension.TIME));
            case DOSED -> List.of(fed, other);
            case OUTFLOW -> List.of(Dimension.VOLUME.per(Dimension.TIME), Dimension.MASS.per(Dimension.TIME));
            case OBSERVABLE, SPECTRA -> List.of();
        };
    }

    /** The time, then every channel that a column could be mapped to. */
    public List<Meaning> choices() {
        Set<Meaning> choices = new LinkedHashSet<>(List.of(TIME));
        choices.addAll(spellings.values());
        return List.copyOf(choices);
    }

    private static String squeezed(String header) {
        String plain = Normalizer.normalize(header, Normalizer.Form.NFKC).replace(" ", "");
        return plain.replace("@liquid)", ")");
    }
}
