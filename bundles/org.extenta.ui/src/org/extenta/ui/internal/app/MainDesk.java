package org.extenta.ui.internal.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.extenta.ui.internal.Listeners;
import org.extenta.ui.internal.Preferences;
import org.extenta.ui.internal.Task;
import org.extenta.ui.internal.Tasks;
import org.extenta.ui.internal.Themes;
import org.extenta.ui.internal.study.OpenStudy;
import org.extenta.ui.internal.study.StudyServices;
import org.extenta.ui.kit.Desk;
import org.extenta.ui.kit.Sentences;
import org.extenta.ui.kit.Widgets;
import org.extenta.ui.page.Work;
import org.extenta.workspace.Recovery;
import org.extenta.workspace.StudyDocument;
import org.extenta.workspace.Workspace;
import org.osgi.framework.FrameworkUtil;

/** The workspace and the open studies of the window. They return at the next start. */
public final class MainDesk implements Desk {
    private static final int POLL_MILLIS = 2000;
    private static final int MESSAGE_MILLIS = 15_000;
    private static final int RECENT = 5;

    private final Tabs tabs;
    private final Tasks tasks;
    private final Themes themes;
    private final Preferences preferences;
    private final StudyServices services;
    private final Recovery recovery;
    private final Listeners coarse = new Listeners();
    private final Listeners fine = new Listeners();
    private final Runnable clearMessage = () -> status("");
    private Path workspace;
    private String message = "";
    private boolean open;

    MainDesk(Tabs tabs, Tasks tasks, Preferences preferences, Themes themes) {
        this.themes = themes;
        this.tabs = tabs;
        this.tasks = tasks;
        this.preferences = preferences;
        services = new StudyServices(this, tabs::shell, tasks, preferences);
        recovery = new Recovery(Platform.getStateLocation(FrameworkUtil.getBundle(MainDesk.class))
                .toPath()
                .resolve("unsaved"));
        workspace = recentWorkspaces().stream().findFirst().orElseGet(MainDesk::defaultWorkspace);
    }

    /** Opens what was open before, what a crash left unsaved, and then the given studies or workspace. */
    void start(List<Path> given) {
        tabs.watch(this::changed, study -> {
            study.close();
            changed();
        });
        Optional<Path> folder =
                given.stream().filter(Files::isDirectory).findFirst().filter(other -> !other.equals(workspace));
        folder.ifPresentOrElse(this::turnTo, this::reopen);
        try {
            recovery.pending().forEach(this::open);
        } catch (IOException e) {
            status("Unsaved edits could not be looked for: " + Sentences.of(e));
        }
        open = true;
        given.stream().filter(Files::isRegularFile).forEach(this::open);
        changed();
        poll();
    }

    /** Tells whether the window may close. */
    boolean shutDown() {
        if (!mayClose(studies())) {
            return false;
        }
        remember();
        open = false;
        studies().forEach(OpenStudy::close);
        tasks.running().forEach(Task::cancel);
        return true;
    }

    public boolean isStarted() {
        return open;
    }

    public StudyServices services() {
        return services;
    }

    public Shell shell() {
        return tabs.shell();
    }

    public List<OpenStudy> studies() {
        return tabs.studies();
    }

    public Optional<OpenStudy> active() {
        return tabs.active();
    }

    public Optional<OpenStudy> find(Path file) {
        Path wanted = file.toAbsolutePath().normalize();
        return studies().stream().filter(study -> study.file().equals(wanted)).findFirst();
    }

    @Override
    public Optional<Path> activeStudy() {
        return active().map(OpenStudy::file);
    }

    /** The workspace, whose folder is made when the first study goes into it. */
    public Workspace folder() {
        return new Workspace(workspace);
    }

    @Override
    public Optional<Path> workspace() {
        return Optional.of(workspace).filter(Files::isDirectory);
    }

    /** The latest first. */
    public List<Path> recentWorkspaces() {
        return preferences.list("workspaces").stream()
                .map(Path::of)
                .filter(Files::isDirectory)
                .toList();
    }

    @Override
    public void openWorkspace(Path folder) {
        if (folder.toAbsolutePath().normalize().equals(workspace) || close(studies())) {
            turnTo(folder.toAbsolutePath().normalize());
        }
    }

