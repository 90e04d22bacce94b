package org.extenta.ui.plugins;

import java.util.Objects;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.extenta.plugins.Plugins;
import org.jspecify.annotations.Nullable;

/** Lists the user's plug-ins, and installs, disables and removes them. */
public final class PluginsDialog extends Dialog {
    private final Plugins plugins;

    public PluginsDialog(Shell parent, Plugins plugins) {
        super(parent);
        this.plugins = plugins;
    }

    @Override
    protected void configureShell(@Nullable Shell shell) {
        super.configureShell(shell);
        Objects.requireNonNull(shell).setText("Plug-ins");
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(@Nullable Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        new PluginsPanel(area, plugins).refresh();
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(@Nullable Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, IDialogConstants.CLOSE_LABEL, true);
    }
}
