package org.extenta.plugins.tests;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Makes plug-in jars and other zip files. */
final class Jars {
    private Jars() {}

    /** A bundle that publishes one of the {@link Libraries}, and imports the API and the further packages. */
    static byte[] plugin(String name, String version, Class<?> library, String... imports) throws IOException {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        String further = Arrays.stream(imports).map(each -> "," + each).collect(Collectors.joining());
        entries.put(
                "META-INF/MANIFEST.MF",
                manifest(name, version, "Service-Component: library.xml\nImport-Package: org.extenta.spi" + further));
        entries.put("library.xml", """
                <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="%s">
                  <implementation class="%s"/>
                  <service><provide interface="org.extenta.spi.RateLawLibrary"/></service>
                </scr:component>
                """.formatted(name, library.getName()).getBytes(StandardCharsets.UTF_8));
        for (Class<?> type : List.of(Libraries.class, Libraries.Sound.class, library)) {
            String file = type.getName().replace('.', '/') + ".class";
            try (InputStream in = type.getResourceAsStream("/" + file)) {
                entries.put(file, in.readAllBytes());
            }
        }
        return zip(entries);
    }

    /** A bundle with nothing but a manifest. */
    static byte[] bare(String name, String version, String headers) throws IOException {
        return zip(Map.of("META-INF/MANIFEST.MF", manifest(name, version, headers)));
    }

    static byte[] zip(Map<String, byte[]> entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                out.putNextEntry(new ZipEntry(entry.getKey()));
                out.write(entry.getValue());
            }
        }
        return bytes.toByteArray();
    }

    private static byte[] manifest(String name, String version, String headers) {
        return "Manifest-Version: 1.0\nBundle-ManifestVersion: 2\nBundle-SymbolicName: %s\nBundle-Version: %s\n%s\n"
                .formatted(name, version, headers)
                .getBytes(StandardCharsets.UTF_8);
    }
}
