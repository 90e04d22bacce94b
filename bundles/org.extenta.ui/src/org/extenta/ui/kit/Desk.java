package org.extenta.ui.kit;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.extenta.ui.page.Work;

/** The window's workspace and open studies, for views and commands. Inject it, and call it on the UI thread. */
public interface Desk {
    Optional<Path> workspace();

    /** Closes the open studies, after asking about unsaved ones, and turns to another folder. */
    void openWorkspace(Path folder);

    /** The file of the study whose tab is in front. */
    Optional<Path> activeStudy();

    /** Opens a study's tab, or brings it to the front. */
    void open(Path study);

    /** Saves every open study, and tells whether all were saved. The user has been told of any that was not. */
    boolean saveAll();

    /** Looks at the disk again, after files were changed. */
    void refresh();

    /** Fills a view with controls on the theme's ground, now and anew after every change of theme. */
    void themed(Composite part, Consumer<Composite> builder);

    /** Shows a short message in the status line. */
    void status(String message);

    /** Does work as a job that can be cancelled, and gives its value to {@code done} on the UI thread. */
    <T> void background(String label, Work<T> work, Consumer<T> done);

    /** Calls the listener, while its owner lives, when the workspace or the active study changes or a study is saved. */
    void listen(Control owner, Runnable listener);
}
