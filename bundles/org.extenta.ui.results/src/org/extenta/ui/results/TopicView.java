package org.extenta.ui.results;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.extenta.report.document.Block;
import org.extenta.report.document.Section;
import org.extenta.ui.kit.Tone;
import org.extenta.ui.kit.Widgets;
import org.extenta.ui.page.PageContext;

/** Shows the sections of a topic, with a tab for each that has a title. Those without one hold for all tabs. */
public final class TopicView {
    private final Tabs tabs;

    public TopicView(PageContext context) {
        tabs = new Tabs(context);
    }

    /** Fills an empty parent that has a {@code FillLayout}. Called again, it keeps the chosen tab. */
    public void create(Composite parent, List<Section> sections) {
        List<Section> titled =
                sections.stream().filter(section -> !section.title().isEmpty()).toList();
        List<Block> common = sections.stream()
                .filter(section -> section.title().isEmpty())
                .flatMap(section -> section.blocks().stream())
                .toList();
        if (titled.size() < 2 && !hasSideNotes(titled)) {
            List<Block> all = new ArrayList<>(common);
            titled.forEach(section -> all.addAll(section.blocks()));
            column(parent, all);
            return;
        }
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
        boolean brief = common.stream().allMatch(Block.Paragraph.class::isInstance);
        List<Section> tabbed = new ArrayList<>(titled);
        if (common.stream().anyMatch(Block.Figure.class::isInstance)) {
            tabbed.addFirst(new Section("Overview", common));
        } else if (!brief) {
            tabbed.replaceAll(section -> new Section(
                    section.title(),
                    Stream.concat(common.stream(), section.blocks().stream()).toList()));
        } else if (!common.isEmpty()) {
            Composite top = Widgets.column(page);
            GridDataFactory.fillDefaults().grab(true, false).applyTo(top);
            common.forEach(block ->
                    Widgets.paragraph(top, ((Block.Paragraph) block).text().plain(), Tone.MUTED));
        }
        Widgets.fill(tabs.create(
                page, tabbed.stream().map(Section::title).toList(), (content, i) -> section(content, tabbed.get(i))));
    }

    /** Lists stand beside a section's plots, so that both are in view. */
    static void section(Composite parent, Section section) {
        if (!hasSideNotes(List.of(section))) {
            column(parent, section.blocks());
            return;
        }
        SashForm halves = new SashForm(parent, SWT.HORIZONTAL);
        Predicate<Block> aside = block -> block instanceof Block.Items || block instanceof Block.Notice;
        column(halves, section.blocks().stream().filter(aside.negate()).toList());
        column(halves, section.blocks().stream().filter(aside).toList());
        halves.setWeights(76, 24);
    }

    private static boolean hasSideNotes(List<Section> sections) {
        List<Block> blocks =
                sections.stream().flatMap(section -> section.blocks().stream()).toList();
        return blocks.stream().anyMatch(Block.Figure.class::isInstance)
                && blocks.stream().anyMatch(Block.Items.class::isInstance);
    }

    private static void column(Composite parent, List<Block> blocks) {
        Composite column = Widgets.scrolledColumn(parent);
        blocks.forEach(block -> Blocks.add(column, block));
    }
}
