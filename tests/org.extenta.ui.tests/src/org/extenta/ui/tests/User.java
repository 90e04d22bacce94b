package org.extenta.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.extenta.model.plot.Layer;
import org.extenta.model.result.Result;
import org.extenta.ui.charts.PlotView;
import org.extenta.ui.internal.app.MainDesk;
import org.extenta.ui.internal.study.OpenStudy;
import org.extenta.ui.kit.Widgets;

/** Works the window through its visible controls, which it finds by their text or accessible name. */
@SuppressWarnings("restriction")
final class User {
    private static final long PATIENCE_SECONDS = 60;

    private final Display display;
    private final Supplier<Shell> window;
    private final Supplier<MainDesk> desk;

    User(Display display, Supplier<Shell> window, Supplier<MainDesk> desk) {
        this.display = display;
        this.window = window;
        this.desk = desk;
    }

    MainDesk desk() {
        return desk.get();
    }

    Shell window() {
        return window.get();
    }

    /** Only on the UI thread. */
    OpenStudy study() {
        return desk().active().orElseThrow();
    }

    /** Asks on the UI thread, after all that is waiting there. */
    <T> T look(Callable<T> question) {
        CompletableFuture<T> answer = new CompletableFuture<>();
        display.asyncExec(() -> display.asyncExec(() -> {
            try {
                answer.complete(question.call());
            } catch (Exception | AssertionError e) {
                answer.completeExceptionally(e);
            }
        }));
        try {
            return answer.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException | ExecutionException | TimeoutException e) {
            throw new AssertionError(e);
        }
    }

    /** Does something that may open a dialog, and so does not wait for it to end. */
    void act(Runnable action) {
        display.asyncExec(action);
        look(() -> true);
    }

    void await(String what, Callable<Boolean> condition) {
        long deadline =
                System.nanoTime() + TimeUnit.SECONDS.toNanos(Long.getLong("extenta.patience", PATIENCE_SECONDS));
        while (!look(condition)) {
            if (System.nanoTime() > deadline) {
                throw new AssertionError("Waited in vain for " + what + ". On the screen: " + look(this::words));
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(50));
        }
    }

    /** Waits until some label, link or table shows these words. */
    void sees(String words) {
        await("'" + words + "'", () -> words().contains(words));
    }

    String text() {
        return look(() -> study().text());
    }

    <T extends Control> T find(Class<T> type, String name) {
        Callable<Optional<T>> search = () -> all(type).stream()
                .filter(control -> control.isEnabled() && namesOf(control).contains(name))
                .findFirst();
        await(type.getSimpleName() + " '" + name + "'", () -> search.call().isPresent());
        return look(search).orElseThrow();
    }

    void click(String name) {
        Control control = find(Control.class, name);
        act(() -> {
            if (control instanceof Button button && (button.getStyle() & SWT.CHECK) != 0) {
                button.setSelection(!button.getSelection());
            }
            (control instanceof ToolBar bar ? bar.getItem(0) : control).notifyListeners(SWT.Selection, new Event());
        });
    }

    /** Replaces a field's text. */
    void type(String name, String text) {
        Text field = find(Text.class, name);
        act(() -> {
            field.setFocus();
            field.setText(text);
        });
    }

    void typeKeyByKey(String name, String text) {
        type(name, text.substring(0, 1));
        Text field = find(Text.class, name);
        text.chars().skip(1).forEach(key -> act(() -> field.append(Character.toString(key))));
    }

    void enter(String name, String text) {
        type(name, text);
        Text field = find(Text.class, name);
        act(() -> field.notifyListeners(SWT.DefaultSelection, new Event()));
    }

    String valueOf(String name) {
        Text field = find(Text.class, name);
        return look(field::getText);
    }

    /** Chooses the entry of a list that starts so. */
    void choose(String name, String start) {
        Combo combo = find(Combo.class, name);
        int index = look(() -> IntStream.range(0, combo.getItemCount())
                .filter(i -> combo.getItem(i).startsWith(start))
                .findFirst()
                .orElseThrow());
        act(() -> {
            combo.select(index);
            combo.notifyListeners(SWT.Selection, new Event());
        });
    }

    /** Turns to a page, or to a tab within one. */
    void turnTo(String label) {
        Callable<Optional<CTabItem>> search = () -> all(CTabFolder.class).stream()
                .flatMap(folder -> Arrays.stream(folder.getItems()))
                .filter(item -> item.getText().equals(label))
                .findFirst();
        await("the tab " + label, () -> search.call().isPresent());
        CTabItem item = look(search).orElseThrow();
        act(() -> {
            item.getParent().setSelection(item);
            Event event = new Event();
            event.item = item;
            item.getParent().notifyListeners(SWT.Selection, event);
        });
    }