    @Override
    public void open(Path file) {
        if (find(file).isEmpty()) {
            try {
                add(file, "model");
            } catch (IOException e) {
                MessageDialog.openError(shell(), "Open Study", Widgets.literal(Sentences.of(e)));
            }
        }
        find(file).ifPresent(tabs::show);
    }

    public boolean save(OpenStudy study) {
        boolean saved = study.save();
        if (saved) {
            status("Saved " + study.file() + ".");
            changed();
        }
        return saved;
    }

    @Override
    public boolean saveAll() {
        return studies().stream().filter(OpenStudy::dirty).allMatch(this::save);
    }

    /** Closes tabs, unless the user thinks better of it. */
    public boolean close(List<OpenStudy> studies) {
        boolean agreed = mayClose(studies);
        if (agreed) {
            studies.forEach(tabs::remove);
        }
        return agreed;
    }

    /** Asks whether to save the edits, and does so. */
    boolean mayClose(List<OpenStudy> studies) {
        List<OpenStudy> dirty = studies.stream().filter(OpenStudy::dirty).toList();
        if (dirty.isEmpty()) {
            return true;
        }
        String names = dirty.stream().map(study -> "“" + study.name() + "”").collect(Collectors.joining(", "));
        int answer = MessageDialog.open(
                MessageDialog.QUESTION,
                shell(),
                "Unsaved Edits",
                "Save your edits to " + Widgets.literal(names) + " before closing?",
                SWT.NONE,
                "&Save",
                "&Don't Save",
                "Cancel");
        return answer == 0 ? dirty.stream().allMatch(this::save) : answer == 1;
    }

    public void showPart(String id) {
        tabs.show(id);
    }

    public void nextTab() {
        tabs.next();
    }

    public void turnPage(int steps) {
        tabs.activeTab().ifPresent(tab -> tab.turn(steps));
    }

    @Override
    public void refresh() {
        studies().forEach(OpenStudy::poll);
        changed();
    }

    @Override
    public void themed(Composite part, Consumer<Composite> builder) {
        themes.build(part, builder);
    }

    public String message() {
        return message;
    }

    @Override
    public void status(String text) {
        message = text;
        if (!text.isEmpty()) {
            Display.getCurrent().timerExec(MESSAGE_MILLIS, clearMessage);
        }
        fine.fire();
    }

    @Override
    public <T> void background(String label, Work<T> work, Consumer<T> done) {
        tasks.start(
                label,
                work,
                done,
                failure -> MessageDialog.openError(shell(), label, Widgets.literal(Sentences.of(failure))));
    }

    @Override
    public void listen(Control owner, Runnable listener) {
        coarse.add(owner, listener);
    }

    /** Like {@link #listen}, but also for every edit, reading, run and message. */
    public void watch(Control owner, Runnable listener) {
        fine.add(owner, listener);
    }

    private void add(Path file, String page) throws IOException {
        tabs.add(new OpenStudy(StudyDocument.open(file, recovery), page, services, study -> {
            tabs.markDirty(study);
            fine.fire();
        }));
    }

    private void reopen() {
        for (String line : preferences.list("studies")) {
            String[] pageAndFile = line.split("\t", 2);
            try {
                add(Path.of(pageAndFile[1]), pageAndFile[0]);
            } catch (IOException e) {
                status(Sentences.of(e));
            }
        }
        find(Path.of(preferences.get("studies.active", ""))).ifPresent(tabs::show);
    }

    private void turnTo(Path folder) {
        workspace = folder;
        preferences.put(
                "workspaces",
                Stream.concat(Stream.of(folder), recentWorkspaces().stream())
                        .distinct()
                        .limit(RECENT)
                        .map(Path::toString)
                        .toList());
        changed();
    }

    private void changed() {
        if (open) {
            remember();
            coarse.fire();
            fine.fire();
        }
    }

    private void remember() {
        preferences.put(
                "studies",
                studies().stream()
                        .map(study -> study.page() + "\t" + study.file())
                        .toList());
        preferences.put("studies.active", activeStudy().map(Path::toString).orElse(""));
    }

    private void poll() {
        if (open && shell() instanceof Shell window && !window.isDisposed()) {
            studies().forEach(OpenStudy::poll);
            Display.getCurrent().timerExec(POLL_MILLIS, this::poll);
        }
    }

    private static Path defaultWorkspace() {
        Path home = Path.of(System.getProperty("user.home"));
        return (Files.isDirectory(home.resolve("Documents")) ? home.resolve("Documents") : home).resolve("Extenta");
    }
}
