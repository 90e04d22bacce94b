package org.extenta.ui.kit;

import java.util.Locale;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.extenta.model.Diagnostic;

/** The workbench's icons, which suit both themes. */
public enum Icons {
    STUDY,
    STUDY_CURRENT,
    STUDY_OUTDATED,
    NEW,
    FOLDER,
    SAVE,
    UNDO,
    REDO,
    RUN,
    STOP,
    EXPERIMENT,
    TABLE,
    IMPORT,
    ERROR,
    WARNING,
    NOTE,
    GOOD,
    ADD,
    REMOVE,
    EDIT,
    COPY,
    LOGO;

    public static Icons of(Diagnostic.Severity severity) {
        return switch (severity) {
            case ERROR -> ERROR;
            case WARNING -> WARNING;
            case NOTE -> NOTE;
        };
    }

    public String uri() {
        return "platform:/plugin/org.extenta.ui" + path();
    }

    /** The image is shared: do not dispose it. */
    public Image image() {
        return JFaceResources.getResources().create(ImageDescriptor.createFromURL(Icons.class.getResource(path())));
    }

    private String path() {
        return "/icons/" + name().toLowerCase(Locale.ROOT).replace('_', '-') + ".svg";
    }
}
