package org.extenta.ui.kit;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;

/** Two versions of a text, with the lines marked that only one of them has. */
public final class SideBySide {
    private SideBySide() {}

    /** Returns a grid in the parent's grid. */
    public static Composite create(Composite parent, String leftTitle, String left, String rightTitle, String right) {
        Composite sides = Widgets.grid(parent, 2);
        Widgets.heading(sides, leftTitle);
        Widgets.heading(sides, rightTitle);
        side(sides, leftTitle, left, right);
        side(sides, rightTitle, right, left);
        return sides;
    }

    private static void side(Composite parent, String title, String text, String other) {
        StyledText view = new StyledText(parent, SWT.BORDER | SWT.READ_ONLY | SWT.V_SCROLL | SWT.H_SCROLL);
        Widgets.name(Widgets.fill(view), title).setFont(JFaceResources.getTextFont());
        view.setText(text);
        Set<String> common = other.lines().collect(Collectors.toSet());
        int[] own = IntStream.range(0, view.getLineCount())
                .filter(line -> !view.getLine(line).isEmpty() && !common.contains(view.getLine(line)))
                .toArray();
        IntStream.of(own).forEach(line -> view.setLineBackground(line, 1, Tone.WARNING_FILL.color()));
        view.addListener(SWT.Resize, event -> view.setTopIndex(own.length == 0 ? 0 : Math.max(0, own[0] - 3)));
    }
}
