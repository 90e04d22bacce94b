package org.extenta.ui.sharing;

import jakarta.inject.Inject;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.e4.core.di.annotations.Creatable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.extenta.model.Diagnostic;
import org.extenta.model.InputException;
import org.extenta.model.Place;
import org.extenta.sharing.Address;
import org.extenta.sharing.Conflict;
import org.extenta.sharing.SharedWorkspace;
import org.extenta.sharing.SyncReport;
import org.extenta.sharing.Version;
import org.extenta.ui.kit.Desk;
import org.extenta.ui.kit.Studies;
import org.extenta.ui.kit.Widgets;
import org.extenta.ui.page.Work;
import org.extenta.ui.sharing.FormDialog.Field;
import org.extenta.ui.sharing.FormDialog.Kind;
import org.extenta.workspace.Choice;
import org.extenta.workspace.Workspace;

/** Each sharing action: its dialog, its background job, and what the user is told after it. */
@Creatable
public final class Sharing {
    private static final String ADDRESS_HINT = "A folder, https://… or user@host:path";
    private static final Field MESSAGE = new Field("What you changed", Kind.TEXT, "", "Optional, for the history");
    private static final int WARNINGS_SHOWN = 12;

    private record Cloning(Address address, Path folder) {}

    private final Desk desk;
    private final WindowUser user;

    @Inject
    public Sharing(Desk desk, WindowUser user) {
        this.desk = desk;
        this.user = user;
    }

    Optional<SharedWorkspace> workspace() {
        return desk.workspace().map(folder -> new SharedWorkspace(new Workspace(folder), user));
    }

    void share(Shell shell) {
        withAddress(address -> share(shell, address));
    }

    private void share(Shell shell, Optional<Address> present) {
        SharedWorkspace shared = workspace().orElseThrow();
        String explanation =
                "Everything in " + shared.workspace().folder() + " will be shared, except hidden files.\n\n"
                        + "Name a new folder on your group's drive, or an empty repository on a Git server. Colleagues then clone that address.";
        FormDialog.Reader<Address> reader = texts -> {
            user.setName(texts.get(1));
            return Address.of(texts.get(0));
        };
        new FormDialog<>(
                        shell,
                        "Share Workspace",
                        explanation,
                        "Share",
                        reader,
                        new Field(
                                "Address",
                                Kind.FOLDER,
                                present.map(Address::toString).orElse(""),
                                ADDRESS_HINT),
                        user.nameField())
                .ask()
                .ifPresent(address -> change(
                        "Share",
                        monitor -> shared.share(address, "", monitor),
                        report -> finish(shell, shared, report, Map.of())));
    }

    void cloneWorkspace(Shell shell) {
        Path parent = desk.workspace().map(Path::getParent).orElse(user.home());
        FormDialog.Reader<Cloning> reader = texts -> {
            user.setName(texts.get(2));
            Address address = Address.of(texts.get(0));
            try {
                return new Cloning(address, parent.resolve(texts.get(1).strip()).resolve(address.name()));
            } catch (InvalidPathException e) {
                throw new InputException(Place.NOWHERE, "No folder can have the name " + texts.get(1) + ".");
            }
        };
        new FormDialog<>(
                        shell,
                        "Clone Workspace",
                        "Get your own copy of a workspace that a colleague has shared. It becomes a new folder, named after the address.",
                        "Clone",
                        reader,
                        new Field("Address", Kind.FOLDER, "", ADDRESS_HINT),
                        new Field("Put it in", Kind.FOLDER, parent.toString(), ""),
                        user.nameField())
                .ask()
                .ifPresent(cloning -> desk.background(
                        "Clone",
                        monitor -> new SharedWorkspace(new Workspace(cloning.folder()), user)
                                .cloneFrom(cloning.address(), monitor),
                        report -> {
                            desk.openWorkspace(cloning.folder());
                            tell(shell, "Cloned into " + cloning.folder() + ".", report.warnings());
                        }));
    }

    /** Offers to share a workspace that is not shared yet. */
    void sync(Shell shell) {
        withAddress(address -> {
            if (address.isEmpty()) {
                share(shell, address);
                return;
            }
            SharedWorkspace shared = workspace().orElseThrow();
            askMessage(
                            shell,
                            "Sync",
                            "Sends your changes to " + address.get()
                                    + ", and merges in those of your colleagues. Open studies are saved first.")
                    .ifPresent(message -> sync(shell, shared, message, Map.of()));
        });
    }

