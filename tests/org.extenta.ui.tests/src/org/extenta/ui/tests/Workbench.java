package org.extenta.ui.tests;

import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.e4.ui.internal.workbench.E4Workbench;
import org.eclipse.e4.ui.internal.workbench.swt.E4Application;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.IPresentationEngine;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.extenta.ui.internal.app.MainDesk;
import org.extenta.ui.kit.Desk;
import org.osgi.framework.FrameworkUtil;

/**
 * Opens the real application model, with its fragments and themes. The test plays the user from another thread, so
 * that it can answer modal dialogs. Anything logged as an error fails the test.
 */
@SuppressWarnings("restriction")
final class Workbench {
    private static final Map<String, String> BRANDING =
            Map.of("applicationXMI", "org.extenta.ui/Application.e4xmi", "cssTheme", "org.extenta.ui.light");

    private static final int LONGEST_TIMER_MILLIS = 800;

    /** What the user does. */
    interface Script {
        void play(User user) throws Exception;
    }

    private Workbench() {}

    static Path unsavedFolder() {
        return Platform.getStateLocation(FrameworkUtil.getBundle(Desk.class))
                .toPath()
                .resolve("unsaved");
    }

    /** Starts as a new user would, with no settings, on a workspace and some of its studies. */
    static void start(Script script, Path... opened) throws Throwable {
        finishTimers();
        InstanceScope.INSTANCE.getNode("org.extenta.ui").clear();
        Path unsaved = unsavedFolder();
        if (Files.isDirectory(unsaved)) {
            try (Stream<Path> drafts = Files.list(unsaved)) {
                drafts.forEach(draft -> draft.toFile().delete());
            }
        }
        restart(script, opened);
    }

    /** The last window ended as in a crash, so its timer for keeping unsaved edits may still be due. */
    private static void finishTimers() {
        Display display = Display.getDefault();
        boolean[] done = {false};
        display.timerExec(LONGEST_TIMER_MILLIS, () -> done[0] = true);
        while (!done[0]) {
            if (!display.readAndDispatch()) {
                display.sleep();
            }
        }
    }

    /** Starts with what the last window left. A script that does not quit ends as a crash would: nothing is saved. */
    static void restart(Script script, Path... opened) throws Throwable {
        String[] arguments = Stream.concat(
                        Stream.of("-clearPersistedState", "-persistState", "false"),
                        Arrays.stream(opened).map(Path::toString))
                .toArray(String[]::new);
        IApplicationContext launch = (IApplicationContext) Proxy.newProxyInstance(
                Workbench.class.getClassLoader(),
                new Class<?>[] {IApplicationContext.class},
                (proxy, method, args) -> switch (method.getName()) {
                    case "getArguments" -> Map.of(IApplicationContext.APPLICATION_ARGS, arguments);
                    case "getBrandingProperty" -> BRANDING.get(args[0]);
                    default -> null;
                });
        List<Throwable> failures = new CopyOnWriteArrayList<>();
        ILogListener log = (status, plugin) -> {
            if (status.matches(IStatus.ERROR) && !(status.getException() instanceof Expected)) {
                failures.add(new AssertionError("Logged: " + status.getMessage(), status.getException()));
            }
        };
        Platform.addLogListener(log);
        Display display = Display.getDefault();
        E4Workbench workbench = new E4Application().createE4Workbench(launch, display);
        workbench.getContext().set(Display.class, display);
        Thread player = Thread.ofPlatform().name("user").start(() -> play(script, display, workbench, failures));
        workbench.createAndRunUI(workbench.getApplication());
        while (player.isAlive()) {
            if (!display.readAndDispatch()) {
                player.join(10);
            }
        }
        workbench.close();
        Platform.removeLogListener(log);

        if (!failures.isEmpty()) {
            throw failures.getFirst();
        }
    }

    private static void play(Script script, Display display, E4Workbench workbench, List<Throwable> failures) {
        MWindow window = workbench.getApplication().getChildren().getFirst();
        User user = new User(
                display,
                () -> (Shell) window.getWidget(),
                () -> workbench.getContext().get(MainDesk.class));
        try {
            user.await(
                    "the window",
                    () -> window.getWidget() instanceof Shell shell
                            && shell.isVisible()
                            && user.desk().isStarted());
            script.play(user);
        } catch (Exception | AssertionError e) {
            failures.add(e);
        } finally {
            display.syncExec(() -> {
                if (window.getWidget() instanceof Shell shell && !shell.isDisposed()) {
                    Arrays.stream(shell.getShells())
                            .filter(dialog -> !dialog.isDisposed())
                            .forEach(Shell::close);
                    workbench.getContext().get(IPresentationEngine.class).stop();
                }
            });
        }
    }

    /** A failure that a test causes on purpose. */
    static final class Expected extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }
}
