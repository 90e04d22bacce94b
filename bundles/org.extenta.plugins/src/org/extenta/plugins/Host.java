package org.extenta.plugins;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.osgi.container.ModuleRevisionBuilder.GenericInfo;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Filter;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.resource.Namespace;

/** What the running Extenta offers to plug-ins, without the plug-ins themselves. */
final class Host {
    /** Starts the location of each bundle from the plug-in folder. */
    static final String PLUGIN_LOCATION = "plug-in:";

    private static final Pattern TERM = Pattern.compile("(\\(!)?\\(([\\w.-]+)([<>]?=)([^()]*)\\)");

    private final List<Bundle> bundles = new ArrayList<>();
    private final Map<String, String> system = new HashMap<>();

    Host(BundleContext context) {
        for (String key : List.of("osgi.os", "osgi.ws", "osgi.arch")) {
            system.put(key, String.valueOf(context.getProperty(key)));
        }
        for (Bundle bundle : context.getBundles()) {
            if (!bundle.getLocation().startsWith(PLUGIN_LOCATION)) {
                bundles.add(bundle);
            }
        }
    }

    /** Refuses a jar that is part of Extenta, or that needs what neither Extenta nor the companions offer. */
    void check(PluginJar jar, List<PluginJar> companions) throws Unusable {
        if (has(jar.name()) && (jar.name().startsWith("org.extenta.") || has(jar))) {
            throw new Unusable(jar.name() + " is part of Extenta already");
        }
        List<String> lacking = new ArrayList<>();
        for (GenericInfo need : jar.requirements()) {
            Map<String, String> directives = need.getDirectives();
            boolean binding = directives.getOrDefault("resolution", "mandatory").equals("mandatory")
                    && directives.getOrDefault("effective", "resolve").equals("resolve");
            String filter = directives.getOrDefault(Namespace.REQUIREMENT_FILTER_DIRECTIVE, "");
            if (binding && !filter.isEmpty() && !met(need.getNamespace(), filter(filter), companions)) {
                lacking.add(inWords(need.getNamespace(), filter));
            }
        }
        if (!lacking.isEmpty()) {
            String more = lacking.size() > 1 ? ", and " + (lacking.size() - 1) + " more" : "";
            throw new Unusable("it needs what this Extenta lacks: " + lacking.getFirst() + more);
        }
    }

    /** Whether a filter such as {@code (osgi.os=linux)} holds here. */
    boolean runsOn(String filter) {
        try {
            return filter(filter).matches(system);
        } catch (Unusable e) {
            return false;
        }
    }

    boolean has(String symbolicName) {
        return bundles.stream().anyMatch(bundle -> symbolicName.equals(bundle.getSymbolicName()));
    }

    private boolean has(PluginJar jar) {
        return bundles.stream()
                .anyMatch(bundle -> jar.name().equals(bundle.getSymbolicName())
                        && jar.version().equals(bundle.getVersion()));
    }

    /** Whether a bundle has a capability whose attributes pass the test. */
    boolean offers(String namespace, Predicate<Map<String, Object>> test) {
        for (Bundle bundle : bundles) {
            for (BundleCapability capability :
                    bundle.adapt(BundleRevision.class).getDeclaredCapabilities(namespace)) {
                if (test.test(capability.getAttributes())) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean met(String namespace, Filter filter, List<PluginJar> companions) {
        return offers(namespace, filter::matches)
                || companions.stream()
                        .flatMap(companion -> companion.capabilities().stream())
                        .anyMatch(offer ->
                                offer.getNamespace().equals(namespace) && filter.matches(offer.getAttributes()));
    }

    private static Filter filter(String text) throws Unusable {
        try {
            return FrameworkUtil.createFilter(text);
        } catch (InvalidSyntaxException e) {
            throw new Unusable("its manifest has a faulty filter: " + text);
        }
    }

    /** Turns {@code (&(osgi.wiring.package=a)(version>=2.0.0))} into "package a from version 2.0.0". */
    private static String inWords(String namespace, String filter) {
        StringJoiner words = new StringJoiner(" ");
        if (namespace.startsWith("osgi.wiring.")) {
            words.add(namespace.endsWith("package") ? "package" : "bundle");
        }
        for (Matcher term = TERM.matcher(filter); term.find(); ) {
            boolean negated = term.group(1) != null;
            words.add(
                    switch (term.group(3)) {
                        case ">=" -> negated ? "and below" : "from version";
                        case "<=" -> negated ? "above version" : "up to";
                        default -> "";
                    });
            words.add(term.group(4));
        }
        return words.toString().replaceAll(" +", " ").strip();
    }
}
