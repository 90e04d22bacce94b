package org.extenta.ui.internal;

import java.util.Arrays;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ILog;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.extenta.ui.kit.Tone;
import org.extenta.ui.kit.Widgets;

/** Switches between the light and the dark theme while the window is open. */
@SuppressWarnings("restriction")
public final class Themes {
    private static final String KEY = "theme";

    private final Display display = Display.getCurrent();
    private final boolean systemIsDark = Display.isSystemDarkTheme();
    private final Listeners listeners = new Listeners();
    private final Preferences preferences;

    /** What the user can choose. */
    public enum Choice {
        SYSTEM,
        LIGHT,
        DARK
    }

    public Themes(Preferences preferences) {
        this.preferences = preferences;
        setNative();
        if (SWT.getPlatform().equals("win32")) {
            display.addListener(SWT.Skin, event -> {
                if (Tone.isDark() && event.widget instanceof Control control) {
                    darken(control);
                }
            });
        }
    }

    public Choice choice() {
        String name = preferences.get(KEY, "");
        return Arrays.stream(Choice.values())
                .filter(choice -> choice.name().equals(name))
                .findFirst()
                .orElse(Choice.SYSTEM);
    }

    public void choose(Choice choice, IThemeEngine engine) {
        preferences.put(KEY, choice.name());
        if (isDark() != Tone.isDark()) {
            setNative();
            styleFrame(engine);
        }
    }

    public void styleFrame(IThemeEngine engine) {
        String id = isDark() ? "org.extenta.ui.dark" : "org.extenta.ui.light";
        if (engine.getActiveTheme() == null || !engine.getActiveTheme().getId().equals(id)) {
            engine.setTheme(id, true);
            // The engine resets the colours of every control, so the parts are filled after it.
            listeners.fire();
        }
    }

    /** Fills a part with controls in the theme's colours, now and after every change of theme. */
    public void build(Composite part, Consumer<Composite> builder) {
        part.setLayout(new FillLayout());
        Runnable build = () -> {
            Widgets.clear(part);
            Composite root = new Composite(part, SWT.NONE);
            root.setLayout(new FillLayout());
            root.setBackground(Tone.PAGE.color());
            root.setBackgroundMode(SWT.INHERIT_DEFAULT);
            keepFromCss(root);
            builder.accept(root);
            part.layout(true, true);
        };
        build.run();
        listeners.add(part, build);
    }

    /** Keeps the style sheet of the frame off a control that has its own colours. */
    public static void keepFromCss(Control control) {
        control.setData("org.eclipse.e4.ui.css.disabled", Boolean.TRUE);
    }

    private boolean isDark() {
        return choice() == Choice.DARK || choice() == Choice.SYSTEM && systemIsDark;
    }

    /** SWT has no public call for the look of native controls; each of its ports has this one. */
    private void setNative() {
        display.setData(Tone.DARK_KEY, isDark());
        try {
            Class.forName("org.eclipse.swt.internal." + SWT.getPlatform() + ".OS", true, SWT.class.getClassLoader())
                    .getMethod("setTheme", boolean.class)
                    .invoke(null, isDark());
        } catch (ReflectiveOperationException e) {
            ILog.of(Themes.class).warn("Native controls keep the system's theme", e);
        }
    }

    /** Windows leaves controls light unless each is coloured. */
    private void darken(Control control) {
        if (control.getForeground().equals(display.getSystemColor(SWT.COLOR_WIDGET_FOREGROUND))) {
            control.setForeground(Tone.TEXT.color());
        }
        boolean light = control.getBackground().getRGB().getHSB()[2] > 0.8;
        if (light) {
            control.setBackground((control instanceof Shell ? Tone.PANEL : Tone.PAGE).color());
        }
    }
}
