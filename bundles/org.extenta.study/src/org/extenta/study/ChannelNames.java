package org.extenta.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.extenta.model.PhaseKind;
import org.extenta.model.study.Channel;
import org.extenta.study.yaml.Nearest;
import org.extenta.study.yaml.Node;

/** The names of measured channels, as keys of {@code noise} and in {@code exclude}. */
final class ChannelNames {
    private static final Pattern RESERVED = Pattern.compile(
            "t|time|q|Q|heat|heat-flow|T|temperature|V|volume|mass|outflow|spectra|ignore|.*@.*|(c|n|p|x|uptake|flow|dosed)\\(.*\\)");

    private final Map<String, Channel> byName = new LinkedHashMap<>();

    ChannelNames(List<String> species, List<String> observables) {
        for (String id : species) {
            for (PhaseKind phase : PhaseKind.values()) {
                add(Channel.concentration(id, phase));
                add(new Channel(Channel.Kind.AMOUNT, id, phase));
            }
            add(new Channel(Channel.Kind.PRESSURE, id, PhaseKind.GAS));
            add(new Channel(Channel.Kind.UPTAKE, id, PhaseKind.GAS));
        }
        List.of(Channel.HEAT_FLOW, Channel.HEAT, Channel.SPECTRA).forEach(this::add);
        byName.put("heat-flow", Channel.HEAT_FLOW);
        byName.put("heat", Channel.HEAT);
        observables.forEach(name -> add(Channel.observable(name)));
        species.forEach(id -> byName.put(id, Channel.concentration(id, PhaseKind.LIQUID)));
    }

    static boolean isReserved(String name) {
        return RESERVED.matcher(name).matches();
    }

    /** Whether a channel is taken as given, and not fitted to. */
    static boolean isLog(Channel channel) {
        return switch (channel.kind()) {
            case TEMPERATURE, VOLUME, MASS, FLOW, DOSED, OUTFLOW -> true;
            default -> false;
        };
    }

    Optional<Channel> find(Node node, String name) {
        Channel channel = byName.get(name.replace("@liquid)", ")"));
        if (channel != null) {
            return Optional.of(channel);
        }
        if (name.matches("T|temperature|(V|volume|mass|outflow)(@.*)?|(flow|dosed)\\(.*")) {
            node.error("'" + name + "' is a log, which is taken as given; only measurements can stand here");
        } else {
            node.error(Nearest.unknown("channel", name, byName.keySet()));
        }
        return Optional.empty();
    }

    private void add(Channel channel) {
        byName.put(channel.name(), channel);
    }
}
