package org.extenta.ui.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.extenta.model.plot.Plot;
import org.extenta.report.document.Block;
import org.extenta.report.document.Text;
import org.extenta.ui.charts.PlotView;
import org.extenta.ui.kit.Tone;
import org.extenta.ui.kit.Widgets;

/** A chapter's blocks as controls, in a column with a grid layout. */
final class Blocks {
    private static final int MOST_ROWS = 24;
    private static final int PLOT_HEIGHT = 190;

    private Blocks() {}

    static void add(Composite column, Block block) {
        switch (block) {
            case Block.Paragraph paragraph -> Looks.prose(column, paragraph.text());
            case Block.Notice notice -> {
                StyledText box = Looks.prose(column, notice.text());
                box.setBackground(Looks.ground(notice.tone()));
                box.setMargins(10, 7, 10, 7);
            }
            case Block.Items list -> {
                if (!list.lead().isEmpty()) {
                    Widgets.paragraph(column, list.lead(), Tone.MUTED);
                }
                List<Text> lines = new ArrayList<>();
                list.items().forEach(item -> lines.add(Text.join(Text.of(lines.isEmpty() ? "• " : "\n• "), item)));
                Looks.prose(column, new Text.Joined(lines)).setWrapIndent(12);
            }
            case Block.Table content -> {
                table(column, content);
                caption(column, content.caption());
            }
            case Block.Figure figure -> {
                plots(column, figure.plots(), figure.columns());
                caption(column, figure.caption());
            }
        }
    }

    /** A grid of charts that takes the room that is left, and needs a least height per row. */
    static List<PlotView> plots(Composite column, List<Plot> plots, int columns) {
        Composite grid = new Composite(column, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(columns)
                .equalWidth(true)
                .spacing(4, 4)
                .applyTo(grid);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(grid);
        List<PlotView> views = new ArrayList<>();
        for (Plot plot : plots) {
            PlotView view = new PlotView(grid);
            GridDataFactory.fillDefaults()
                    .grab(true, true)
                    .hint(60, PLOT_HEIGHT)
                    .applyTo(view);
            view.show(plot);
            views.add(view);
        }
        return views;
    }

    private static void table(Composite column, Block.Table content) {
        Table table = BlockTable.create(column, content, SWT.SINGLE);
        int width = Arrays.stream(table.getColumns())
                .mapToInt(TableColumn::getWidth)
                .sum();
        int rows = Math.min(content.rows().size(), MOST_ROWS);
        int height = table.getHeaderHeight() + rows * (table.getItemHeight() + 2) + 4;
        GridDataFactory.swtDefaults()
                .grab(true, false)
                .hint(width, height)
                .minSize(80, height)
                .applyTo(table);
    }

    private static void caption(Composite column, String caption) {
        if (!caption.isEmpty()) {
            Widgets.paragraph(column, caption, Tone.MUTED);
        }
    }
}
