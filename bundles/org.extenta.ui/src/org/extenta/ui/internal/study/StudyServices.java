package org.extenta.ui.internal.study;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.widgets.Shell;
import org.extenta.analysis.Analysis;
import org.extenta.model.study.Settings;
import org.extenta.model.study.Study;
import org.extenta.report.Reports;
import org.extenta.ui.internal.Preferences;
import org.extenta.ui.internal.Tasks;
import org.extenta.ui.kit.Desk;
import org.extenta.ui.page.StudyPage;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.util.tracker.ServiceTracker;

/** What every open study needs from its surroundings. */
public final class StudyServices {
    private final Desk desk;
    private final Supplier<Shell> shell;
    private final Tasks tasks;
    private final Preferences preferences;
    private final ServiceTracker<Analysis, Analysis> analysis;
    private final ServiceTracker<Reports, Reports> reports;
    private final ServiceTracker<StudyPage, StudyPage> pages;

    public StudyServices(Desk desk, Supplier<Shell> shell, Tasks tasks, Preferences preferences) {
        this.desk = desk;
        this.shell = shell;
        this.tasks = tasks;
        this.preferences = preferences;
        BundleContext context = FrameworkUtil.getBundle(StudyServices.class).getBundleContext();
        analysis = new ServiceTracker<>(context, Analysis.class, null);
        reports = new ServiceTracker<>(context, Reports.class, null);
        pages = new ServiceTracker<>(context, StudyPage.class, null);
    }

    Desk desk() {
        return desk;
    }

    Shell shell() {
        return shell.get();
    }

    Reports reports() {
        reports.open();
        return Objects.requireNonNull(reports.getService(), "The report service is missing");
    }

    Tasks tasks() {
        return tasks;
    }

    /** Any thread may ask. The engine is started at the first call, so that the window need not wait for it. */
    public Analysis analysis() {
        analysis.open();
        return Objects.requireNonNull(analysis.getService(), "The analysis service is missing");
    }

    /** The study with the user's preferred solvers, for each kind that it does not choose itself. */
    Study withPreferredSolvers(Study study) {
        Settings own = study.settings();
        Map<String, String> solvers =
                new LinkedHashMap<>(preferences.solvers(analysis().plugins()));
        solvers.putAll(own.solvers());
        return study.withSettings(new Settings(
                own.confidence(),
                own.reconciliation(),
                own.method(),
                own.intervals(),
                solvers,
                own.seed(),
                own.equalNoise()));
    }

    /** The installed pages in their order, but for any that cannot even name itself. */
    List<StudyPage> pages() {
        pages.open();
        return pages.getTracked().values().stream()
                .filter(StudyServices::answers)
                .sorted(Comparator.comparingInt(StudyPage::order).thenComparing(StudyPage::id))
                .toList();
    }

    private static boolean answers(StudyPage page) {
        try {
            page.order();
            page.needsResult();
            return !page.id().isBlank() && !page.label().isBlank();
        } catch (RuntimeException | LinkageError failure) {
            ILog.of(StudyServices.class).error("The page " + page.getClass().getName() + " is left out", failure);
            return false;
        }
    }
}
