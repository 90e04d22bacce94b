package org.extenta.ui.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;

/** Takes pictures of the window, which it makes as large as the screen. */
final class Camera {
    private final User user;
    private final Path folder = Path.of(System.getProperty("extenta.pictures"));

    Camera(User user) {
        this.user = user;
        user.act(() -> {
            Rectangle screen = user.window().getDisplay().getBounds();
            user.window().setBounds(screen);
            user.window().getDisplay().setCursorLocation(screen.width - 1, screen.height - 1);
        });
    }

    /** Waits until the screen has come to rest. */
    void take(String name) throws IOException {
        user.await("the jobs to end", () -> Job.getJobManager().isIdle());
        ImageData last = screen();
        for (int tries = 0; tries < 10; tries++) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(350));
            ImageData next = screen();
            if (Arrays.equals(last.data, next.data)) {
                break;
            }
            last = next;
        }
        ImageLoader writer = new ImageLoader();
        writer.data = new ImageData[] {last};
        writer.compression = 3;
        writer.save(Files.createDirectories(folder).resolve(name + ".png").toString(), SWT.IMAGE_PNG);
    }

    private ImageData screen() {
        return user.look(() -> {
            Display display = Display.getCurrent();
            Rectangle inside = display.map(user.window(), null, user.window().getClientArea());
            Image image = new Image(display, inside.x + inside.width, inside.y + inside.height);
            GC gc = new GC(display);
            gc.copyArea(image, 0, 0);
            gc.dispose();
            ImageData data = image.getImageData();
            image.dispose();
            return data;
        });
    }
}
