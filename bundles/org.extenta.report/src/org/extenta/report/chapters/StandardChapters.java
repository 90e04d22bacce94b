package org.extenta.report.chapters;

import java.util.List;
import org.extenta.report.document.Chapter;

/** The chapters for what every result can hold. Those for findings are services. */
public final class StandardChapters {
    private StandardChapters() {}

    public static List<Chapter> all() {
        return List.of(
                new SummaryChapter(),
                new SchemeChapter(),
                new RatesChapter(),
                new FitChapter(),
                new ParametersChapter(),
                new HeatChapter(),
                new ExtentsChapter(),
                new ReconciliationChapter(),
                new WarningsChapter(),
                new ProvenanceChapter());
    }
}
