package org.extenta.report.chapters;

import java.util.ArrayList;
import java.util.List;
import org.extenta.model.result.Estimate;
import org.extenta.model.study.Study;
import org.extenta.report.document.Block;
import org.extenta.report.document.Digits;
import org.extenta.report.document.Text;
import org.extenta.report.document.Typeset;

/** Estimates as every chapter shows them. */
public final class Estimates {
    private Estimates() {}

    /** A table of values, standard errors, intervals and units. */
    public static Block.Table table(String caption, String subject, Study study, List<Estimate> estimates) {
        boolean remarks =
                estimates.stream().anyMatch(estimate -> !remark(estimate).isEmpty());
        List<String> header = new ArrayList<>(List.of(
                subject,
                "Value",
                "Standard error",
                Digits.level(study.settings().confidence()) + " interval",
                "Unit"));
        if (remarks) {
            header.add("Remark");
        }
        List<List<Text>> rows = new ArrayList<>();
        for (Estimate estimate : estimates) {
            String remark = remark(estimate);
            List<Text> row = List.of(
                    Text.of(estimate.name()),
                    new Text.Strong(Typeset.number(Digits.value(estimate))),
                    Text.of(Typeset.number(
                            estimate.status() == Estimate.Status.FIXED
                                    ? Digits.NONE
                                    : Digits.error(estimate.stderr()))),
                    Text.of(interval(estimate)),
                    Text.of(Typeset.unit(estimate.unit())),
                    remark.isEmpty() ? Text.of("") : new Text.Badge(remark, Text.Tone.CAUTION));
            rows.add(row.subList(0, header.size()));
        }
        return new Block.Table(caption, header, rows);
    }

    /** The interval, typeset, with open ends in words. */
    public static String interval(Estimate estimate) {
        return Digits.interval(estimate, Typeset::number);
    }

    /** Why the value should not be taken as it stands; empty if it can be. */
    public static String remark(Estimate estimate) {
        return switch (estimate.status()) {
            case AT_BOUND -> "on its bound";
            case UNDETERMINED -> "the data do not fix it";
            default -> "";
        };
    }
}
