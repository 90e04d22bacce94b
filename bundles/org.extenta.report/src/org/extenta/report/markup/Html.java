package org.extenta.report.markup;

import java.util.List;
import java.util.Map;
import org.extenta.model.plot.Plot;
import org.extenta.report.document.Block;
import org.extenta.report.document.Section;
import org.extenta.report.document.Text;
import org.extenta.report.document.Topic;
import org.extenta.report.document.Words;

/** Writes the report as one page that needs no other file and runs no script. */
public final class Html {
    private static final int PAGE_WIDTH = 900;

    private final StringBuilder out = new StringBuilder(1 << 17);

    private Html() {}

    /** @param topics the sections of each topic that has any, in order */
    public static String page(String title, String subtitle, Map<Topic, List<Section>> topics) {
        Html html = new Html();
        html.head(title);
        html.out.append("<header>");
        html.element("h1", title).element("p", subtitle).out.append("<nav>");
        for (Topic topic : topics.keySet()) {
            html.out
                    .append("<a href=\"#")
                    .append(Words.key(topic))
                    .append("\">")
                    .append(topic.title())
                    .append("</a> ");
        }
        html.out.append("</nav></header>\n<main>\n");
        topics.forEach(html::topic);
        return html.out.append("</main>\n</body>\n</html>\n").toString();
    }

    private void head(String title) {
        out.append("""
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8"/>
                <meta name="viewport" content="width=device-width, initial-scale=1"/>
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:"/>
                """);
        element("title", title).out.append("\n<style>\n").append(Style.SHEET).append("</style>\n</head>\n<body>\n");
    }

    private void topic(Topic topic, List<Section> sections) {
        out.append("<section id=\"").append(Words.key(topic)).append("\">\n");
        element("h2", topic.title());
        for (Section section : sections) {
            if (!section.title().isEmpty()) {
                element("h3", section.title());
            }
            for (Block block : section.blocks()) {
                block(block);
                out.append('\n');
            }
        }
        out.append("</section>\n");
    }

    private void block(Block block) {
        switch (block) {
            case Block.Paragraph paragraph -> text("<p>", paragraph.text(), "</p>");
            case Block.Notice notice ->
                text("<p class=\"notice " + Words.key(notice.tone()) + "\">", notice.text(), "</p>");
            case Block.Items list -> {
                if (!list.lead().isEmpty()) {
                    text("<p class=\"lead\">", Text.of(list.lead()), "</p>");
                }
                out.append("<ul>");
                list.items().forEach(item -> text("<li>", item, "</li>\n"));
                out.append("</ul>");
            }
            case Block.Table table -> table(table);
            case Block.Figure figure -> figure(figure);
        }
    }

    private void table(Block.Table table) {
        boolean[] numeric = new boolean[table.header().size()];
        out.append("<div class=\"table\"><table>");
        if (!table.caption().isEmpty()) {
            element("caption", table.caption());
        }
        out.append("<thead><tr>");
        for (int i = 0; i < numeric.length; i++) {
            numeric[i] = table.isNumeric(i);
            text(
                    numeric[i] ? "<th class=\"number\">" : "<th>",
                    Text.of(table.header().get(i)),
                    "</th>");
        }
        out.append("</tr></thead><tbody>\n");
        for (List<Text> row : table.rows()) {
            out.append("<tr>");
            for (int i = 0; i < numeric.length; i++) {
                text(numeric[i] ? "<td class=\"number\">" : "<td>", row.get(i), "</td>");
            }
            out.append("</tr>\n");
        }
        out.append("</tbody></table></div>");
    }

    private void figure(Block.Figure figure) {
        int columns = figure.columns();
        int height = columns == 3 ? 205 : 260;
        out.append("<figure><div class=\"plots of").append(columns).append("\">\n");
        for (Plot plot : figure.plots()) {
            Svg.inline(out, plot, PAGE_WIDTH / columns, height);
        }
        out.append("</div>");
        if (!figure.caption().isEmpty()) {
            element("figcaption", figure.caption());
        }
        out.append("</figure>");
    }

    private void text(String open, Text text, String close) {
        out.append(open);
        switch (text) {
            case Text.Words words -> lines(words.words());
            case Text.Strong strong -> element("strong", strong.words());
            case Text.Code code -> element("code", code.words());
            case Text.Badge badge ->
                text("<span class=\"badge " + Words.key(badge.tone()) + "\">", Text.of(badge.words()), "</span>");
            case Text.Swatch swatch -> {
                Markup.colour(
                        out.append("<span class=\"swatch\"><b style=\"background:"),
                        swatch.colour().light());
                text("\"></b>", Text.of(swatch.words()), "</span>");
            }
            case Text.Formula formula -> {
                Markup.escape(
                        out.append("<span class=\"law\" title=\""),
                        formula.law().text());
                out.append("\">").append(new HtmlLaw().write(formula.law())).append("</span>");
            }
            case Text.Share share -> {
                Markup.escape(out, share.plain()).append("<span class=\"bar\"><b style=\"width:");
                Markup.length(out, 100 * share.fraction()).append("%\"></b></span>");
            }
            case Text.Correlation correlation -> {
                Markup.colour(out.append("<span class=\"tint\" style=\"background:"), correlation.tint());
                out.append("\">").append(correlation.plain()).append("</span>");
            }
            case Text.Joined joined -> joined.parts().forEach(part -> text("", part, ""));
        }
        out.append(close);
    }

    private void lines(String words) {
        int from = 0;
        for (int end = words.indexOf('\n'); end >= 0; end = words.indexOf('\n', from)) {
            Markup.escape(out, words.substring(from, end)).append("<br/>");
            from = end + 1;
        }
        Markup.escape(out, words.substring(from));
    }

    private Html element(String name, String words) {
        Markup.escape(out.append('<').append(name).append('>'), words)
                .append("</")
                .append(name)
                .append('>');
        return this;
    }
}
