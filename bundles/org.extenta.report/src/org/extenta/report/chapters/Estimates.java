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
            String value = Typeset.number(Digits.value(estimate));
            List<Text> row = List.of(
                    Text.of(estimate.name()),
                    estimate.status() == Estimate.Status.UNDETERMINED ? Text.of(value) : new Text.Strong(value),
                    Text.of(Typeset.number(Digits.error(estimate))),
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
            case UNDETERMINED -> "other values fit as well";
            default -> "";
        };
    }

    /** Such as {@code k = 0.0531 ± 0.0004 1/min}. A value that the data do not fix is not shown. */
    public static Text brief(String name, Estimate estimate) {
        String unit = estimate.unit().isEmpty() ? "" : " " + Typeset.unit(estimate.unit());
        if (estimate.status() == Estimate.Status.UNDETERMINED) {
            boolean bounded = Double.isFinite(estimate.low()) || Double.isFinite(estimate.high());
            return Text.of(name + ": " + interval(estimate) + (bounded ? unit : ""));
        }

        String remark = estimate.status() == Estimate.Status.FIXED ? "fixed" : remark(estimate);
        return Text.join(
                Text.of(name + " = "),
                new Text.Strong(Typeset.number(Digits.value(estimate))),
                Text.of(error(estimate) + unit + (remark.isEmpty() ? "" : ", " + remark)));
    }

    /** Such as {@code 0.0531 ± 0.0004 1/min}. */
    public static String quantity(Estimate estimate) {
        return (Typeset.number(Digits.value(estimate)) + error(estimate) + " " + Typeset.unit(estimate.unit())).strip();
    }

    private static String error(Estimate estimate) {
        return estimate.stderr() > 0 && Double.isFinite(estimate.stderr())
                ? " ± " + Typeset.number(Digits.error(estimate))
                : "";
    }
}
