package org.extenta.ui.internal.commands;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuItem;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.extenta.ui.internal.app.MainDesk;
import org.extenta.ui.internal.study.OpenStudy;
import org.extenta.ui.kit.Widgets;

/** The handlers of the Edit menu. */
public final class EditCommands {
    private EditCommands() {}

    /** Takes back the last edit of the study in front, on whichever page it was made. */
    public static final class Undo {
        @CanExecute
        boolean canExecute(MainDesk desk, MApplication application, EModelService model) {
            return name(model, application, "Undo", desk.active().flatMap(OpenStudy::undoLabel));
        }

        @Execute
        void execute(MainDesk desk) {
            desk.active().ifPresent(OpenStudy::undo);
        }
    }

    /** Makes an undone edit again. */
    public static final class Redo {
        @CanExecute
        boolean canExecute(MainDesk desk, MApplication application, EModelService model) {
            return name(model, application, "Redo", desk.active().flatMap(OpenStudy::redoLabel));
        }

        @Execute
        void execute(MainDesk desk) {
            desk.active().ifPresent(OpenStudy::redo);
        }
    }

    /** Cuts from the field with the focus. */
    public static final class Cut extends TextHandler {
        @Execute
        void execute() {
            apply(Text::cut, StyledText::cut, Combo::cut);
        }
    }

    /** Copies from the field with the focus. */
    public static final class Copy extends TextHandler {
        @Execute
        void execute() {
            apply(Text::copy, StyledText::copy, Combo::copy);
        }
    }

    /** Pastes into the field with the focus. */
    public static final class Paste extends TextHandler {
        @Execute
        void execute() {
            apply(Text::paste, StyledText::paste, Combo::paste);
        }
    }

    /** A command for the field with the focus. Its key is the field's own. */
    public abstract static class TextHandler {
        @CanExecute
        public boolean canExecute() {
            Control focus = Display.getCurrent().getFocusControl();
            return focus instanceof Text || focus instanceof StyledText || focus instanceof Combo;
        }

        static void apply(Consumer<Text> onText, Consumer<StyledText> onStyled, Consumer<Combo> onCombo) {
            Control focus = Display.getCurrent().getFocusControl();
            if (focus instanceof Text text) {
                onText.accept(text);
            } else if (focus instanceof StyledText styled) {
                onStyled.accept(styled);
            } else if (focus instanceof Combo combo) {
                onCombo.accept(combo);
            }
        }
    }

    /** Puts the step's name into the menu, which asks whether a command can run just before it opens. */
    private static boolean name(EModelService model, MApplication application, String verb, Optional<String> step) {
        String id = "org.extenta.ui.item." + verb.toLowerCase(Locale.ROOT);
        model.findElements(application, id, MMenuItem.class, null, EModelService.IN_MAIN_MENU)
                .forEach(item -> item.setLabel(
                        verb + step.map(label -> " " + Widgets.literal(label)).orElse("")));
        return step.isPresent();
    }
}
