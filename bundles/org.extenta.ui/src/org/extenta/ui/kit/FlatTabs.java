package org.extenta.ui.kit;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabFolderRenderer;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.extenta.ui.internal.Themes;
import org.jspecify.annotations.Nullable;

/** Draws a folder's tabs as plain words, with a line under the chosen one. */
public final class FlatTabs extends CTabFolderRenderer {
    private static final int PADDING = 9;

    private FlatTabs(CTabFolder folder) {
        super(folder);
    }

    public static CTabFolder create(Composite parent) {
        CTabFolder folder = new CTabFolder(parent, SWT.FLAT);
        Themes.keepFromCss(folder);
        folder.setRenderer(new FlatTabs(folder));
        folder.setTabHeight(folder.getFont().getFontData()[0].getHeight() * 2 + 16);
        folder.setBackground(Tone.PAGE.color());
        folder.setSelectionBackground(Tone.PAGE.color());
        folder.setForeground(Tone.TEXT.color());
        folder.setBackgroundMode(SWT.INHERIT_DEFAULT);
        return folder;
    }

    @Override
    protected Point computeSize(int part, int state, @Nullable GC gc, int widthHint, int heightHint) {
        if (part < 0 || gc == null) {
            return super.computeSize(part, state, gc, widthHint, heightHint);
        }
        CTabItem item = parent.getItem(part);
        Point size = gc.textExtent(item.getText(), SWT.DRAW_MNEMONIC);
        return new Point(size.x + 2 * PADDING + iconWidth(item), size.y);
    }

    @Override
    protected Rectangle computeTrim(int part, int state, int x, int y, int width, int height) {
        int header = parent.getTabHeight() + 1;
        return part == PART_BODY
                ? new Rectangle(x, y - header, width, height + header)
                : super.computeTrim(part, state, x, y, width, height);
    }

    @Override
    protected void draw(int part, int state, @Nullable Rectangle bounds, @Nullable GC gc) {
        if (gc == null || bounds == null) {
            return;
        }
        if (part >= 0) {
            drawTab(parent.getItem(part), state, bounds, gc);
        } else if (part == PART_HEADER) {
            gc.setBackground(Tone.PAGE.color());
            gc.fillRectangle(0, 0, parent.getSize().x, parent.getTabHeight());
            gc.setForeground(Tone.LINE.color());
            gc.drawLine(0, parent.getTabHeight(), parent.getSize().x, parent.getTabHeight());
        } else if (part != PART_BODY) {
            super.draw(part, state, bounds, gc);
        }
    }

    private void drawTab(CTabItem item, int state, Rectangle bounds, GC gc) {
        if (!item.isShowing()) {
            return;
        }
        boolean chosen = (state & SWT.SELECTED) != 0;
        Point size = gc.textExtent(item.getText(), SWT.DRAW_MNEMONIC);
        int y = bounds.y + (bounds.height - size.y) / 2;
        gc.setForeground((chosen ? Tone.ACCENT : (state & SWT.HOT) != 0 ? Tone.TEXT : Tone.MUTED).color());
        gc.drawText(item.getText(), bounds.x + PADDING, y, SWT.DRAW_MNEMONIC | SWT.DRAW_TRANSPARENT);
        if (item.getImage() != null) {
            gc.drawImage(item.getImage(), bounds.x + PADDING + size.x + 4, bounds.y + (bounds.height - 16) / 2);
        }
        if (chosen) {
            gc.setBackground(Tone.ACCENT.color());
            gc.fillRectangle(bounds.x + 4, bounds.y + bounds.height - 2, bounds.width - 8, 3);
            if (parent.isFocusControl()) {
                gc.drawFocus(bounds.x + 4, y - 3, bounds.width - 8, size.y + 6);
            }
        }
    }

    private static int iconWidth(CTabItem item) {
        return item.getImage() == null ? 0 : 20;
    }
}
