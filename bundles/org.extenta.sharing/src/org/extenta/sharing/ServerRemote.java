package org.extenta.sharing;

import java.io.IOException;
import java.net.ConnectException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;
import org.eclipse.jgit.errors.NoRemoteRepositoryException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.EmptyProgressMonitor;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ProgressMonitor;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.transport.FetchResult;
import org.eclipse.jgit.transport.PushConnection;
import org.eclipse.jgit.transport.RefSpec;
import org.eclipse.jgit.transport.RemoteRefUpdate;
import org.eclipse.jgit.transport.SshTransport;
import org.eclipse.jgit.transport.TagOpt;
import org.eclipse.jgit.transport.Transport;
import org.eclipse.jgit.transport.sshd.SshdSessionFactory;
import org.eclipse.jgit.transport.sshd.SshdSessionFactoryBuilder;
import org.extenta.model.Monitor;
import org.extenta.workspace.SafeFiles;

/** A shared copy on a Git server. */
final class ServerRemote implements Remote {
    private static final int TIMEOUT_SECONDS = 30;

    private final Store store;
    private final Address address;
    private final User user;
    private final Credentials credentials;
    private final Monitor monitor;
    private final List<SshdSessionFactory> sessions = new ArrayList<>();

    ServerRemote(Store store, Address address, User user, Monitor monitor) {
        this.store = store;
        this.address = address;
        this.user = user;
        this.monitor = monitor;
        credentials = new Credentials(address, user);
    }

    @Override
    public Tip fetch() throws IOException {

        store.clearLock(Constants.FETCH_HEAD);
        store.clearLock(new Tip(store.branch(), Optional.empty()).tracking());
        try (Transport transport = open()) {
            FetchResult result =
                    transport.fetch(cancelling(), List.of(new RefSpec("+refs/heads/*:" + Store.TRACKING + "*")));
            monitor.checkCancelled();
            return Tip.among(result.getAdvertisedRefs(), store.branch());
        } catch (IOException e) {
            throw failure("could not be read", e);
        }
    }

    /** Talks to the connection itself, because {@link Transport#push} would run the pre-push hook. */
    @Override
    public boolean push(Tip tip, ObjectId version) throws IOException {
        ObjectId expected = tip.head().orElse(ObjectId.zeroId());
        RemoteRefUpdate update =
                new RemoteRefUpdate(store.repository(), null, version, tip.branch(), false, null, expected);
        try (Transport transport = open();
                PushConnection connection = transport.openPush()) {
            Ref now = connection.getRef(tip.branch());
            if (!expected.equals(now == null ? ObjectId.zeroId() : now.getObjectId())) {
                return false;
            }

            connection.push(cancelling(), Map.of(tip.branch(), update));
        } catch (IOException e) {
            throw failure("could not be written", e);
        }
        if (update.getStatus() == RemoteRefUpdate.Status.OK) {

            return true;
        }
        String reason = Objects.toString(update.getMessage(), "no reason was given");
        if (reason.contains("lock") || !fetch().equals(tip)) {
            return false;
        }
        throw failure("refused the changes", new IOException(reason));
    }

    /** Only the address is used: the workspace's settings for its remote could name programs to run. */
    private Transport open() throws IOException {
        Transport transport = Transport.open(store.repository(), address.uri());
        credentials.newConnection();
        transport.setCredentialsProvider(credentials);
        transport.setTimeout(TIMEOUT_SECONDS);
        transport.setCheckFetchedObjects(true);
        transport.setTagOpt(TagOpt.NO_TAGS);
        if (transport instanceof SshTransport ssh) {
            if (sessions.isEmpty()) {
                sessions.add(new SshdSessionFactoryBuilder()
                        .setHomeDirectory(user.home().toFile())
                        .setSshDirectory(user.home().resolve(".ssh").toFile())
                        .setPreferredAuthentications("publickey,keyboard-interactive,password")
                        .setConnectorFactory(null)
                        .build(null));
            }
            ssh.setSshSessionFactory(sessions.getFirst());
        }
        return transport;
    }

    private ProgressMonitor cancelling() {
        return new EmptyProgressMonitor() {
            @Override
            public boolean isCancelled() {
                return monitor.cancelled();
            }
        };
    }

    private IOException failure(String what, IOException e) {
        monitor.checkCancelled();
        return new Explained(
                address + " " + what + ": " + credentials.objection().orElseGet(() -> reason(e)) + ".", e);
    }

    private String reason(IOException e) {
        IOException deepest = e;
        for (Throwable cause = e; cause != null; cause = cause.getCause()) {
            String message = String.valueOf(cause.getMessage());
            if (cause instanceof UnknownHostException) {
                return "the server's name is unknown; check the address and the network";
            } else if (cause instanceof ConnectException
                    || cause instanceof SocketTimeoutException
                    || message.contains("Connection refused")) {
                return "the server does not answer";
            } else if (cause instanceof SSLException) {
                return "no secure connection could be made (" + message + ")";
            } else if (Stream.of("not authorized", "uthentication", "not permitted", "Cannot log in")
                    .anyMatch(message::contains)) {
                return "the login is missing, wrong or lacks the right";
            }
            deepest = cause instanceof IOException io ? io : deepest;
        }
        if (e instanceof NoRemoteRepositoryException) {
            return "no shared workspace is there";
        }
        return SafeFiles.reason(deepest).replaceAll("\\.$", "");
    }

    @Override
    public void close() {
        sessions.forEach(SshdSessionFactory::close);
    }
}
