package org.extenta.plugins;

import java.util.ArrayList;
import java.util.List;
import org.osgi.framework.Version;
import org.osgi.framework.VersionRange;
import org.w3c.dom.Element;

/** An installable unit of a p2 repository: a bundle, a feature, or something that only groups others. */
record SiteUnit(String id, Version version, boolean bundle, List<Offer> offers, List<Need> needs) {
    static final String UNIT = "org.eclipse.equinox.p2.iu";
    static final String BUNDLE = "osgi.bundle";
    static final String PACKAGE = "java.package";

    record Offer(String namespace, String name, Version version) {}

    record Need(String namespace, String name, VersionRange range) {
        boolean isMetBy(SiteUnit unit) {
            return unit.offers().stream()
                    .anyMatch(offer -> offer.namespace().equals(namespace)
                            && offer.name().equals(name)
                            && range.includes(offer.version()));
        }
    }

    /** @throws IllegalArgumentException if its versions are not OSGi's, as those of a category may not be */
    static SiteUnit of(Element unit, Host host) {
        List<Offer> offers = new ArrayList<>();
        for (Element offer : SiteXml.all(unit, "provided")) {
            if (matters(offer)) {
                offers.add(new Offer(offer.getAttribute("namespace"), offer.getAttribute("name"), version(offer)));
            }
        }
        List<Need> needs = new ArrayList<>();
        for (Element need : SiteXml.all(unit, "required")) {
            if (matters(need) && !need.getAttribute("optional").equals("true") && appliesHere(need, host)) {
                String range = need.getAttribute("range");
                needs.add(new Need(
                        need.getAttribute("namespace"),
                        need.getAttribute("name"),
                        new VersionRange(range.isEmpty() ? "0" : range)));
            }
        }
        boolean bundle = offers.stream().anyMatch(offer -> offer.namespace().equals(BUNDLE));
        return new SiteUnit(unit.getAttribute("id"), version(unit), bundle, offers, needs);
    }

    static Version version(Element element) {
        return Version.parseVersion(element.getAttribute("version"));
    }

    /** Whether it is a bundle that builds on Extenta. */
    boolean extendsExtenta() {
        return bundle && needs.stream().anyMatch(need -> need.name().startsWith("org.extenta."));
    }

    private static boolean matters(Element capability) {
        return List.of(UNIT, BUNDLE, PACKAGE).contains(capability.getAttribute("namespace"));
    }

    /** A filter keeps a need to one system, or to an installation of sources or features. */
    private static boolean appliesHere(Element need, Host host) {
        return SiteXml.all(need, "filter").stream()
                .allMatch(filter -> host.runsOn(filter.getTextContent().strip()));
    }
}
