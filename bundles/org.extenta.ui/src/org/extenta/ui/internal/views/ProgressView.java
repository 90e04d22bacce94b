package org.extenta.ui.internal.views;

import jakarta.annotation.PostConstruct;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.extenta.ui.internal.Task;
import org.extenta.ui.internal.Tasks;
import org.extenta.ui.internal.Themes;
import org.extenta.ui.kit.Icons;
import org.extenta.ui.kit.Tone;
import org.extenta.ui.kit.Widgets;

/** The jobs that are running, each with Cancel, and how the last ones ended. */
public final class ProgressView {
    private final Map<Task, Runnable> rows = new LinkedHashMap<>();
    private List<String> shown = List.of();

    @PostConstruct
    void create(Composite parent, Themes themes, Tasks tasks) {
        themes.build(parent, root -> {
            Composite column = Widgets.scrolledColumn(root);
            Composite grid = Widgets.grid(column, 5);
            tasks.listen(grid, () -> update(grid, tasks.all()));
            rebuild(grid, tasks.all());
        });
    }

    private void update(Composite grid, List<Task> tasks) {
        if (!states(tasks).equals(shown)) {
            rebuild(grid, tasks);
        }
        rows.values().forEach(Runnable::run);
    }

    private static List<String> states(List<Task> tasks) {
        return tasks.stream().map(task -> task.hashCode() + task.state().name()).toList();
    }

    private void rebuild(Composite grid, List<Task> tasks) {
        shown = states(tasks);
        rows.clear();
        Widgets.clear(grid);
        if (tasks.isEmpty()) {
            Widgets.label(grid, "Nothing is running. F5 runs the study in front.", Tone.MUTED);
        }
        tasks.forEach(task -> addRow(grid, task));
        Widgets.reflow(grid);
    }

    private void addRow(Composite grid, Task task) {
        Icons icon = switch (task.state()) {
            case RUNNING -> Icons.RUN;
            case DONE -> Icons.GOOD;
            case FAILED -> Icons.ERROR;
            case CANCELLED -> Icons.STOP;
        };
        new Label(grid, SWT.NONE).setImage(icon.image());
        Widgets.label(grid, task.label(), Tone.TEXT);
        Label step = Widgets.label(grid, task.step() + " after " + task.duration(), Tone.MUTED);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .span(task.running() ? 1 : 3, 1)
                .applyTo(step);
        if (task.running()) {
            ProgressBar bar = new ProgressBar(grid, SWT.SMOOTH);
            GridDataFactory.swtDefaults().hint(220, 12).applyTo(bar);
            Widgets.link(grid, "Cancel", task::cancel);
            Runnable show = () -> {
                step.setText(Widgets.literal(task.step() + " (" + task.duration() + ")"));
                bar.setSelection(task.percent());
            };
            show.run();
            rows.put(task, show);
        }
    }
}
