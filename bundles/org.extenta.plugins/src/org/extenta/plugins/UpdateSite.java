package org.extenta.plugins;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.extenta.model.InputException;
import org.extenta.model.Monitor;
import org.w3c.dom.Element;

/**
 * A p2 repository, simple or composite, read for its bundles. The p2 director is not used, because it changes the
 * installation, which need not be the user's to change.
 */
final class UpdateSite {
    private static final int MOST_CHILDREN = 100;
    private static final String CHECKSUM = "download.checksum.";

    private record Artifact(URI address, Map<String, String> properties) {}

    private final SiteAddress address;
    private final Host host;
    private final Downloads downloads;
    private final Set<SiteAddress> visited = new HashSet<>();
    private final List<SiteUnit> units = new ArrayList<>();
    private final Map<String, Artifact> artifacts = new HashMap<>();

    private UpdateSite(SiteAddress address, Host host, Downloads downloads) {
        this.address = address;
        this.host = host;
        this.downloads = downloads;
    }

    static UpdateSite read(SiteAddress address, Host host, Downloads downloads, Monitor monitor)
            throws InputException, IOException {
        UpdateSite site = new UpdateSite(address, host, downloads);
        monitor.progress("Reading the update site", 0);
        site.visit(address, monitor);
        site.units.sort((one, other) -> other.version().compareTo(one.version()));
        return site;
    }

    /** Newest first. */
    List<SiteUnit> units() {
        return units;
    }

    InputException refusal(String cause) {
        return address.refusal(cause);
    }

    /** Downloads bundles, and verifies the checksums that the site gives. */
    List<Path> fetch(List<SiteUnit> bundles, Monitor monitor) throws InputException, IOException {
        List<Path> files = new ArrayList<>();
        for (SiteUnit unit : bundles) {
            monitor.progress("Fetching " + unit.id(), (double) files.size() / bundles.size());
            Artifact artifact = artifacts.get(unit.id() + "_" + unit.version());
            Optional<Path> file = artifact == null ? Optional.empty() : downloads.fetch(artifact.address(), monitor);
            if (artifact == null || file.isEmpty()) {
                throw refusal("the site lists " + unit.id() + ", but lacks its jar");
            }
            if (!intact(file.get(), artifact.properties())) {
                throw refusal("the jar of " + unit.id() + " does not match the site's checksum");
            }
            files.add(file.get());
        }
        return files;
    }

    private void visit(SiteAddress site, Monitor monitor) throws InputException, IOException {
        if (!visited.add(site)) {
            return;
        }
        if (visited.size() > MOST_CHILDREN) {
            throw refusal("the site is made of more than " + MOST_CHILDREN + " others");
        }
        Optional<Element> content = SiteXml.read(site, "content", downloads, monitor);
        if (content.isPresent()) {
            SiteXml.all(content.get(), "unit").forEach(this::addUnit);
            addArtifacts(
                    site,
                    SiteXml.read(site, "artifacts", downloads, monitor)
                            .orElseThrow(() -> site.refusal("the site has no artifacts.jar or artifacts.xml")));
            return;
        }
        Element composite = SiteXml.read(site, "compositeContent", downloads, monitor)
                .orElseThrow(() -> site.refusal("this is no p2 update site: it has no content.jar or content.xml"));
        for (Element child : SiteXml.all(composite, "child")) {
            visit(site.child(child.getAttribute("location")), monitor);
        }
    }

    private void addUnit(Element unit) {
        try {
            units.add(SiteUnit.of(unit, host));
        } catch (IllegalArgumentException e) {
            // Not a bundle or a feature. Should anything need it, that is refused by name.
        }
    }

    private void addArtifacts(SiteAddress site, Element index) throws InputException {
        String layout = SiteXml.all(index, "rule").stream()
                .filter(rule -> rule.getAttribute("filter").replace(" ", "").equals("(&(classifier=osgi.bundle))"))
                .map(rule -> rule.getAttribute("output"))
                .findFirst()
                .orElse("${repoUrl}/plugins/${id}_${version}.jar");
        for (Element artifact : SiteXml.all(index, "artifact")) {
            Map<String, String> properties = new HashMap<>();
            SiteXml.all(artifact, "property")
                    .forEach(p -> properties.put(p.getAttribute("name"), p.getAttribute("value")));
            if (artifact.getAttribute("classifier").equals(SiteUnit.BUNDLE) && !properties.containsKey("format")) {
                String id = artifact.getAttribute("id");
                String version = artifact.getAttribute("version");
                String name =
                        layout.replace("${repoUrl}/", "").replace("${id}", id).replace("${version}", version);
                artifacts.put(id + "_" + version, new Artifact(site.resolve(name), properties));
            }
        }
    }

    private static boolean intact(Path file, Map<String, String> properties) throws IOException {
        for (String algorithm : List.of("sha-512", "sha-256", "sha-1", "md5")) {
            if (properties.containsKey(CHECKSUM + algorithm)) {
                try {
                    byte[] digest = MessageDigest.getInstance(algorithm).digest(Files.readAllBytes(file));
                    return HexFormat.of().formatHex(digest).equalsIgnoreCase(properties.get(CHECKSUM + algorithm));
                } catch (NoSuchAlgorithmException e) {
                    throw new IllegalStateException(e);
                }
            }
        }
        return true;
    }
}
