package org.extenta.ui.input.source;

import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.extenta.model.Diagnostic;
import org.extenta.ui.kit.Studies;
import org.extenta.ui.kit.Tone;
import org.extenta.ui.kit.Widgets;
import org.extenta.ui.page.Change;
import org.extenta.ui.page.PageContext;

/** A text editor for the study. Its edits go through the study's own undo, like those of the forms. */
final class SourceEditor {
    private static final long PAUSE_NANOS = 1_000_000_000;
    private static final String INDENT = "  ";

    private final PageContext context;
    private final StyledText editor;
    private final Margin margin;
    private boolean following;
    private long lastKey = System.nanoTime() - PAUSE_NANOS;

    SourceEditor(Composite parent, PageContext context) {
        this.context = context;
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        editor = Widgets.fill(Widgets.name(new StyledText(parent, SWT.V_SCROLL | SWT.H_SCROLL), "Source"));
        editor.setFont(JFaceResources.getTextFont());
        editor.setBackground(Tone.PAGE.color());
        editor.setForeground(Tone.TEXT.color());
        editor.setAlwaysShowScrollBars(false);
        editor.setLineSpacing(2);
        editor.setText(context.text());
        editor.addLineStyleListener(event -> event.styles = Highlighter.styles(event.lineText, event.lineOffset));
        margin = new Margin(editor);
        FindBar find = new FindBar(parent, editor);
        editor.addVerifyKeyListener(event -> event.doit = !handled(event.keyCode, event.stateMask, find));
        editor.addListener(SWT.Modify, event -> typed());
        editor.setMenu(menu(find));
        context.listen(this::follow, Change.TEXT);
        context.listen(this::mark, Change.STUDY);
        context.listen(this::goToLine, Change.LINE);
        mark();
        editor.getDisplay().asyncExec(this::goToLine);
    }

    private Menu menu(FindBar find) {
        Menu menu = new Menu(editor);
        Widgets.item(menu, "Cu&t", editor::cut);
        Widgets.item(menu, "&Copy", editor::copy);
        Widgets.item(menu, "&Paste", editor::paste);
        new MenuItem(menu, SWT.SEPARATOR);
        Widgets.item(menu, "&Find…\tCtrl+F", find::open);
        return menu;
    }

    private void typed() {
        if (following) {
            return;
        }
        boolean burst = System.nanoTime() - lastKey < PAUSE_NANOS;
        lastKey = System.nanoTime();
        if (burst) {
            context.amend("Typing", editor.getText());
        } else {
            context.edit("Typing", editor.getText());
        }
    }

    /** Replaces only the lines that differ, so that the caret and the scroll position stay. */
    private void follow() {
        String before = editor.getText();
        String after = context.text();
        if (before.equals(after)) {
            return;
        }
        int most = Math.min(before.length(), after.length());
        int head = 0;
        while (head < most && before.charAt(head) == after.charAt(head)) {
            head++;
        }
        int start = before.lastIndexOf('\n', head - 1) + 1;
        int tail = 0;
        while (tail < most - head
                && before.charAt(before.length() - 1 - tail) == after.charAt(after.length() - 1 - tail)) {
            tail++;
        }
        // SWT refuses a range that ends between the two characters of a line end.
        int kept = tail > 0 && before.charAt(before.length() - tail) == '\n' ? tail - 1 : tail;
        following = true;
        editor.replaceTextRange(start, before.length() - kept - start, after.substring(start, after.length() - kept));
        following = false;
        int line = editor.getLineAtOffset(after.length() - tail);
        editor.setSelection(Math.min(
                after.length() - tail,
                editor.getOffsetAtLine(line) + editor.getLine(line).length()));
    }

    private void mark() {
        margin.show(context.problems().stream()
                .filter(problem ->
                        problem.severity() != Diagnostic.Severity.NOTE && Studies.isIn(problem.place(), context.file()))
                .toList());
    }

    private void goToLine() {
        if (!editor.isDisposed() && context.line() > 0) {
            int line = Math.min(context.line(), editor.getLineCount()) - 1;
            editor.setTopIndex(Math.max(0, line - 6));
            editor.setSelection(editor.getOffsetAtLine(line) + indentOf(line).length());
            editor.setFocus();
        }
    }

    private boolean handled(int key, int modifiers, FindBar find) {
        if (modifiers == SWT.MOD1 && key == 'f') {
            find.open();
        } else if (modifiers == SWT.MOD1 && key == 'a') {
            editor.selectAll();
        } else if (key == SWT.TAB && (modifiers & ~SWT.SHIFT) == 0) {
            indent(modifiers == 0);
        } else if (key == SWT.CR || key == SWT.KEYPAD_CR) {
            newLine();
        } else {
            return false;
        }
        return true;
    }

    private void newLine() {
        int start = editor.getSelection().x;
        int line = editor.getLineAtOffset(start);
        String before = editor.getLine(line).substring(0, start - editor.getOffsetAtLine(line));
        String indent =
                before.isBlank() ? before : indentOf(line) + (before.strip().endsWith(":") ? INDENT : "");
        insert((editor.getText().contains("\r\n") ? "\r\n" : "\n") + indent);
    }

    /** YAML forbids tabs, so the key makes spaces. */
    private void indent(boolean deeper) {
        Point selection = editor.getSelection();
        if (deeper && selection.x == selection.y) {
            insert(INDENT);
            return;
        }
        int first = editor.getLineAtOffset(selection.x);
        int last = editor.getLineAtOffset(Math.max(selection.x, selection.y - 1));
        int start = editor.getOffsetAtLine(first);
        String block = editor.getTextRange(
                start, editor.getOffsetAtLine(last) + editor.getLine(last).length() - start);
        String moved = deeper ? block.replaceAll("(?m)^", INDENT) : block.replaceAll("(?m)^ {1,2}", "");
        editor.replaceTextRange(start, block.length(), moved);
        editor.setSelection(start, start + moved.length());
    }

    private void insert(String text) {
        int start = editor.getSelection().x;
        editor.insert(text);
        editor.setSelection(start + text.length());
    }

    private String indentOf(int line) {
        String text = editor.getLine(line);
        return text.substring(0, text.length() - text.stripLeading().length());
    }
}
