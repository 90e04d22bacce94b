package org.extenta.ui.internal.study;

import java.util.List;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.extenta.ui.kit.Icons;
import org.extenta.ui.kit.Tone;
import org.extenta.ui.kit.Widgets;

/** The bars above a page. It takes no room while there is nothing to say. */
final class NoticeBar {
    private final Composite area;
    private List<String> shown = List.of();

    NoticeBar(Composite parent) {
        area = Widgets.grid(parent, 1);
        GridLayoutFactory.fillDefaults().spacing(0, 1).applyTo(area);
        Widgets.show(area, false);
    }

    void show(List<Notice> notices) {
        List<String> keys = notices.stream().map(Notice::key).toList();
        if (keys.equals(shown)) {
            return;
        }
        shown = keys;
        Widgets.clear(area);
        notices.forEach(this::add);
        Widgets.show(area, !notices.isEmpty());
        area.getParent().layout(true, true);
    }

    private void add(Notice notice) {
        Composite bar = Widgets.grid(area, 1);
        GridLayoutFactory.fillDefaults()
                .numColumns(2 + notice.actions().size())
                .margins(Widgets.MARGIN, 5)
                .spacing(Widgets.GAP, 0)
                .applyTo(bar);
        Tone fill = switch (notice.severity()) {
            case ERROR -> Tone.ERROR_FILL;
            case WARNING -> Tone.WARNING_FILL;
            case NOTE -> Tone.ACCENT_FILL;
        };
        bar.setBackground(fill.color());
        bar.setBackgroundMode(SWT.INHERIT_DEFAULT);
        new Label(bar, SWT.NONE).setImage(Icons.of(notice.severity()).image());
        Widgets.paragraph(bar, notice.message(), Tone.TEXT);
        for (Notice.Action action : notice.actions()) {
            Widgets.link(bar, action.label(), action.run());
        }
    }
}
