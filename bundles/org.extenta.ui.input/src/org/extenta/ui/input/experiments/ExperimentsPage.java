package org.extenta.ui.input.experiments;

import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.extenta.study.edit.StudyText;
import org.extenta.study.edit.YamlPath;
import org.extenta.ui.input.form.Edits;
import org.extenta.ui.input.form.ExperimentBar;
import org.extenta.ui.input.form.Form;
import org.extenta.ui.input.form.Section;
import org.extenta.ui.kit.Icons;
import org.extenta.ui.kit.Widgets;
import org.extenta.ui.page.PageContext;
import org.extenta.ui.page.StudyPage;
import org.osgi.service.component.annotations.Component;

/** How each experiment was run, with plots of what was put in. */
@Component(service = StudyPage.class)
public final class ExperimentsPage implements StudyPage {
    @Override
    public String id() {
        return "experiments";
    }

    @Override
    public String label() {
        return "Experiments";
    }

    @Override
    public int order() {
        return 200;
    }

    @Override
    public void create(Composite parent, PageContext context) {
        new Form(
                parent,
                context,
                page -> ExperimentBar.chosen(page).ifPresentOrElse(id -> build(page, id), () -> {
                    Composite buttons = Widgets.empty(
                            page.area(),
                            "No experiments yet",
                            "An experiment says how one run was done: what was charged and fed, and at what temperature. Importing data makes one too.");
                    Widgets.button(buttons, "Add Experiment", () -> add(page.form()))
                            .setImage(Icons.ADD.image());
                    Widgets.button(buttons, "Go to Data", () -> context.showPage("data"));
                }));
    }

    private static void build(Section page, String id) {
        Form form = page.form();
        YamlPath path = Edits.EXPERIMENTS.child(id);
        Composite bar = ExperimentBar.create(page, id);
        Widgets.button(bar, "Add", () -> add(form)).setImage(Icons.ADD.image());
        Button duplicate = Widgets.button(bar, "Duplicate", () -> duplicate(form, id));
        duplicate.setImage(Icons.COPY.image());
        duplicate.setToolTipText("A new experiment with the same conditions, for other data");
        Widgets.button(
                        bar,
                        "Rename…",
                        () -> Edits.askName(
                                        bar,
                                        "Rename Experiment",
                                        id,
                                        page.text().keys(Edits.EXPERIMENTS))
                                .ifPresent(name -> {
                                    form.edit("Rename experiment", text -> rename(text, id, name));
                                    form.context().selectExperiment(name);
                                }))
                .setImage(Icons.EDIT.image());
        Widgets.button(bar, "Remove", () -> form.edit("Remove experiment " + id, text -> text.remove(path)))
                .setImage(Icons.REMOVE.image());
        Composite[] sides = Widgets.split(page.area(), 56);
        ConditionsForm.build(page, Widgets.scrolledColumn(sides[0]), path);
        page.nest(Widgets.column(sides[1]), plots -> SignalPlots.build(plots, id));
    }

    private static void add(Form form) {
        String id = Edits.freeId("run", form.text().keys(Edits.EXPERIMENTS));
        form.edit(
                "Add experiment",
                text -> text.set(
                        Edits.EXPERIMENTS.child(id, "liquid", "volume"),
                        "1 " + Edits.units(text).volume().symbol()));
        form.context().selectExperiment(id);
    }

    private static void duplicate(Form form, String id) {
        String copy = Edits.freeId(
                id.matches(".*\\d") ? id.replaceAll("\\d+$", "") : id + "-",
                form.text().keys(Edits.EXPERIMENTS));
        form.edit("Duplicate experiment", text -> Edits.copyConditions(text, id, copy));
        form.context().selectExperiment(copy);
    }

    private static StudyText rename(StudyText text, String id, String name) {
        YamlPath calibrating = YamlPath.of("calibration", "experiments");
        int index = text.scalars(calibrating).indexOf(id);
        return (index < 0 ? text : text.set(text.items(calibrating).get(index), name))
                .rename(Edits.EXPERIMENTS.child(id), name);
    }
}
