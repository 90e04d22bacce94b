package org.extenta.ui.kit;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Display;

/** The colours of the workbench, each for the light and the dark theme. */
public enum Tone {
    PAGE(0xffffff, 0x26282c),
    PANEL(0xf3f4f6, 0x303338),
    FIELD(0xffffff, 0x1f2124),
    LINE(0xd9dce1, 0x45494f),
    TEXT(0x1f2328, 0xe6e8eb),
    MUTED(0x626b76, 0xa3abb5),
    FAINT(0x858d97, 0x808892),
    ACCENT(0x0b63b6, 0x6cb4f5),
    GOOD(0x1a7040, 0x6fcf97),
    WARNING(0x8a5a00, 0xf0c060),
    ERROR(0xb3261e, 0xff8f85),
    ACCENT_FILL(0xe4effa, 0x243a50),
    WARNING_FILL(0xfff4d6, 0x4a3d1c),
    ERROR_FILL(0xfde8e6, 0x4f2a28);

    /** The key under which the display holds whether the theme is dark. */
    public static final String DARK_KEY = "org.extenta.ui.dark";

    private final int light;
    private final int dark;

    Tone(int light, int dark) {
        this.light = light;
        this.dark = dark;
    }

    public static boolean isDark() {
        return Boolean.TRUE.equals(Display.getCurrent().getData(DARK_KEY));
    }

    /** The colour in the current theme. It needs no disposing. */
    public Color color() {
        int rgb = isDark() ? dark : light;
        return new Color(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
    }
}
