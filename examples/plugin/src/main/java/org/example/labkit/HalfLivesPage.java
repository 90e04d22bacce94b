package org.example.labkit;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.extenta.model.Numbers;
import org.extenta.model.result.Fit;
import org.extenta.model.result.Result;
import org.extenta.model.result.Trajectory;
import org.extenta.ui.page.Change;
import org.extenta.ui.page.PageContext;
import org.extenta.ui.page.StudyPage;
import org.osgi.service.component.annotations.Component;

/** A page that shows when each charged species has fallen to a half and to a tenth, by the fitted curves. */
@Component
public final class HalfLivesPage implements StudyPage {
    @Override
    public String id() {
        return "half-lives";
    }

    @Override
    public String label() {
        return "Half-lives";
    }

    @Override
    public boolean needsResult() {
        return true;
    }

    @Override
    public void create(Composite parent, PageContext context) {
        Table table = new Table(parent, SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        for (String title : List.of("Experiment", "Concentration", "Half left at", "A tenth left at")) {
            TableColumn column = new TableColumn(table, SWT.LEFT);
            column.setText(title);
            column.setWidth(170);
        }
        Runnable show = () -> context.result().ifPresent(result -> fill(table, result));
        context.listen(show, Change.RESULT);
        show.run();
    }

    private static void fill(Table table, Result result) {
        table.removeAll();
        String unit = result.study().units().time().symbol();
        for (Trajectory curves : result.fit().map(Fit::curves).orElse(List.of())) {
            for (Trajectory.Trace trace : curves.traces()) {
                if (trace.name().startsWith("c(") && trace.values().get(0) > 0) {
                    String half = inWords(timeOfShare(curves.times(), trace.values(), 0.5), unit);
                    String tenth = inWords(timeOfShare(curves.times(), trace.values(), 0.1), unit);
                    new TableItem(table, SWT.NONE)
                            .setText(new String[] {curves.experiment(), trace.name(), half, tenth});
                }
            }
        }
    }

    /** When the values first fall to a share of the first, between the points by a straight line. */
    static OptionalDouble timeOfShare(Numbers times, Numbers values, double share) {
        double level = share * values.get(0);
        for (int i = 1; i < times.size(); i++) {
            if (values.get(i) <= level) {
                double way = (values.get(i - 1) - level) / (values.get(i - 1) - values.get(i));
                return OptionalDouble.of(times.get(i - 1) + way * (times.get(i) - times.get(i - 1)));
            }
        }
        return OptionalDouble.empty();
    }

    private static String inWords(OptionalDouble time, String unit) {
        return time.isPresent()
                ? String.format(Locale.ROOT, "%.3g %s", time.getAsDouble(), unit)
                : "not within the run";
    }
}
