package org.extenta.ui.input.source;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Canvas;
import org.extenta.model.Diagnostic;
import org.extenta.ui.kit.Icons;
import org.extenta.ui.kit.Tone;
import org.extenta.ui.kit.Widgets;

/** Draws an editor's line numbers, and tints each line that has a problem and writes that after it. */
final class Margin {
    private static final int WIDTH = 68;

    private final StyledText editor;
    private final Canvas gutter;
    private Map<Integer, List<Diagnostic>> problems = Map.of();

    /** Puts its gutter before the editor, in the editor's grid. */
    Margin(StyledText editor) {
        this.editor = editor;
        gutter = new Canvas(editor.getParent(), SWT.NO_FOCUS | SWT.DOUBLE_BUFFERED);
        gutter.moveAbove(editor);
        gutter.setBackground(Tone.PANEL.color());
        GridDataFactory.fillDefaults().hint(WIDTH, 10).applyTo(gutter);
        ((GridLayout) editor.getParent().getLayout()).numColumns = 2;
        editor.setLeftMargin(8);
        gutter.addListener(SWT.Paint, event -> paintNumbers(event.gc));
        editor.addListener(SWT.Paint, event -> {
            paintMessages(event.gc);
            gutter.redraw();
        });
        editor.addLineBackgroundListener(event -> worst(editor.getLineAtOffset(event.lineOffset))
                .ifPresent(problem ->
                        event.lineBackground = (isError(problem) ? Tone.ERROR_FILL : Tone.WARNING_FILL).color()));
        editor.addListener(
                SWT.MouseMove,
                event -> editor.setToolTipText(
                        Widgets.literal(problems.getOrDefault(editor.getLineIndex(event.y) + 1, List.of()).stream()
                                .map(Diagnostic::message)
                                .collect(Collectors.joining("\n")))));
    }

    void show(List<Diagnostic> found) {
        problems = found.stream()
                .collect(Collectors.groupingBy(problem -> problem.place().line()));
        editor.redraw();
    }

    private Optional<Diagnostic> worst(int line) {
        return problems.getOrDefault(line + 1, List.of()).stream().findFirst();
    }

    private static boolean isError(Diagnostic problem) {
        return problem.severity() == Diagnostic.Severity.ERROR;
    }

    private IntStream visibleLines() {
        return IntStream.rangeClosed(editor.getLineIndex(0), editor.getLineIndex(editor.getClientArea().height));
    }

    private void paintNumbers(GC gc) {
        gc.setFont(editor.getFont());
        gc.setForeground(Tone.MUTED.color());
        visibleLines().forEach(line -> {
            String number = Integer.toString(line + 1);
            int y = editor.getLinePixel(line);
            gc.drawString(number, WIDTH - 8 - gc.stringExtent(number).x, y, true);
            worst(line)
                    .ifPresent(
                            problem -> gc.drawImage(Icons.of(problem.severity()).image(), 6, y + 1));
        });
    }

    private void paintMessages(GC gc) {
        gc.setFont(Widgets.font(SWT.NORMAL, -1));
        visibleLines()
                .forEach(line -> worst(line).ifPresent(problem -> {
                    Point end = editor.getLocationAtOffset(
                            editor.getOffsetAtLine(line) + editor.getLine(line).length());
                    gc.setForeground((isError(problem) ? Tone.ERROR : Tone.WARNING).color());
                    gc.drawString(problem.message().replace('\n', ' '), end.x + 28, end.y + 1, true);
                }));
    }
}
