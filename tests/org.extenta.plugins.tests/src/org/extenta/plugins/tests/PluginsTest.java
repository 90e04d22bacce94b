package org.extenta.plugins.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.extenta.model.InputException;
import org.extenta.model.Monitor;
import org.extenta.plugins.Plugins;
import org.junit.jupiter.api.Test;

class PluginsTest extends PluginFixture {
    private Path jar(byte[] bytes) throws IOException {
        return Files.write(Files.createTempFile(scratch, "download", ".jar"), bytes);
    }

    private void install(byte[] bytes) throws Exception {
        start().install(jar(bytes).toString(), "", Monitor.NONE);
    }

    private void drop(String name, byte[] bytes) throws IOException {
        Files.write(Files.createDirectories(folder()).resolve(name), bytes);
    }

    @Test
    void aPluginWorksFromTheNextStartUntilItIsDisabledOrRemoved() throws Exception {
        Plugins first = start();
        first.install(jar(Jars.plugin("lab", "1.0.0", Libraries.Sound.class)).toString(), "", Monitor.NONE);
        assertEquals(List.of("lab 1.0.0 WAITING"), states(first));
        assertEquals(List.of(), libraries());

        assertEquals(List.of("lab 1.0.0 ACTIVE"), states(start()));
        assertEquals(List.of("sound"), libraries());

        start().setEnabled("lab", false);
        assertEquals(List.of("lab 1.0.0 DISABLED"), states(start()));
        assertEquals(List.of(), libraries());

        start().setEnabled("lab", true);
        assertEquals(List.of("lab 1.0.0 ACTIVE"), states(start()));

        start().remove("lab");
        assertEquals(List.of(), states(start()));
        assertEquals(List.of(), libraries());
        assertArrayEquals(new String[0], folder().toFile().list());
    }

    @Test
    void installingReplacesAnyOtherCopy() throws Exception {
        install(Jars.plugin("lab", "2.0.0", Libraries.Stillborn.class));
        install(Jars.plugin("lab", "1.0.0", Libraries.Stillborn.class));
        install(Jars.plugin("lab", "1.0.0", Libraries.Sound.class));
        assertEquals(List.of("lab 1.0.0 ACTIVE"), states(start()));
    }

    @Test
    void whatCannotWorkIsRefusedAndTheOldVersionStays() throws Exception {
        install(Jars.plugin("lab", "1.0.0", Libraries.Sound.class));
        assertEquals(
                "it needs what this Extenta lacks: package org.extenta.model from version 7.0.0 and below 8.0.0",
                refusal(
                        jar(Jars.plugin("lab", "2.0.0", Libraries.Sound.class, "org.extenta.model;version=\"[7,8)\"")),
                        ""));
        assertEquals(
                "it needs what this Extenta lacks: JavaSE 99",
                refusal(jar(Jars.bare("lab", "2.0.0", "Bundle-RequiredExecutionEnvironment: JavaSE-99")), ""));
        assertEquals(
                "org.extenta.spi is part of Extenta already", refusal(jar(Jars.bare("org.extenta.spi", "9", "")), ""));
        assertEquals("it is not a jar, or it is damaged", refusal(jar("<html>".getBytes(StandardCharsets.UTF_8)), ""));
        assertEquals(
                "it is a jar, but no plug-in: its manifest has no Bundle-SymbolicName",
                refusal(jar(Jars.zip(Map.of("a.txt", new byte[1]))), ""));
        assertEquals("no such file", refusal(scratch.resolve("absent.jar"), ""));
        assertEquals(List.of("lab 1.0.0 ACTIVE"), states(start()));
    }

    @Test
    void brokenPluginsAreNamedAndSkippedAndTheRestWork() throws Exception {
        drop("a.jar", Jars.plugin("a.stillborn", "1.0.0", Libraries.Stillborn.class));
        drop("b.jar", Jars.plugin("b.nameless", "1.0.0", Libraries.Nameless.class));
        drop("c.jar", Jars.plugin("c.sound", "1.1.0", Libraries.Sound.class));
        drop("c0.jar", Jars.plugin("c.sound", "1.0.0", Libraries.Sound.class));
        drop("d.jar", Jars.plugin("d.impostor", "1.0.0", Libraries.Sound.class));
        drop("e.jar", Jars.plugin("e.lonely", "1.0.0", Libraries.Sound.class, "org.absent"));
        drop("f.jar", Arrays.copyOf(Jars.plugin("f.cut", "1.0.0", Libraries.Sound.class), 300));
        assertEquals(
                List.of(
                        "a.stillborn: it failed to start: org.extenta.plugins.tests.Libraries$Stillborn:"
                                + " java.lang.IllegalStateException: no licence server",
                        "b.nameless: it failed to start: java.lang.UnsupportedOperationException: no id yet",
                        "c.sound: c.jar replaces it",
                        "d.impostor: its id 'sound' is taken by c.sound",
                        "e.lonely: it needs what this Extenta lacks: package org.absent",
                        "f.jar: it is not a jar, or it is damaged"),
                start().skipped().stream()
                        .map(each -> each.name() + ": " + each.problem())
                        .toList());
        assertEquals(List.of("sound"), libraries());
        start().remove("f.jar");
        assertFalse(Files.exists(folder().resolve("f.jar")));
    }

    @Test
    void aPluginMayUseALibraryThatIsInstalledBesideIt() throws Exception {
        install(Jars.bare("z.tools", "1.0.0", "Export-Package: org.tools"));
        install(Jars.plugin("lab", "1.0.0", Libraries.Sound.class, "org.tools"));
        assertEquals(List.of("lab 1.0.0 ACTIVE", "z.tools 1.0.0 ACTIVE"), states(start()));
        start().setEnabled("z.tools", false);
        assertEquals(List.of("lab 1.0.0 SKIPPED", "z.tools 1.0.0 DISABLED"), states(start()));
    }

    @Test
    void anUnknownNameIsRefusedWithTheKnownOnes() throws Exception {
        install(Jars.plugin("lab", "1.0.0", Libraries.Sound.class));
        assertEquals(
                "no plug-in '../lab' is installed; there are lab",
                assertThrows(InputException.class, () -> start().remove("../lab"))
                        .getMessage());
    }
}
