package org.extenta.ui.internal.views;

import jakarta.annotation.PostConstruct;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.extenta.ui.internal.Task;
import org.extenta.ui.internal.Tasks;
import org.extenta.ui.internal.app.MainDesk;
import org.extenta.ui.kit.Widgets;

/** The line at the bottom: the last message, and the progress of what is running. */
public final class StatusLine {
    @PostConstruct
    void create(Composite parent, MainDesk desk, Tasks tasks) {
        Composite line = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).margins(Widgets.GAP, 3).applyTo(line);
        Label message = new Label(line, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT).applyTo(message);
        Label step = new Label(line, SWT.RIGHT);
        GridDataFactory.fillDefaults().hint(400, SWT.DEFAULT).applyTo(step);
        ProgressBar bar = new ProgressBar(line, SWT.SMOOTH);
        GridDataFactory.swtDefaults().hint(140, 12).applyTo(bar);
        Runnable update = () -> {
            List<Task> running = tasks.running();
            message.setText(Widgets.literal(desk.message()));
            running.stream().findFirst().ifPresent(task -> {
                step.setText(Widgets.literal(task.step()));
                bar.setSelection(task.percent());
            });
            Widgets.show(step, !running.isEmpty());
            Widgets.show(bar, !running.isEmpty());
            line.layout();
        };
        tasks.listen(line, update);
        desk.watch(line, update);
        update.run();
    }
}
