package org.extenta.ui.sharing;

import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.e4.core.di.annotations.Creatable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.extenta.sharing.User;
import org.extenta.ui.kit.Widgets;
import org.extenta.ui.sharing.FormDialog.Field;
import org.extenta.ui.sharing.FormDialog.Kind;
import org.osgi.service.prefs.BackingStoreException;

/** The user at the window, whom a background job may ask. Logins last until Extenta closes, in memory only. */
@Creatable
@Singleton
public final class WindowUser implements User {
    private static final String NAME_KEY = "author";

    private final Display display = Display.getCurrent();
    private final IEclipsePreferences preferences = InstanceScope.INSTANCE.getNode("org.extenta.ui.sharing");
    private final Map<String, Login> logins = new ConcurrentHashMap<>();

    @Override
    public Optional<String> name() {
        return Optional.of(preferences.get(NAME_KEY, "")).filter(name -> !name.isBlank());
    }

    Field nameField() {
        return new Field("Your name", Kind.TEXT, name().orElse(""), "Shown in the history; by default your login name");
    }

    void setName(String name) {
        preferences.put(NAME_KEY, name.strip());
        try {
            preferences.flush();
        } catch (BackingStoreException e) {
            ILog.of(WindowUser.class).warn("The name could not be saved", e);
        }
    }

    @Override
    public Optional<Login> login(String server, boolean again) {
        Optional<Login> known = Optional.ofNullable(logins.remove(server));
        String explanation = (again ? "That login was refused. " : "") + server
                + " asks who you are. Extenta forgets the password when it closes.";
        Optional<Login> login = known.filter(last -> !again)
                .or(() -> inWindow(shell -> new FormDialog<Login>(
                                shell,
                                "Log In",
                                explanation,
                                "Log In",
                                texts -> new Login(texts.get(0).strip(), texts.get(1)),
                                new Field(
                                        "User name",
                                        Kind.TEXT,
                                        known.map(last -> last.name()).orElse(""),
                                        ""),
                                new Field("Password or token", Kind.SECRET, "", ""))
                        .ask()));
        login.ifPresent(given -> logins.put(server, given));
        return login;
    }

    @Override
    public Optional<String> secret(String question) {
        return inWindow(shell -> new FormDialog<String>(
                        shell,
                        "Log In",
                        question,
                        "Log In",
                        texts -> texts.getFirst(),
                        new Field("Answer", Kind.SECRET, "", ""))
                .ask());
    }

    @Override
    public boolean trusts(String question) {
        return inWindow(shell -> new MessageDialog(
                                shell,
                                "Unknown Server",
                                null,
                                Widgets.literal(question),
                                MessageDialog.QUESTION,
                                1,
                                "Trust",
                                "Cancel")
                        .open()
                == 0);
    }

    private <T> T inWindow(Function<Shell, T> dialog) {
        return display.syncCall(
                () -> dialog.apply(Objects.requireNonNullElse(display.getActiveShell(), display.getShells()[0])));
    }
}
