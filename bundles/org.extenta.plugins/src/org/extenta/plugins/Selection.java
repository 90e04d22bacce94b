package org.extenta.plugins;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.extenta.model.InputException;
import org.osgi.framework.Version;
import org.osgi.framework.namespace.BundleNamespace;
import org.osgi.framework.namespace.PackageNamespace;

/** Chooses the bundles to take from an update site: those asked for, and what they need that Extenta lacks. */
final class Selection {
    private final UpdateSite site;
    private final Host host;
    private final Map<String, SiteUnit> chosen = new LinkedHashMap<>();

    Selection(UpdateSite site, Host host) {
        this.site = site;
        this.host = host;
    }

    /** @param id of a bundle or feature; empty for every plug-in for Extenta */
    List<SiteUnit> of(String id) throws InputException {
        List<SiteUnit> plugins = site.units().stream()
                .filter(unit -> unit.extendsExtenta() && !host.has(unit.id()))
                .toList();
        List<SiteUnit> wanted = id.isEmpty()
                ? plugins
                : site.units().stream()
                        .filter(unit -> unit.id().equals(id) || unit.id().equals(id + ".feature.group"))
                        .toList();
        for (SiteUnit unit : wanted) {
            choose(unit);
        }
        List<SiteUnit> bundles =
                chosen.values().stream().filter(SiteUnit::bundle).toList();
        if (bundles.isEmpty()) {
            String offered = plugins.stream().map(SiteUnit::id).distinct().collect(Collectors.joining(", "));
            throw site.refusal(
                    offered.isEmpty()
                            ? "the site has no plug-in that Extenta lacks"
                            : "the site has no plug-in '" + id + "'; it has " + offered);
        }
        return bundles;
    }

    private void choose(SiteUnit unit) throws InputException {
        if (chosen.putIfAbsent(unit.id(), unit) != null) {
            return;
        }
        for (SiteUnit.Need need : unit.needs()) {
            if (builtIn(need) || chosen.values().stream().anyMatch(need::isMetBy)) {
                continue;
            }
            Optional<SiteUnit> provider =
                    site.units().stream().filter(need::isMetBy).findFirst();
            if (provider.isPresent()) {
                choose(provider.get());
            } else if (!unit.bundle()) {
                // A bundle's needs are judged later, by its manifest and with the plug-ins that are installed.
                throw site.refusal(unit.id() + " needs " + need.name() + " " + need.range() + ", which the site lacks");
            }
        }
    }

    private boolean builtIn(SiteUnit.Need need) {
        if (need.name().matches("org\\.extenta\\.(core|workbench)\\.feature\\.feature\\.group|a\\.jre.*")) {
            return true;
        }
        boolean isPackage = need.namespace().equals(SiteUnit.PACKAGE);
        String namespace = isPackage ? PackageNamespace.PACKAGE_NAMESPACE : BundleNamespace.BUNDLE_NAMESPACE;
        return host.offers(
                namespace,
                offer -> need.name().equals(offer.get(namespace))
                        && offer.get(isPackage ? "version" : "bundle-version") instanceof Version version
                        && need.range().includes(version));
    }
}
