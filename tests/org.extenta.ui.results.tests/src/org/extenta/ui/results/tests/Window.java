package org.extenta.ui.results.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Shell;

/** A bare window for one chart or page, and a user's hands. */
final class Window implements AutoCloseable {
    private static final Runnable WAKE = () -> {};

    private final Shell shell = new Shell(Display.getDefault());

    Window(int width, int height) {
        shell.setLayout(new FillLayout());
        shell.setSize(width, height);
        shell.open();
    }

    Shell shell() {
        return shell;
    }

    /** Handles events until a condition holds. */
    void await(BooleanSupplier condition) {
        long deadline = System.currentTimeMillis() + 60_000;
        while (!condition.getAsBoolean()) {
            assertTrue(System.currentTimeMillis() < deadline, "The window never got there");
            if (!shell.getDisplay().readAndDispatch()) {
                shell.getDisplay().timerExec(200, WAKE);
                shell.getDisplay().sleep();
            }
        }
    }

    /** Lays out, and waits until a control has been painted. */
    void awaitPaint(Control control) {
        boolean[] painted = {false};
        Listener listener = event -> painted[0] = true;
        control.addListener(SWT.Paint, listener);
        await(() -> painted[0]);
        control.removeListener(SWT.Paint, listener);
    }

    /** The controls of a type that are showing, in their order. */
    <T extends Control> List<T> all(Class<T> type) {
        return descendants(shell)
                .filter(Control::isVisible)
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    void press(String label) {
        send(
                all(Button.class).stream()
                        .filter(button -> button.getText().replace("&", "").equals(label))
                        .findFirst()
                        .orElseThrow(),
                SWT.Selection,
                event -> {});
    }

    static void send(Control control, int type, Consumer<Event> details) {
        Event event = new Event();
        details.accept(event);
        control.notifyListeners(type, event);
    }

    static void mouse(Control control, int type, Point at, int keys) {
        send(control, type, event -> {
            event.button = 1;
            event.count = 1;
            event.stateMask = keys;
            event.x = at.x;
            event.y = at.y;
        });
    }

    static void slide(Scale scale, int position) {
        scale.setSelection(position);
        send(scale, SWT.Selection, event -> {});
    }

    @Override
    public void close() {
        shell.dispose();
    }

    private static Stream<Control> descendants(Control control) {
        Stream<Control> children =
                control instanceof Composite parent ? Stream.of(parent.getChildren()) : Stream.empty();
        return Stream.concat(Stream.of(control), children.flatMap(Window::descendants));
    }
}
