package org.extenta.ui.internal.app;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.extenta.ui.internal.Preferences;

/** The window's size, sashes and hidden views, which return at the next start. */
public final class Layout {
    public static final String LEFT = "org.extenta.ui.stack.left";
    public static final String BOTTOM = "org.extenta.ui.stack.bottom";
    public static final String STUDIES = "org.extenta.ui.stack.studies";

    private static final List<String> SIZED = List.of(LEFT, "org.extenta.ui.rows", STUDIES, BOTTOM);

    private final MWindow window;
    private final EModelService model;
    private final Preferences preferences;
    private final Map<String, String> defaults = new HashMap<>();

    Layout(MWindow window, EModelService model, Preferences preferences) {
        this.window = window;
        this.model = model;
        this.preferences = preferences;
        SIZED.forEach(id -> defaults.put(id, element(id).getContainerData()));
    }

    /** Before the window is shown. It is kept on the screen, which may have become smaller. */
    void restore() {
        Display display = Display.getCurrent();
        Rectangle screen = display.getPrimaryMonitor().getClientArea();
        int width = Math.min(1600, screen.width);
        int height = Math.min(980, screen.height);
        Rectangle bounds = new Rectangle(
                screen.x + (screen.width - width) / 2, screen.y + (screen.height - height) / 2, width, height);
        Rectangle saved = new Rectangle(number("x"), number("y"), number("width"), number("height"));
        if (saved.width > 0
                && saved.height > 0
                && display.getBounds().intersection(saved).equals(saved)) {
            bounds = saved;
        }
        window.setX(bounds.x);
        window.setY(bounds.y);
        window.setWidth(bounds.width);
        window.setHeight(bounds.height);
        if (Boolean.parseBoolean(preferences.get("window.maximised", Boolean.toString(screen.width <= 1600)))) {
            window.getTags().add("shellMaximized");
        }
        SIZED.forEach(id -> element(id)
                .setContainerData(preferences.get(id + ".weight", element(id).getContainerData())));
        setStudyOnly(Boolean.parseBoolean(preferences.get("window.studyOnly", "false")));
    }

    void save() {
        if (window.getWidget() instanceof Shell shell && !shell.isDisposed()) {
            preferences.put("window.maximised", Boolean.toString(shell.getMaximized()));
            if (!shell.getMaximized()) {
                Rectangle bounds = shell.getBounds();
                Map.of("x", bounds.x, "y", bounds.y, "width", bounds.width, "height", bounds.height)
                        .forEach((key, value) -> preferences.put("window." + key, value.toString()));
            }
        }
        SIZED.forEach(id -> preferences.put(id + ".weight", element(id).getContainerData()));
        preferences.put("window.studyOnly", Boolean.toString(isStudyOnly()));
    }

    public boolean isStudyOnly() {
        return !element(LEFT).isVisible();
    }

    /** Hides the views around the studies, or brings them back. */
    public void setStudyOnly(boolean only) {
        element(LEFT).setVisible(!only);
        element(BOTTOM).setVisible(!only);
    }

    public void reset() {
        setStudyOnly(false);
        defaults.forEach((id, weight) -> element(id).setContainerData(weight));
        if (window.getWidget() instanceof Shell shell) {
            shell.layout(true, true);
        }
    }

    private MUIElement element(String id) {
        return model.find(id, window);
    }

    private int number(String key) {
        String text = preferences.get("window." + key, "");
        return text.matches("-?\\d{1,6}") ? Integer.parseInt(text) : 0;
    }
}
