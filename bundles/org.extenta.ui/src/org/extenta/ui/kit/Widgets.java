package org.extenta.ui.kit;

import java.util.Arrays;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.jspecify.annotations.NonNull;

/** The controls that pages share, so that they look alike. Each expects a parent with a grid layout. */
public final class Widgets {
    public static final int MARGIN = 14;
    public static final int GAP = 8;

    /** The key under which a control holds its {@link #name}. */
    public static final String NAME_KEY = "org.extenta.ui.name";

    private Widgets() {}

    /** A grid without margins that fills its row. */
    public static Composite grid(Composite parent, int columns) {
        Composite grid = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(columns).spacing(GAP, 6).applyTo(grid);
        if (parent.getLayout() instanceof GridLayout) {
            GridDataFactory.fillDefaults().grab(true, false).applyTo(grid);
        }
        return grid;
    }

    /** One column with the page's margins. It suits any parent. */
    public static Composite column(Composite parent) {
        Composite column = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .margins(MARGIN, MARGIN - 4)
                .spacing(GAP, GAP)
                .applyTo(column);
        return column;
    }

    /** A column that scrolls when it is too high. Call {@link #reflow} after changing what it holds. */
    public static Composite scrolledColumn(Composite parent) {
        ScrolledComposite scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        scroller.setBackground(Tone.PAGE.color());
        scroller.setBackgroundMode(SWT.INHERIT_DEFAULT);
        scroller.setScrollbarsMode(SWT.NONE);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        scroller.getVerticalBar().setIncrement(24);
        Composite column = column(scroller);
        scroller.setContent(column);
        scroller.addListener(SWT.Resize, event -> reflow(column));
        return column;
    }

    /** Lays out a scrolled column again, given any control in it. */
    public static void reflow(Control inside) {
        Control content = inside;
        while (content.getParent() != null && !(content.getParent() instanceof ScrolledComposite)) {
            content = content.getParent();
        }
        if (content.getParent() instanceof ScrolledComposite scroller && content instanceof Composite column) {
            column.layout(true, true);
            scroller.setMinHeight(column.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
        }
    }

    /** Scrolls a control into view. */
    public static void reveal(Control control) {
        if (control.isDisposed()) {
            return;
        }
        for (Composite at = control.getParent(); at != null; at = at.getParent()) {
            if (at instanceof ScrolledComposite scroller) {
                scroller.showControl(control);
            }
        }
    }

    /** Two sides with a line between them that can be dragged; the left takes a share in per cent. */
    public static Composite[] split(Composite parent, int left) {
        SashForm sash = fill(new SashForm(parent, SWT.HORIZONTAL));
        sash.setSashWidth(3);
        sash.setBackground(Tone.PANEL.color());
        Composite[] sides = {new Composite(sash, SWT.NONE), new Composite(sash, SWT.NONE)};
        for (Composite side : sides) {
            side.setLayout(new FillLayout());
            side.setBackground(Tone.PAGE.color());
            side.setBackgroundMode(SWT.INHERIT_DEFAULT);
        }
        sash.setWeights(left, 100 - left);
        return sides;
    }

    public static Label heading(Composite parent, String text) {
        Label label = label(parent, text, Tone.TEXT);
        label.setFont(font(SWT.BOLD, 1));
        return label;
    }

    public static Label label(Composite parent, String text, Tone tone) {
        Label label = new Label(parent, SWT.NONE);
        label.setText(literal(text));
        label.setForeground(tone.color());
        return label;
    }

    /** Text that wraps to the width of its column. */
    public static Label paragraph(Composite parent, String text, Tone tone) {
        Label label = new Label(parent, SWT.WRAP);
        label.setText(literal(text));
        label.setForeground(tone.color());
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(80, SWT.DEFAULT)
                .applyTo(label);
        return label;
    }

    public static Button button(Composite parent, String text, Runnable action) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(text);
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }

    public static MenuItem item(Menu menu, String text, Runnable action) {
        MenuItem item = new MenuItem(menu, SWT.PUSH);
        item.setText(text);
        item.addListener(SWT.Selection, event -> action.run());
        return item;
    }

    /** A grid on a shaded ground, for what belongs together. */
    public static Composite card(Composite parent, int columns) {
        Composite card = grid(parent, columns);
        GridLayoutFactory.fillDefaults()
                .numColumns(columns)
                .margins(10, 8)
                .spacing(GAP, 4)
                .applyTo(card);
        card.setBackground(Tone.PANEL.color());
        card.setBackgroundMode(SWT.INHERIT_DEFAULT);
        return card;
    }

