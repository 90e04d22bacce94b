package org.extenta.ui.internal.commands;

import org.eclipse.core.runtime.Platform;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.jface.dialogs.MessageDialog;
import org.extenta.ui.internal.Preferences;
import org.extenta.ui.internal.Themes;
import org.extenta.ui.internal.app.Layout;
import org.extenta.ui.internal.app.MainDesk;
import org.osgi.framework.FrameworkUtil;

/** The handlers of the View, Tools and Help menus. */
@SuppressWarnings("restriction")
public final class ViewCommands {
    private ViewCommands() {}

    /** Brings a view to the front and gives it the focus. */
    public abstract static class Show {
        private final String id;

        Show(String name) {
            id = "org.extenta.ui.part." + name;
        }

        @Execute
        public void execute(MainDesk desk, Layout layout) {
            layout.setStudyOnly(false);
            desk.showPart(id);
        }
    }

    /** Shows the workspace tree. */
    public static final class ShowWorkspace extends Show {
        public ShowWorkspace() {
            super("workspace");
        }
    }

    /** Shows the Problems view. */
    public static final class ShowProblems extends Show {
        public ShowProblems() {
            super("problems");
        }
    }

    /** Shows the Progress view. */
    public static final class ShowProgress extends Show {
        public ShowProgress() {
            super("progress");
        }
    }

    /** Shows the Welcome tab. */
    public static final class ShowWelcome extends Show {
        public ShowWelcome() {
            super("welcome");
        }
    }

    /** Brings the next tab to the front. */
    public static final class NextTab {
        @Execute
        void execute(MainDesk desk) {
            desk.nextTab();
        }
    }

    /** Gives the whole window to the study, or takes it back. */
    public static final class StudyOnly {
        @Execute
        void execute(Layout layout) {
            layout.setStudyOnly(!layout.isStudyOnly());
        }
    }

    /** Puts the sashes where they first were. */
    public static final class ResetLayout {
        @Execute
        void execute(Layout layout) {
            layout.reset();
        }
    }

    /** Opens the preferences. */
    public static final class ShowPreferences {
        @Execute
        void execute(MainDesk desk, Preferences preferences, Themes themes, IThemeEngine engine) {
            new PreferencesDialog(
                            desk.shell(),
                            preferences,
                            desk.services().analysis().plugins(),
                            themes.choice(),
                            choice -> themes.choose(choice, engine))
                    .open();
        }
    }

    /** Names the version and the log. */
    public static final class About {
        @Execute
        void execute(MainDesk desk) {
            org.osgi.framework.Version version =
                    FrameworkUtil.getBundle(About.class).getVersion();
            String text = "Extenta %d.%d.%d turns reaction measurements into kinetic models.%n%nJava %s%nLog: %s"
                    .formatted(
                            version.getMajor(),
                            version.getMinor(),
                            version.getMicro(),
                            Runtime.version(),
                            Platform.getLogFileLocation().toOSString());
            MessageDialog.openInformation(desk.shell(), "About Extenta", text);
        }
    }
}
