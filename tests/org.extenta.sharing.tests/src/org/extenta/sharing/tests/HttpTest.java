package org.extenta.sharing.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.Test;

class HttpTest extends Served {
    private static final InetSocketAddress LOOPBACK = new InetSocketAddress("127.0.0.1", 0);

    private GitOverHttp plainServer() throws IOException {
        return new GitOverHttp(HttpServer.create(LOOPBACK, 0), repository, PASSWORD);
    }

    private SSLContext selfSigned() throws Exception {
        Path file = lab.resolve("server.p12");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(), "-keystore", file.toString()));
        command.addAll(
                List.of("-genkeypair -keyalg EC -dname CN=lab -ext san=ip:127.0.0.1 -storepass storage".split(" ")));
        assertEquals(0, new ProcessBuilder(command).start().waitFor());
        KeyStore store = KeyStore.getInstance(file.toFile(), "storage".toCharArray());
        KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
        keys.init(store, "storage".toCharArray());
        TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
        trust.init(store);
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
        return context;
    }

    @Test
    void httpsWorksOnceTheCertificateIsTrusted() throws Exception {
        SSLContext context = selfSigned();
        HttpsServer https = HttpsServer.create(LOOPBACK, 0);
        https.setHttpsConfigurator(new HttpsConfigurator(context));
        SSLSocketFactory usual = HttpsURLConnection.getDefaultSSLSocketFactory();
        try (GitOverHttp server = new GitOverHttp(https, repository, PASSWORD)) {
            String address = "https://" + server.host() + "/lab.git";
            assertEquals(
                    address + " could not be read: Java does not trust the server's certificate.",
                    assertThrows(IOException.class, () -> one.sharing(address)).getMessage());
            assertEquals(List.of(), one.questions);

            HttpsURLConnection.setDefaultSSLSocketFactory(context.getSocketFactory());
            Stream.of(one, one, two, two).forEach(colleague -> colleague.passwords.add(PASSWORD));
            assertEditsTravel(address);
        } finally {
            HttpsURLConnection.setDefaultSSLSocketFactory(usual);
        }
    }

    @Test
    void aPasswordTypedIntoTheAddressIsUsedButNotKept() throws Exception {
        try (GitOverHttp server = plainServer()) {
            one.sharing("http://chemist:" + PASSWORD + "@" + server.host() + "/lab.git");
            assertEquals(
                    "http://" + server.host() + "/lab.git",
                    one.shared.address().orElseThrow().toString());
            assertFalse(one.holds(PASSWORD));
        }
    }

    @Test
    void aWrongPasswordIsAskedAgain() throws Exception {
        try (GitOverHttp server = plainServer()) {
            String address = "http://" + server.host() + "/lab.git";
            one.passwords.addAll(List.of("wrong", PASSWORD));
            one.sharing(address);
            assertEquals(List.of("http://" + server.host(), "again"), one.questions);
            two.passwords.add("wrong");
            assertEquals(
                    address + " could not be read: the login is missing, wrong or lacks the right.",
                    assertThrows(IOException.class, () -> two.cloning(address)).getMessage());
        }
    }

    @Test
    void withTheServerStoppedChangesAreStillRecorded() throws Exception {
        String address;
        try (GitOverHttp server = plainServer()) {
            address = "http://" + server.host() + "/lab.git";
            one.passwords.add(PASSWORD);
            one.sharing(address);
        }
        one.edit("50", "60");
        assertEquals(
                address + " could not be read: the server does not answer.",
                assertThrows(IOException.class, one::sync).getMessage());
        assertEquals(2, one.shared.history(one.folder, 9).size());
    }
}