    /** A quiet button, as underlined text. */
    public static Link link(Composite parent, String text, Runnable action) {
        Link link = new Link(parent, SWT.NONE);
        link.setText("<a>" + literal(text).replace('<', '‹') + "</a>");
        link.setLinkForeground(Tone.ACCENT.color());
        link.addListener(SWT.Selection, event -> action.run());
        return name(link, text);
    }

    /** A link that opens a menu, which is filled each time. */
    public static Link menuLink(Composite parent, String text, Consumer<Menu> filler) {
        Menu menu = new Menu(parent);
        Link link = link(parent, text + " ▾", () -> {});
        link.setMenu(menu);
        link.addDisposeListener(event -> menu.dispose());
        menu.addListener(SWT.Show, event -> {
            Arrays.stream(menu.getItems()).forEach(MenuItem::dispose);
            filler.accept(menu);
            if (menu.getItemCount() == 0) {
                item(menu, "Nothing to choose", () -> {}).setEnabled(false);
            }
        });
        link.addListener(SWT.Selection, event -> {
            menu.setLocation(link.toDisplay(0, link.getSize().y));
            menu.setVisible(true);
        });
        return name(link, text);
    }

    /** A flat button that shows only an icon. */
    public static Control iconButton(Composite parent, Icons icon, String name, Runnable action) {
        ToolBar bar = new ToolBar(parent, SWT.FLAT);
        ToolItem item = new ToolItem(bar, SWT.PUSH);
        item.setImage(icon.image());
        item.setToolTipText(literal(name));
        item.addListener(SWT.Selection, event -> action.run());
        return name(bar, name);
    }

    /** Gives a control the name by which screen readers call it. */
    public static <T extends @NonNull Control> T name(T control, String name) {
        if (control.getData(NAME_KEY) == null) {
            control.getAccessible()
                    .addAccessibleListener(AccessibleListener.getNameAdapter(
                            event -> event.result = (String) control.getData(NAME_KEY)));
        }
        control.setData(NAME_KEY, name);
        return control;
    }

    /** A thin line across the parent. */
    public static Control rule(Composite parent) {
        Label line = new Label(parent, SWT.NONE);
        line.setBackground(Tone.LINE.color());
        GridDataFactory.fillDefaults().grab(true, false).hint(1, 1).applyTo(line);
        return line;
    }

    /**
     * What an empty page shows: a title and what to do next, in the middle. It suits any parent.
     *
     * @return a row below the text, for buttons
     */
    public static Composite empty(Composite parent, String title, String advice) {
        Composite area = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(MARGIN, MARGIN).applyTo(area);
        if (parent.getLayout() instanceof GridLayout) {
            fill(area);
        }
        Composite middle = grid(area, 1);
        GridDataFactory.fillDefaults()
                .align(SWT.CENTER, SWT.CENTER)
                .grab(true, true)
                .applyTo(middle);
        GridDataFactory centred = GridDataFactory.swtDefaults().align(SWT.CENTER, SWT.CENTER);
        Label heading = label(middle, title, Tone.TEXT);
        heading.setFont(font(SWT.BOLD, 3));
        centred.applyTo(heading);
        Label text = new Label(middle, SWT.WRAP | SWT.CENTER);
        text.setText(literal(advice));
        text.setForeground(Tone.MUTED.color());
        centred.copy().grab(true, false).hint(440, SWT.DEFAULT).applyTo(text);
        Composite buttons = new Composite(middle, SWT.NONE);
        RowLayoutFactory.fillDefaults().spacing(GAP).wrap(false).applyTo(buttons);
        centred.copy().indent(0, GAP).applyTo(buttons);
        return buttons;
    }

    /** Lets a control take all the room that its grid has left. */
    public static <T extends @NonNull Control> T fill(T control) {
        GridDataFactory.fillDefaults().grab(true, true).hint(60, 40).applyTo(control);
        return control;
    }

    /** Shows a control in a grid, or hides it and frees its room. */
    public static void show(Control control, boolean visible) {
        if (control.getLayoutData() instanceof GridData data) {
            data.exclude = !visible;
        } else {
            GridDataFactory.swtDefaults().exclude(!visible).applyTo(control);
        }
        control.setVisible(visible);
    }

    public static void clear(Composite parent) {
        for (Control child : parent.getChildren()) {
            child.dispose();
        }
    }

    /** The system font in a style and some points larger. It is shared: do not dispose it. */
    public static Font font(int style, int larger) {
        return JFaceResources.getResources()
                .create(FontDescriptor.createFrom(JFaceResources.getDialogFont())
                        .setStyle(style)
                        .increaseHeight(larger));
    }

    /** Keeps a label from reading an ampersand in the user's text as a mnemonic. */
    public static String literal(String text) {
        return text.replace("&", "&&");
    }
}
