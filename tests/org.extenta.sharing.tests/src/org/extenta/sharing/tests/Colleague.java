package org.extenta.sharing.tests;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.extenta.model.InputException;
import org.extenta.model.Monitor;
import org.extenta.sharing.Address;
import org.extenta.sharing.SharedWorkspace;
import org.extenta.sharing.SyncReport;
import org.extenta.sharing.User;
import org.extenta.workspace.Choice;
import org.extenta.workspace.Workspace;

/** Someone with a workspace of their own, who gives set answers to a server. */
final class Colleague implements User {
    static final String STUDY = "pyrrole/study.yaml";
    static final String TEXT = """
            species: [A, B, C]
            reactions:
              R1: {equation: A + B -> C, rate: k1*c(A)}
              R2: {equation: 2 B -> C, rate: k2}
            experiments:
              run1:
                temperature: 50 degC  # jacket
                data:
                  - file: run1.csv
            """;

    final Path folder;
    final SharedWorkspace shared;
    final Deque<String> passwords = new ArrayDeque<>();
    final List<String> questions = new ArrayList<>();
    boolean trusting;

    private final String name;
    private final Path lab;

    Colleague(Path lab, String name) {
        this.lab = lab;
        this.name = name;
        folder = lab.resolve(name);
        shared = new SharedWorkspace(new Workspace(folder), this);
    }

    Colleague withStudy() throws IOException {
        write(STUDY, TEXT);
        write("pyrrole/run1.csv", "t,A\r\n0,1\r\n");
        return this;
    }

    Colleague sharing(Object address) throws IOException, InputException {
        shared.share(Address.of(address.toString()), "", Monitor.NONE);
        return this;
    }

    Colleague cloning(Object address) throws IOException, InputException {
        shared.cloneFrom(Address.of(address.toString()), Monitor.NONE);
        return this;
    }

    SyncReport sync() throws IOException, InputException {
        return shared.sync("", SharedWorkspace.UNDECIDED, Monitor.NONE);
    }

    SyncReport sync(Choice choice) throws IOException, InputException {
        return shared.sync("", conflict -> Optional.of(choice), Monitor.NONE);
    }

    Path write(String file, String text) throws IOException {
        Files.createDirectories(folder.resolve(file).getParent());
        return Files.writeString(folder.resolve(file), text);
    }

    String read(String file) throws IOException {
        return Files.readString(folder.resolve(file));
    }

    void edit(String from, String to) throws IOException {
        write(STUDY, read(STUDY).replace(from, to));
    }

    /** Stores a result of the study as it is now. */
    void run(String law, double constant) throws Exception {
        write("pyrrole/study.results/report.html", law);
        write("pyrrole/study.results/result.json", """
                {"format": 1, "rates": {"R1": {"law": "%s"}}, "fit": {"rss": 12.5},
                 "parameters": {"k1": {"value": %s, "stderr": 0.002, "unit": "1/min"}},
                 "provenance": {"version": "1.0.0", "inputs": {"study.yaml": "%s", "run1.csv": "%s"}}}
                """.formatted(law, constant, hash(STUDY), hash("pyrrole/run1.csv")));
    }

    private String hash(String file) throws Exception {
        return HexFormat.of()
                .formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(folder.resolve(file))));
    }

    /** Whether any file of the workspace, hidden ones too, has the text. */
    boolean holds(String text) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (Files.readString(file, StandardCharsets.ISO_8859_1).contains(text)) {
                    return true;
                }
            }
        }
        return false;
    }

    @Override
    public Optional<String> name() {
        return Optional.of(name);
    }

    @Override
    public Path home() {
        return lab.resolve("home of " + name);
    }

    @Override
    public Optional<Login> login(String server, boolean again) {
        return secret(again ? "again" : server).map(password -> new Login("chemist", password));
    }

    @Override
    public Optional<String> secret(String question) {
        questions.add(question);
        return Optional.ofNullable(passwords.poll());
    }

    @Override
    public boolean trusts(String question) {
        questions.add(question);
        return trusting;
    }
}
