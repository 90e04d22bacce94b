package org.extenta.ui.results;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.extenta.model.result.Estimate;
import org.extenta.model.study.Parameter;
import org.extenta.model.study.Study;
import org.extenta.report.chapters.Estimates;
import org.extenta.report.document.Digits;
import org.extenta.report.document.Typeset;
import org.extenta.ui.kit.Tone;
import org.extenta.ui.kit.Widgets;

/**
 * A parameter with its estimate, and a slider for trying other values. The estimate is in the middle, steps are finest
 * around it, and the ends are a tenth and ten times a positive value.
 */
final class Slider {
    private static final int MIDDLE = 100;

    private final Estimate estimate;
    private final Parameter declared;
    private final String level;
    private final Label value;
    private final Label detail;
    private final Scale scale;

    Slider(Composite column, Study study, Estimate estimate, Runnable moved) {
        this.estimate = estimate;
        declared = study.parameter(estimate.name().split("@", 2)[0]);
        level = Digits.level(study.settings().confidence());
        Composite row = Widgets.grid(column, 2);
        ((GridLayout) row.getLayout()).verticalSpacing = 0;
        Widgets.label(row, estimate.name(), Tone.TEXT).setFont(Widgets.font(SWT.BOLD, 0));
        value = Widgets.paragraph(row, "", Tone.TEXT);
        detail = Widgets.paragraph(row, "", Tone.MUTED);
        detail.setFont(Widgets.font(SWT.NORMAL, -1));
        ((GridData) detail.getLayoutData()).horizontalSpan = 2;
        scale = new Scale(row, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(scale);
        scale.setMaximum(2 * MIDDLE);
        scale.setPageIncrement(10);
        Widgets.name(scale, estimate.name());
        scale.addListener(SWT.Selection, event -> {
            describe();
            moved.run();
        });
        scale.addListener(SWT.MouseWheel, event -> {
            // Scrolling the list must not move the sliders that pass under the mouse.
            if (!scale.isFocusControl() && column.getParent() instanceof ScrolledComposite scroller) {
                event.doit = false;
                scroller.setOrigin(0, scroller.getOrigin().y - 16 * event.count);
            }
        });
        reset();
    }

    String name() {
        return estimate.name();
    }

    boolean isMoved() {
        return scale.getSelection() != MIDDLE;
    }

    double value() {
        double share = (scale.getSelection() - MIDDLE) / (double) MIDDLE;
        double push = share * Math.abs(share);
        double fitted = estimate.value();
        double error = Double.isFinite(estimate.stderr()) ? estimate.stderr() : 0;
        if (fitted > 0 && (estimate.status() != Estimate.Status.AT_BOUND || fitted > error)) {
            return Math.min(fitted * Math.pow(10, push), Math.max(fitted, declared.max()));
        }
        double reach = Math.max(
                Math.abs(fitted), Double.isFinite(estimate.high()) ? 5 * (estimate.high() - fitted) : 10 * error);
        double tried = fitted + push * (reach > 0 ? reach : 1);
        return fitted >= 0 ? Math.max(Math.min(0, declared.min()), tried) : tried;
    }

    void reset() {
        scale.setSelection(MIDDLE);
        describe();
    }

    private void describe() {
        String fitted = Estimates.quantity(estimate);
        String remark = Estimates.remark(estimate);
        value.setText(Widgets.literal(isMoved() ? Typeset.quantity(value(), estimate.unit()) : fitted));
        value.setForeground((isMoved() ? Tone.WARNING : Tone.TEXT).color());
        detail.setText(
                estimate.status() == Estimate.Status.FIXED
                        ? "fixed at " + Typeset.number(Digits.value(estimate))
                        : level + ": " + Estimates.interval(estimate) + (remark.isEmpty() ? "" : "; " + remark));
    }
}