    private void sync(Shell shell, SharedWorkspace shared, String message, Map<Conflict, Choice> choices) {
        change(
                "Sync",
                monitor -> shared.sync(message, conflict -> Optional.ofNullable(choices.get(conflict)), monitor),
                report -> finish(shell, shared, report, choices));
    }

    private void finish(Shell shell, SharedWorkspace shared, SyncReport report, Map<Conflict, Choice> earlier) {
        if (report.conflicts().isEmpty()) {
            tell(shell, report.summary(), report.warnings());
            return;
        }
        Map<Conflict, Choice> choices = new HashMap<>(earlier);
        for (Conflict conflict : report.conflicts()) {
            Optional<Choice> choice = new SyncConflictDialog(shell, conflict).ask();
            if (choice.isEmpty()) {
                desk.status("Not synced. Both sides are kept, and the next sync asks again.");
                return;
            }
            choices.put(conflict, choice.get());
        }
        sync(shell, shared, "", choices);
    }

    void record(Shell shell) {
        SharedWorkspace shared = workspace().orElseThrow();
        askMessage(
                        shell,
                        "Record",
                        "Keeps all of " + shared.workspace().folder()
                                + " as a version that you can compare and restore. Nothing is sent.")
                .ifPresent(message -> change(
                        "Record Version",
                        monitor -> shared.record(message, monitor),
                        changed -> desk.status(
                                changed ? "Recorded a version." : "Nothing has changed since the last version.")));
    }

    /** @param later empty for the files as they are now */
    void compare(Shell shell, Path study, Version earlier, Optional<Version> later) {
        SharedWorkspace shared = workspace().orElseThrow();
        desk.background(
                "Compare",
                monitor -> shared.compare(study, earlier.id(), later.map(Version::id)),
                comparison -> new ComparisonDialog(
                                shell,
                                Studies.name(study),
                                caption(earlier),
                                later.map(Sharing::caption).orElse("Now, as saved"),
                                comparison)
                        .open());
    }

    void restore(Shell shell, Path file, Version version) {
        SharedWorkspace shared = workspace().orElseThrow();
        String question = "Bring back " + shared.workspace().nameOf(file)
                + (Workspace.isYaml(file.toString()) ? ", with its data and results," : "") + " as " + version.author()
                + " left it on " + version.date() + "?\n\nThe present state stays in the history.";
        if (new MessageDialog(
                                shell,
                                "Restore Version",
                                null,
                                Widgets.literal(question),
                                MessageDialog.QUESTION,
                                0,
                                "Restore",
                                "Cancel")
                        .open()
                == 0) {
            change(
                    "Restore",
                    monitor -> shared.restore(file, version.id(), monitor),
                    changes -> desk.status(
                            changes.isEmpty()
                                    ? "It already is as in that version."
                                    : "Restored the version of " + version.date() + "."));
        }
    }

    private void withAddress(Consumer<Optional<Address>> then) {
        SharedWorkspace shared = workspace().orElseThrow();
        desk.background("Look Up the Shared Copy", monitor -> shared.address(), address -> {
            if (workspace().equals(Optional.of(shared))) {
                then.accept(address);
            }
        });
    }

    private Optional<String> askMessage(Shell shell, String verb, String explanation) {
        FormDialog.Reader<String> reader = texts -> {
            user.setName(texts.get(1));
            return texts.get(0);
        };
        return new FormDialog<>(shell, verb + " Workspace", explanation, verb, reader, MESSAGE, user.nameField()).ask();
    }

    /** Saves first, and has the window look at the disk afterwards, however the work ends. */
    private <T> void change(String label, Work<T> work, Consumer<T> done) {
        Display display = Display.getCurrent();
        Work<T> refreshing = monitor -> {
            try {
                return work.run(monitor);
            } finally {
                if (!display.isDisposed()) {
                    display.asyncExec(desk::refresh);
                }
            }
        };
        if (desk.saveAll()) {
            desk.background(label, refreshing, done);
        }
    }

    private void tell(Shell shell, String summary, List<Diagnostic> warnings) {
        desk.status(summary);
        if (!warnings.isEmpty()) {
            String list = warnings.stream()
                    .limit(WARNINGS_SHOWN)
                    .map(warning -> "\n• " + warning)
                    .collect(Collectors.joining());
            String rest =
                    warnings.size() > WARNINGS_SHOWN ? "\n… and " + (warnings.size() - WARNINGS_SHOWN) + " more" : "";
            MessageDialog.openWarning(
                    shell,
                    "Not Everything Travels",
                    Widgets.literal(summary + " Take note of these files:\n" + list + rest));
        }
    }

    private static String caption(Version version) {
        return version.date() + ", " + version.author();
    }
}
