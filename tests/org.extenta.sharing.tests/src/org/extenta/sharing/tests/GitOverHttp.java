package org.extenta.sharing.tests;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.zip.GZIPInputStream;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.transport.PacketLineOut;
import org.eclipse.jgit.transport.ReceivePack;
import org.eclipse.jgit.transport.RefAdvertiser.PacketLineOutRefAdvertiser;
import org.eclipse.jgit.transport.UploadPack;

/** Serves one repository by Git's smart HTTP protocol, to whoever has the password. */
final class GitOverHttp implements AutoCloseable {
    private final HttpServer server;
    private final Repository repository;
    private final String password;

    GitOverHttp(HttpServer server, Repository repository, String password) {
        this.server = server;
        this.repository = repository;
        this.password = password;
        server.createContext("/", this::answer);
        server.start();
    }

    String host() {
        return "127.0.0.1:" + server.getAddress().getPort();
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            String expected = "Basic "
                    + Base64.getEncoder().encodeToString(("chemist:" + password).getBytes(StandardCharsets.UTF_8));
            if (!expected.equals(exchange.getRequestHeaders().getFirst("Authorization"))) {
                exchange.getRequestBody().readAllBytes();
                exchange.getResponseHeaders().add("WWW-Authenticate", "Basic realm=\"lab\"");
                exchange.sendResponseHeaders(401, -1);
                return;
            }
            String service = exchange.getRequestURI().toString().endsWith("git-upload-pack")
                    ? "git-upload-pack"
                    : "git-receive-pack";
            boolean opening = exchange.getRequestMethod().equals("GET");
            ByteArrayOutputStream body = new ByteArrayOutputStream();
            serve(
                    service,
                    opening,
                    "gzip".equals(exchange.getRequestHeaders().getFirst("Content-Encoding"))
                            ? new GZIPInputStream(exchange.getRequestBody())
                            : exchange.getRequestBody(),
                    body);
            exchange.getResponseHeaders()
                    .add("Content-Type", "application/x-" + service + (opening ? "-advertisement" : "-result"));
            exchange.sendResponseHeaders(200, 0);
            body.writeTo(exchange.getResponseBody());
        }
    }

    private void serve(String service, boolean opening, InputStream in, OutputStream out) throws IOException {
        PacketLineOut lines = new PacketLineOut(out);
        if (opening) {
            lines.writeString("# service=" + service + "\n");
            lines.end();
        }
        if (service.equals("git-upload-pack")) {
            try (UploadPack upload = new UploadPack(repository)) {
                upload.setBiDirectionalPipe(false);
                if (opening) {
                    upload.sendAdvertisedRefs(new PacketLineOutRefAdvertiser(lines));
                } else {
                    upload.upload(in, out, null);
                }
            }
            return;
        }
        ReceivePack receive = new ReceivePack(repository);
        receive.setBiDirectionalPipe(false);
        if (opening) {
            receive.sendAdvertisedRefs(new PacketLineOutRefAdvertiser(lines));
        } else {
            receive.receive(in, out, null);
        }
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
