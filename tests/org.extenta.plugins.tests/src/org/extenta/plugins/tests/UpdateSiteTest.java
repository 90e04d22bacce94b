package org.extenta.plugins.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.extenta.model.Monitor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A site with a plug-in in two versions, a library that it needs, one that it does not, and a feature. */
class UpdateSiteTest extends PluginFixture {
    private static final List<String> BOTH = List.of("lab 1.2.0 ACTIVE", "tools 1.0.0 ACTIVE");
    private static final String NEEDS = """
            <required namespace='java.package' name='org.extenta.spi' range='[1.0.0,2.0.0)'/>
            <required namespace='java.package' name='org.tools' range='0.0.0'/>
            <required namespace='osgi.bundle' name='unused' range='0.0.0' optional='true'/>
            """;

    private final Map<String, byte[]> files = new LinkedHashMap<>();
    private final StringBuilder units = new StringBuilder();
    private final StringBuilder artifacts = new StringBuilder();

    @BeforeEach
    void publish() throws Exception {
        bundle("lab", "1.0.0", Jars.plugin("lab", "1.0.0", Libraries.Stillborn.class, "org.tools"), NEEDS);
        bundle("lab", "1.2.0", Jars.plugin("lab", "1.2.0", Libraries.Sound.class, "org.tools"), NEEDS);
        bundle("tools", "1.0.0", Jars.bare("tools", "1.0.0", "Export-Package: org.tools"), "");
        bundle("unused", "1.0.0", Jars.bare("unused", "1.0.0", ""), "");
        units.append("""
                <unit id='kit.feature.group' version='3.0.0'><requires>
                  <required namespace='org.eclipse.equinox.p2.iu' name='lab' range='[1.2.0,1.2.0]'/>
                  <required namespace='org.eclipse.equinox.p2.iu' name='kit.feature.jar' range='[3.0.0,3.0.0]'>
                    <filter>(org.eclipse.update.install.features=true)</filter>
                  </required>
                </requires></unit>
                """);
        files.put("content.jar", Jars.zip(Map.of("content.xml", repository(units))));
        files.put("artifacts.xml", repository(artifacts));
    }

    private void bundle(String id, String version, byte[] jar, String needs) throws Exception {
        files.put("plugins/" + id + "_" + version + ".jar", jar);
        units.append("""
                <unit id='%1$s' version='%2$s'>
                  <provides>
                    <provided namespace='org.eclipse.equinox.p2.iu' name='%1$s' version='%2$s'/>
                    <provided namespace='osgi.bundle' name='%1$s' version='%2$s'/>
                    <provided namespace='java.package' name='org.%1$s' version='0.0.0'/>
                  </provides>
                  <requires>%3$s</requires>
                </unit>
                """.formatted(id, version, needs));
        artifacts.append("""
                <artifact classifier='osgi.bundle' id='%s' version='%s'>
                  <properties><property name='download.checksum.sha-256' value='%s'/></properties>
                </artifact>
                """.formatted(
                id,
                version,
                HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(jar))));
    }

    private static byte[] repository(CharSequence body) {
        return ("<repository>" + body + "</repository>").getBytes(StandardCharsets.UTF_8);
    }

    private Path site() throws IOException {
        Path site = scratch.resolve("update site").resolve("1.2");
        Files.createDirectories(site.resolve("plugins"));
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Files.write(site.resolve(file.getKey()), file.getValue());
        }
        return site;
    }

    private List<String> installed(Object source, String id) throws Exception {
        start().install(source.toString(), id, Monitor.NONE);
        return states(start());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "lab", "kit"})
    void theNewestVersionComesWithWhatItNeeds(String id) throws Exception {
        assertEquals(BOTH, installed(site(), id));
        assertEquals(List.of("sound"), libraries());
    }

    @Test
    void aSiteMayBeAZipFile() throws Exception {
        assertEquals(BOTH, installed(Files.write(scratch.resolve("my site.zip"), Jars.zip(files)), ""));
    }

    @Test
    void aCompositeSiteIsFetchedFromAServer() throws Exception {
        Path root = site().getParent();
        Files.write(root.resolve("compositeContent.xml"), repository("<child location='1.2'/><child location='.'/>"));
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.createContext("/", exchange -> {
            Path file = root.resolve(exchange.getRequestURI().getPath().substring(1));
            exchange.sendResponseHeaders(Files.exists(file) ? 200 : 404, 0);
            if (Files.exists(file)) {
                Files.copy(file, exchange.getResponseBody());
            }
            exchange.close();
        });
        server.start();
        try {
            assertEquals(
                    BOTH, installed("http://127.0.0.1:" + server.getAddress().getPort(), ""));
        } finally {
            server.stop(0);
        }
    }

    @Test
    void oneDamagedJarKeepsAllOut() throws Exception {
        files.put("plugins/tools_1.0.0.jar", Jars.bare("tools", "1.0.0", "Export-Package: org.tools,org.more"));
        assertEquals("the jar of tools does not match the site's checksum", refusal(site(), ""));
        assertEquals(List.of(), states(start()));
    }

    @Test
    void whatIsNotThereIsNamed() throws Exception {
        assertEquals("the site has no plug-in 'lap'; it has lab", refusal(site(), "lap"));
        assertEquals("this is no p2 update site: it has no content.jar or content.xml", refusal(scratch, ""));
        Files.delete(site().resolve("plugins/tools_1.0.0.jar"));
        assertEquals("the site lists tools, but lacks its jar", refusal(scratch.resolve("update site/1.2"), ""));
    }

    @Test
    void anIndexThatIsCutShortIsRefused() throws Exception {
        files.put("artifacts.xml", Arrays.copyOf(files.get("artifacts.xml"), 200));
        assertTrue(refusal(site(), "").startsWith("the site's index 'artifacts' is damaged"));
    }

    @Test
    void anAddressOfAnotherKindIsRefusedBeforeAnythingIsFetched() {
        assertEquals("an update site needs an https address, since code comes from it", refusal("svn:/site", ""));
    }
}
