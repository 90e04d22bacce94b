package org.extenta.plugins;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.extenta.model.InputException;
import org.extenta.model.Monitor;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads the indexes of a p2 repository. */
final class SiteXml {
    private SiteXml() {}

    /** The root of an index such as {@code content}, from its jar or its plain file; empty if the site has neither. */
    static Optional<Element> read(SiteAddress site, String index, Downloads downloads, Monitor monitor)
            throws InputException, IOException {
        Optional<Path> packed = downloads.fetch(site.resolve(index + ".jar"), monitor);
        Optional<Path> file = packed.isPresent() ? packed : downloads.fetch(site.resolve(index + ".xml"), monitor);
        if (file.isEmpty()) {
            return Optional.empty();
        }
        try {
            return Optional.of(
                    parse(packed.isPresent() ? unpack(file.get(), index + ".xml") : Files.readAllBytes(file.get())));
        } catch (IOException | SAXException | ParserConfigurationException e) {
            throw site.refusal("the site's index '" + index + "' is damaged: " + e.getMessage());
        }
    }

    /** The elements with a tag, at any depth. */
    static List<Element> all(Element parent, String tag) {
        NodeList nodes = parent.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .toList();
    }

    private static byte[] unpack(Path jar, String name) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            ZipEntry entry = zip.getEntry(name);
            if (entry == null) {
                throw new IOException("it holds no " + name);
            }
            return zip.getInputStream(entry).readNBytes((int) Downloads.LIMIT);
        }
    }

    private static Element parse(byte[] xml) throws IOException, SAXException, ParserConfigurationException {
        DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
        factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
        DocumentBuilder builder = factory.newDocumentBuilder();
        builder.setErrorHandler(new DefaultHandler());
        return builder.parse(new ByteArrayInputStream(xml)).getDocumentElement();
    }
}
