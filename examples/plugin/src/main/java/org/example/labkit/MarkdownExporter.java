package org.example.labkit;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import org.extenta.model.InputException;
import org.extenta.model.result.Estimate;
import org.extenta.model.result.Fit;
import org.extenta.model.result.Ranking;
import org.extenta.model.result.Result;
import org.extenta.spi.Exporter;
import org.osgi.service.component.annotations.Component;

/** Writes the laws and their constants as Markdown, to paste into a lab notebook. */
@Component
public final class MarkdownExporter implements Exporter {
    @Override
    public String id() {
        return "notebook";
    }

    @Override
    public String label() {
        return "Laws and constants as Markdown";
    }

    @Override
    public String extension() {
        return "md";
    }

    @Override
    public void export(Result result, Map<String, String> options, OutputStream out)
            throws InputException, IOException {
        Fit fit =
                result.fit().orElseThrow(() -> new InputException(result.study().place(), "no law was fitted"));
        StringBuilder text = new StringBuilder("| Step | Law | Verdict |\n| --- | --- | --- |\n");
        for (Ranking rate : result.rates()) {
            text.append(row(rate.id(), rate.best().law().text(), rate.verdict().key()));
        }
        text.append("\n| Parameter | Value | Interval | Unit |\n| --- | --- | --- | --- |\n");
        for (Estimate each : fit.parameters()) {
            String interval = number(each.low()) + " to " + number(each.high());
            text.append(row(each.name(), number(each.value()), interval, each.unit()));
        }
        out.write(text.toString().getBytes(StandardCharsets.UTF_8));
    }

    private static String number(double value) {
        return Double.isFinite(value) ? String.format(Locale.ROOT, "%.4g", value) : "open";
    }

    private static String row(String... cells) {
        StringBuilder row = new StringBuilder("|");
        for (String cell : cells) {
            row.append(' ')
                    .append(cell.replaceAll("[\\\\`*_\\[\\]<>|&]", "\\\\$0"))
                    .append(" |");
        }
        return row.append('\n').toString();
    }
}
