package org.extenta.ui.input.model;

import static org.osgi.service.component.annotations.ReferencePolicyOption.GREEDY;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.extenta.spi.RateLawLibrary;
import org.extenta.study.edit.StudyText;
import org.extenta.study.edit.YamlPath;
import org.extenta.ui.input.form.Form;
import org.extenta.ui.input.form.Section;
import org.extenta.ui.kit.FlatTabs;
import org.extenta.ui.kit.Studies;
import org.extenta.ui.kit.Widgets;
import org.extenta.ui.page.Change;
import org.extenta.ui.page.PageContext;
import org.extenta.ui.page.StudyPage;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The scheme: reactions and transfers with their laws, beside the species, parameters and settings. */
@Component(service = StudyPage.class)
public final class ModelPage implements StudyPage {
    private final List<RateLawLibrary> libraries;

    @Activate
    public ModelPage(@Reference(policyOption = GREEDY) List<RateLawLibrary> libraries) {
        this.libraries = List.copyOf(libraries);
    }

    @Override
    public String id() {
        return "model";
    }

    @Override
    public String label() {
        return "Model";
    }

    @Override
    public int order() {
        return 100;
    }

    @Override
    public void create(Composite parent, PageContext context) {
        new Form(parent, context, page -> {
            Composite[] sides = Widgets.split(page.area(), 56);
            Laws laws = new Laws(libraries, new Candidates(page));
            Composite scheme = Widgets.scrolledColumn(sides[0]);
            ReactionsForm.build(page, scheme, laws);
            TransfersForm.build(page, scheme, laws);
            CTabFolder tabs = FlatTabs.create(sides[1]);
            tab(page, tabs, "Species", SpeciesForm::build);
            tab(page, tabs, "Parameters", ParametersForm::build);
            tab(page, tabs, "Observables", ParametersForm::observables);
            tab(page, tabs, "Settings", SettingsForm::build);
            tabs.setSelection(0);
            context.listen(() -> tabAt(page.text(), context.line()).ifPresent(tabs::setSelection), Change.LINE);
            tabs.addListener(SWT.Selection, event -> page.form().refresh());
        });
    }

    private static Optional<Integer> tabAt(StudyText text, int line) {
        List<String> keys = List.of("species", "parameters", "observables", "units", "analysis");
        return keys.stream()
                .filter(key -> Studies.holds(text, YamlPath.of(key), line))
                .findFirst()
                .map(key -> Math.min(3, keys.indexOf(key)));
    }

    /** A tab is filled only while it is in front. */
    private static void tab(Section page, CTabFolder tabs, String label, Consumer<Section> builder) {
        CTabItem item = new CTabItem(tabs, SWT.NONE);
        item.setText(label);
        Composite column = Widgets.scrolledColumn(tabs);
        item.setControl(column.getParent());
        page.nest(column, section -> {
            if (section.watch(text -> tabs.getSelection() == item)) {
                builder.accept(section);
            }
        });
    }
}
