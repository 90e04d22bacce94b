package org.extenta.ui.results;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.extenta.model.plot.Plot;
import org.extenta.model.result.Candidate;
import org.extenta.model.result.Ranking;
import org.extenta.model.result.Result;
import org.extenta.model.study.Law;
import org.extenta.report.chapters.RatesChapter;
import org.extenta.report.chapters.Steps;
import org.extenta.report.document.Block;
import org.extenta.report.document.Text;
import org.extenta.report.document.Typeset;
import org.extenta.ui.charts.PlotView;
import org.extenta.ui.kit.Tone;
import org.extenta.ui.kit.Widgets;
import org.extenta.ui.page.PageContext;

/** One reaction's candidates, with those that are selected drawn over its extent. */
final class RankingView {
    private static final int MOST_ROWS = 500;

    private final PageContext context;
    private final Result result;
    private final Ranking ranking;
    private final Table table;
    private final Button adopt;
    private final Label values;
    private final Label hint;
    private final List<PlotView> charts;

    RankingView(Composite parent, PageContext context, Result result, Ranking ranking) {
        this.context = context;
        this.result = result;
        this.ranking = ranking;
        SashForm halves = new SashForm(parent, SWT.HORIZONTAL);
        Composite left = Widgets.column(halves);
        Widgets.heading(left, Steps.title(result.study(), ranking.id()));
        Looks.prose(
                left,
                Text.join(RatesChapter.badge(ranking), Text.of("  " + RatesChapter.verdict(result.study(), ranking))));
        Block.Table rows = RatesChapter.table(
                        "", ranking, Math.min(ranking.candidates().size(), MOST_ROWS))
                .without(RatesChapter.RSS);
        table = Widgets.fill(BlockTable.create(left, rows, SWT.MULTI | SWT.BORDER));
        int wanted = Arrays.stream(table.getColumns())
                .mapToInt(TableColumn::getWidth)
                .sum();
        BlockTable.stretch(table, rows.header().indexOf("Law"));
        Widgets.name(table, "Candidate laws").addListener(SWT.Selection, event -> overlay());
        values = Widgets.paragraph(left, "", Tone.TEXT);
        Composite actions = Widgets.grid(left, 2);
        adopt = Widgets.button(actions, "&Adopt as the law", this::adopt);
        adopt.setToolTipText("Replaces this step's candidates in the study by the selected law");
        hint = Widgets.paragraph(actions, "", Tone.MUTED);
        List<Plot> plots = RatesChapter.overlays(result, ranking, List.of(0));
        charts = Blocks.plots(Widgets.scrolledColumn(halves), plots, 1);
        halves.addListener(SWT.Resize, event -> {
            int share = Math.clamp(100L * wanted / Math.max(1, halves.getSize().x) + 4, 50, 67);
            halves.setWeights(share, 100 - share);
        });
        table.setSelection(0);
        overlay();
    }

    private void overlay() {
        List<Integer> selected =
                Arrays.stream(table.getSelectionIndices()).sorted().boxed().toList();
        Set<Integer> drawn = new TreeSet<>(selected);
        drawn.add(0);
        List<Plot> plots = RatesChapter.overlays(result, ranking, List.copyOf(drawn));
        for (int i = 0; i < Math.min(charts.size(), plots.size()); i++) {
            charts.get(i).update(plots.get(i));
        }
        boolean missing = selected.stream()
                .anyMatch(i -> i > 0 && ranking.candidates().get(i).curves().isEmpty());
        boolean choice = ranking.candidates().size() > 1;
        adopt.setEnabled(choice && selected.size() == 1);
        hint.setText(
                missing
                        ? "Only the leading laws have curves. Adopt another and run to see its own."
                        : choice
                                ? "Select laws to draw them beside the best one."
                                : "Add candidates on the Model page to compare laws.");
        values.setText(Widgets.literal(
                selected.size() == 1 ? values(ranking.candidates().get(selected.getFirst())) : ""));
        values.getParent().layout(true, true);
    }

    /** The candidate's own parameters, as fitted in the study's units. */
    private static String values(Candidate candidate) {
        List<String> names = candidate.law().expression().parameters();
        StringJoiner text = new StringJoiner(
                        ", ",
                        Typeset.law(candidate.law().expression()) + ", fitted with ",
                        ", gives a sum of squares of " + Typeset.number(candidate.rss(), 5) + ".")
                .setEmptyValue(Typeset.law(candidate.law().expression()));
        candidate.values().forEach((name, value) -> {
            if (names.contains(name.split("@", 2)[0])) {
                text.add(name + " = " + Typeset.number(value, 3));
            }
        });
        return text.toString();
    }

    private void adopt() {
        Law law = ranking.candidates().get(table.getSelectionIndex()).law();
        Steps.find(result.study(), ranking.id())
                .flatMap(step -> Adoption.of(context.text(), step, law))
                .ifPresentOrElse(
                        text -> {
                            context.edit("Adopt law", text);
                            context.status(ranking.id() + " now has the law " + law.text() + ". Run again to fit it.");
                        },
                        () -> context.status("The study no longer has " + ranking.id()
                                + ", or cannot be read. See the Source page."));
    }
}
