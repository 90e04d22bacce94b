package org.extenta.ui.internal.app;

import jakarta.annotation.PostConstruct;
import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.e4.ui.internal.workbench.swt.IEventLoopAdvisor;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.ISaveHandler;
import org.eclipse.e4.ui.workbench.modeling.IWindowCloseHandler;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.extenta.ui.internal.Preferences;
import org.extenta.ui.internal.Tasks;
import org.extenta.ui.internal.Themes;
import org.extenta.ui.internal.study.StudyServices;
import org.extenta.ui.kit.Desk;
import org.extenta.ui.kit.Icons;

/** Makes the workbench's services before the window opens, and hooks its closing. */
@SuppressWarnings("restriction")
public final class Startup {
    @PostConstruct
    void start(MApplication application, EModelService model, IEventBroker events, IApplicationContext launch) {
        IEclipseContext context = application.getContext();
        MWindow window = application.getChildren().getFirst();
        Preferences preferences = new Preferences();
        Themes themes = new Themes(preferences);
        Tasks tasks = new Tasks();
        Layout layout = new Layout(window, model, preferences);
        MainDesk desk = new MainDesk(new Tabs(window, model, events), tasks, preferences, themes);
        context.set(Preferences.class, preferences);
        context.set(Themes.class, themes);
        context.set(Tasks.class, tasks);
        context.set(Layout.class, layout);
        context.set(Desk.class, desk);
        context.set(MainDesk.class, desk);
        context.set(StudyServices.class, desk.services());
        context.set(IEventLoopAdvisor.class, new FailureAdvisor(desk));
        Window.setDefaultImage(Icons.LOGO.image());
        layout.restore();
        events.subscribe(UIEvents.UILifeCycle.APP_STARTUP_COMPLETE, event -> {
            if (event.getProperty(IEventBroker.DATA) != application) {
                return;
            }
            themes.styleFrame(context.get(IThemeEngine.class));
            ((Shell) window.getWidget()).setMinimumSize(900, 560);
            window.getContext().set(ISaveHandler.class, new ClosingPrompt(desk));
            window.getContext().set(IWindowCloseHandler.class, closing -> {
                layout.save();
                return desk.shutDown();
            });
            desk.start(pathsAmong(launch));
        });
    }

    private static List<Path> pathsAmong(IApplicationContext launch) {
        Object arguments = launch.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        return Arrays.stream(arguments instanceof String[] given ? given : new String[0])
                .map(File::new)
                .filter(File::exists)
                .map(file -> file.toPath().toAbsolutePath().normalize())
                .toList();
    }
}
