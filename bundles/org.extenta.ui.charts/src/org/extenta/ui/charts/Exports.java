package org.extenta.ui.charts;

import java.io.ByteArrayOutputStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Control;
import org.extenta.report.draw.PlotData;
import org.extenta.report.draw.PlotPainter;
import org.extenta.report.files.Csv;
import org.extenta.report.markup.Svg;

/** A chart as the user has zoomed it, for other programs. Pictures have a white ground in either theme. */
public final class Exports {
    private static final int WIDTH = 720;
    private static final int HEIGHT = 420;
    private static final int PNG_SCALE = 2;

    private Exports() {}

    /** The numbers of the visible series, with tabs between, as spreadsheets paste them. */
    public static String data(PlotView view) {
        return Csv.write(PlotData.columns(view.visible()), '\t');
    }

    public static String svg(PlotView view) {
        return Svg.document(view.visible(), view.view(), WIDTH, HEIGHT);
    }

    public static byte[] png(PlotView view) {
        Image image = new Image(view.getDisplay(), PNG_SCALE * WIDTH, PNG_SCALE * HEIGHT);
        GC gc = new GC(image);
        try {
            gc.setBackground(GcSurface.color(0xffffff));
            gc.fillRectangle(image.getBounds());
            GcSurface surface = new GcSurface(gc);
            surface.transformed(
                    transform -> transform.scale(PNG_SCALE, PNG_SCALE),
                    () -> new PlotPainter(surface, WIDTH, HEIGHT).paint(view.visible(), view.view()));
            ImageLoader loader = new ImageLoader();
            loader.data = new ImageData[] {image.getImageData()};
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            loader.save(out, SWT.IMAGE_PNG);
            return out.toByteArray();
        } finally {
            gc.dispose();
            image.dispose();
        }
    }

    /** Puts text on the clipboard. */
    public static void copy(Control from, String text) {
        if (!text.isEmpty()) {
            Clipboard clipboard = new Clipboard(from.getDisplay());
            clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
        }
    }
}
