package org.extenta.ui.page;

import org.eclipse.swt.widgets.Composite;
import org.extenta.spi.Plugin;

/**
 * One page in a study's tab. Publish it with {@code @Component(service = StudyPage.class)}. One instance serves every
 * open study, so keep state in the controls that {@link #create} makes. All calls come on the UI thread.
 */
public interface StudyPage extends Plugin {
    /**
     * Where it stands among the pages. The built-in ones are Model 100, Experiments 200, Data 300, Extents 400,
     * Reconcile 500, Heat 600, Spectra 700, Rate laws 800, Fit 900, Predict 1000, Report 1100 and Source 2000.
     */
    default int order() {
        return 1500;
    }

    /** Whether the study has a use for this page. It is asked again after each reading and each run. */
    default boolean appliesTo(PageContext context) {
        return true;
    }

    /**
     * Whether the page shows a result. The workbench then offers to run the study in place of the page until there is
     * a result, so {@link PageContext#result()} is never empty here, and it marks the page when the result is outdated.
     */
    default boolean needsResult() {
        return false;
    }

    /**
     * Builds the controls when the page is first shown, and anew after a change of theme. If this or a listener
     * throws, only this page fails.
     *
     * @param parent empty, with a {@code FillLayout} that may be replaced
     */
    void create(Composite parent, PageContext context);
}
