package org.extenta.study;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.extenta.model.study.Channel;
import org.extenta.model.study.Noise;
import org.extenta.model.units.Dimension;
import org.extenta.study.yaml.Node;

/** Reads noise levels: of the study, and of each experiment on top of those. */
final class NoiseReader {
    private static final Pattern SHARE = Pattern.compile("(.*)%\\s*(of max)?");

    private final Quantities quantities;
    private final ChannelNames channels;
    private final Node shared;
    private final Map<Channel, Noise> sharedLevels;

    NoiseReader(Quantities quantities, ChannelNames channels, Node shared) {
        this.quantities = quantities;
        this.channels = channels;
        this.shared = shared;
        sharedLevels = levels(shared, List.of());
    }

    /** Whether the study asks for plain least squares, which cannot hold for only a part of it. */
    boolean equal(List<Node> experiments) {
        List<Node> own = experiments.stream()
                .filter(experiment -> experiment.get("data").present()
                        || experiment.get("spectra").present())
                .map(experiment -> experiment.get("noise"))
                .toList();
        boolean equal = shared.is("equal")
                || !shared.present() && !own.isEmpty() && own.stream().allMatch(noise -> noise.is("equal"));
        for (Node noise : own) {
            if (noise.present() && noise.is("equal") != equal) {
                noise.error(
                        "'noise: equal' is one level for the whole study: give it at the top level, and no other levels");
            }
        }
        return equal;
    }

    /** The levels of an experiment. One level with no channel stands for all of the given ones. */
    Map<Channel, Noise> read(Node own, Collection<Channel> measured) {
        Map<Channel, Noise> levels = new LinkedHashMap<>(shared.isText() ? levels(shared, measured) : sharedLevels);
        levels.putAll(levels(own, measured));
        return levels;
    }

    /** The channels of a planned experiment: a list of them, or a map with their levels. */
    Map<Channel, Noise> planned(Node measure) {
        if (measure.isMap()) {
            return levels(measure, List.of());
        }
        Map<Channel, Noise> levels = new LinkedHashMap<>();
        for (Node name : measure.items()) {
            channels.find(name, name.text())
                    .ifPresent(channel -> levels.put(channel, sharedLevels.getOrDefault(channel, Noise.ESTIMATED)));
        }
        return levels;
    }

    private Map<Channel, Noise> levels(Node node, Collection<Channel> measured) {
        Map<Channel, Noise> levels = new LinkedHashMap<>();
        if (node.isText() && !node.is("equal")) {
            if (node.text().matches("[^+]*%.*")) {
                measured.forEach(channel -> levels.put(channel, level(node, channel)));
            } else {
                node.error("'noise' takes 'equal', a share such as 2 %, or a level per channel, as in {c(A): 0.01}");
            }
        } else if (!node.isText()) {
            for (Node entry : node.entries()) {
                channels.find(entry, entry.key()).ifPresent(channel -> {
                    if (levels.put(channel, level(entry, channel)) != null) {
                        entry.error("the noise of " + channel.name() + " is given twice");
                    }
                });
            }
        }
        return levels;
    }

    private Noise level(Node node, Channel channel) {
        if (node.is("exact")) {
            return Noise.EXACT;
        }
        if (node.text().isEmpty() || node.is("fit")) {
            return Noise.ESTIMATED;
        }
        double absolute = 0;
        double ofMax = 0;
        double relative = 0;
        for (String term : node.text().split("(?<![\\d.][eE])\\+", -1)) {
            Matcher share = SHARE.matcher(term.strip());
            if (!share.matches()) {
                absolute += Quantities.notNegative(node, absolute(node, quantities.quantity(node, term), channel));
                continue;
            }
            double percent = quantities.value(node, quantities.quantity(node, share.group(1)), Dimension.NONE);
            double part = Quantities.notNegative(node, percent) / 100;
            ofMax += share.group(2) == null ? 0 : part;
            relative += share.group(2) == null ? part : 0;
        }
        if (absolute + ofMax + relative == 0) {
            node.error("the noise of " + channel.name() + " must be positive; write 'exact' for a channel with none");
        }
        return new Noise(Noise.Kind.STATED, absolute, ofMax, relative);
    }

    private double absolute(Node node, Quantity quantity, Channel channel) {
        return switch (channel.kind()) {
            case CONCENTRATION -> quantities.value(node, quantity, Dimension.CONCENTRATION);
            case AMOUNT, UPTAKE -> quantities.value(node, quantity, Dimension.AMOUNT);
            case PRESSURE -> quantities.value(node, quantity, Dimension.PRESSURE);
            case HEAT_FLOW -> quantities.value(node, quantity, Dimension.POWER);
            case HEAT -> quantities.value(node, quantity, Dimension.ENERGY);
            default -> quantity.in(quantities.units());
        };
    }
}
