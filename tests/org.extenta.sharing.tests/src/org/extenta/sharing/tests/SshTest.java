package org.extenta.sharing.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.util.List;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.config.keys.writer.openssh.OpenSSHKeyEncryptionContext;
import org.apache.sshd.common.config.keys.writer.openssh.OpenSSHKeyPairResourceWriter;
import org.apache.sshd.common.keyprovider.KeyPairProvider;
import org.apache.sshd.server.SshServer;
import org.apache.sshd.server.command.AbstractCommandSupport;
import org.eclipse.jgit.transport.ReceivePack;
import org.eclipse.jgit.transport.UploadPack;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SshTest extends Served {
    private SshServer server;
    private String address;

    private final class GitCommand extends AbstractCommandSupport {
        GitCommand(String command) {
            super(command, null);
        }

        @Override
        public void run() {
            try (UploadPack upload = new UploadPack(repository)) {
                if (getCommand().startsWith("git-upload-pack")) {
                    upload.upload(getInputStream(), getOutputStream(), getErrorStream());
                } else {
                    new ReceivePack(repository).receive(getInputStream(), getOutputStream(), getErrorStream());
                }
                onExit(0);
            } catch (IOException e) {
                onExit(1, e.toString());
            }
        }
    }

    private static KeyPair newKey() throws Exception {
        return KeyPairGenerator.getInstance("EC").generateKeyPair();
    }

    @BeforeEach
    void startServer() throws Exception {
        server = SshServer.setUpDefaultServer();
        server.setHost("127.0.0.1");
        server.setKeyPairProvider(KeyPairProvider.wrap(newKey()));
        server.setPasswordAuthenticator((user, password, session) -> password.equals(PASSWORD));
        server.setPublickeyAuthenticator((user, key, session) -> false);
        server.setCommandFactory((channel, command) -> new GitCommand(command));
        server.start();
        address = "ssh://chemist@127.0.0.1:" + server.getPort() + "/lab.git";
        one.trusting = true;
    }

    @AfterEach
    void stopServer() throws IOException {
        server.stop(true);
    }

    @Test
    void oneLogsInWithAPasswordAndTheOtherWithAProtectedKey() throws Exception {
        KeyPair key = KeyUtils.generateKeyPair(KeyPairProvider.SSH_ED25519, 256);
        OpenSSHKeyEncryptionContext protection = new OpenSSHKeyEncryptionContext();
        protection.setCipherType("256");
        protection.setPassword("phrase");
        try (OutputStream out = Files.newOutputStream(
                Files.createDirectories(two.home().resolve(".ssh")).resolve("id_ed25519"))) {
            OpenSSHKeyPairResourceWriter.INSTANCE.writePrivateKey(key, "", protection, out);
        }
        server.setPublickeyAuthenticator((user, offered, session) -> KeyUtils.compareKeys(offered, key.getPublic()));
        one.passwords.addAll(List.of(PASSWORD, PASSWORD));
        two.passwords.addAll(List.of("phrase", "phrase"));
        two.trusting = true;
        assertEditsTravel(address);
        assertEquals(
                1,
                one.questions.stream()
                        .filter(question -> question.contains("SHA256:"))
                        .count(),
                one.questions.toString());
    }

    @Test
    void anUnknownOrChangedServerGetsNoPassword() throws Exception {
        two.passwords.add(PASSWORD);
        assertEquals(
                address + " could not be read: the server's key is not among your known hosts.",
                assertThrows(IOException.class, () -> two.cloning(address)).getMessage());
        one.passwords.addAll(List.of(PASSWORD, PASSWORD));
        one.sharing(address);
        server.setKeyPairProvider(KeyPairProvider.wrap(newKey()));
        assertTrue(assertThrows(IOException.class, one::sync).getMessage().contains("the server's key has changed"));
        assertEquals(List.of(1, 1), List.of(one.passwords.size(), two.passwords.size()));
    }

    @Test
    void aWrongPasswordAndAStoppedServerAreTold() throws Exception {
        one.passwords.add("wrong");
        assertEquals(
                address + " could not be read: the login is missing, wrong or lacks the right.",
                assertThrows(IOException.class, () -> one.sharing(address)).getMessage());
        server.stop(true);
        assertEquals(
                address + " could not be read: the server does not answer.",
                assertThrows(IOException.class, () -> one.sharing(address)).getMessage());
    }
}