    void menu(String title, String start) {
        pick(look(() -> item(window().getMenuBar(), title).getMenu()), start);
    }

    /** Chooses from the menu of a link. */
    void pick(String link, String start) {
        pick(look(find(Control.class, link)::getMenu), start);
    }

    private void pick(Menu menu, String start) {
        act(() -> menu.notifyListeners(SWT.Show, new Event()));
        MenuItem item = look(() -> item(menu, start));
        assertTrue(look(item::isEnabled), start + " is disabled");
        act(() -> {
            menu.notifyListeners(SWT.Hide, new Event());
            item.notifyListeners(SWT.Selection, new Event());
        });
    }

    private static MenuItem item(Menu menu, String start) {
        return Arrays.stream(menu.getItems())
                .filter(item -> item.getText().replace("&", "").startsWith(start))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No menu item " + start));
    }

    /** Drops a file on the Data page. */
    void drop(Path file) {
        Control page = find(Control.class, "Data page");
        act(() -> {
            DropTarget target = (DropTarget) page.getData(DND.DROP_TARGET_KEY);
            try {
                // SWT makes the events of a drop only from the system's, which a test cannot send.
                var constructor = Class.forName("org.eclipse.swt.dnd.DNDEvent").getDeclaredConstructor();
                constructor.setAccessible(true);
                Event event = (Event) constructor.newInstance();
                event.data = new String[] {file.toString()};
                target.notifyListeners(DND.Drop, event);
            } catch (ReflectiveOperationException e) {
                throw new AssertionError(e);
            }
        });
    }

    /** Clicks a point of the plot on the Data page. */
    void clickPoint(String series, int index) {
        PlotView view = find(PlotView.class, "Data plot");
        await("the points", () -> !view.plot().layers().isEmpty());
        act(() -> {
            Layer.Points points = view.plot().layers().stream()
                    .map(Layer.Points.class::cast)
                    .filter(layer -> layer.name().equals(series))
                    .findFirst()
                    .orElseThrow();
            Point at = view.locate(points.x().get(index), points.y().get(index));
            for (int type : new int[] {SWT.MouseDown, SWT.MouseUp}) {
                Event event = new Event();
                event.button = 1;
                event.count = 1;
                event.x = at.x;
                event.y = at.y;
                view.area().notifyListeners(type, event);
            }
        });
    }

    void copyToClipboard(String text) {
        act(() -> new Clipboard(display).setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()}));
    }

    void quit() {
        menu("File", "Quit");
    }

    /** Presses Run and waits for the result. */
    Result run() {
        find(Button.class, "Run");
        Optional<Result> before = look(() -> study().result());
        click("Run");
        await("the end of the run", () -> !study().running());
        Optional<Result> after = look(() -> study().result());
        assertTrue(
                after.isPresent() && after.get() != before.orElse(null),
                () -> look(() -> study().problems()).toString());
        return after.get();
    }

    /** The visible controls of the frontmost dialog, or else of the window. Only on the UI thread. */
    <T> List<T> all(Class<T> type) {
        return within(front()).filter(type::isInstance).map(type::cast).toList();
    }

    Shell front() {
        return Arrays.stream(window().getShells())
                .filter(shell -> shell.isVisible() && (shell.getStyle() & SWT.TITLE) != 0)
                .reduce(window(), (first, last) -> last);
    }

    /** All that can be read on the screen. Only on the UI thread. */
    String words() {
        return within(front())
                .flatMap(control -> switch (control) {
                    case Label label -> Stream.of(label.getText());
                    case Link link -> Stream.of(link.getText());
                    case Table table
                    when (table.getStyle() & SWT.VIRTUAL) == 0 ->
                        Arrays.stream(table.getItems())
                                .map(item -> IntStream.range(0, table.getColumnCount())
                                        .mapToObj(item::getText)
                                        .collect(Collectors.joining(" ")));
                    case CTabFolder folder -> Arrays.stream(folder.getItems()).map(CTabItem::getText);
                    default -> Stream.<String>empty();
                })
                .filter(words -> !words.isEmpty())
                .collect(Collectors.joining(" | "));
    }

    private static Stream<Control> within(Control control) {
        Stream<Control> inner = control instanceof Composite composite
                ? Arrays.stream(composite.getChildren())
                        .filter(Control::getVisible)
                        .flatMap(User::within)
                : Stream.empty();
        return Stream.concat(Stream.of(control), inner);
    }

    private static List<Object> namesOf(Control control) {
        return Arrays.asList(
                control.getData(Widgets.NAME_KEY),
                control instanceof Button button ? button.getText().replace("&", "") : null);
    }
}
