package org.extenta.importers.spectra;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;

/**
 * A labelled data record, without its comments.
 *
 * @param label in capitals, without the spaces, dashes, slashes and underscores that the standard ignores
 * @param value what follows the label on its line
 * @param more the lines up to the next label
 */
record JcampRecord(String label, String value, List<String> more, int line) {
    static List<JcampRecord> all(String text) {
        List<JcampRecord> records = new ArrayList<>();
        int number = 0;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            String whole = lines.next();
            int comment = whole.indexOf("$$");
            String line = (comment < 0 ? whole : whole.substring(0, comment)).trim();
            int equals = line.indexOf('=');
            number++;
            if (line.startsWith("##") && equals > 0) {
                String label =
                        line.substring(2, equals).replaceAll("[-/_ ]", "").toUpperCase(Locale.ROOT);
                records.add(new JcampRecord(label, line.substring(equals + 1).strip(), new ArrayList<>(), number));
            } else if (!records.isEmpty()) {
                records.getLast().more.add(line);
            }
        }
        return records;
    }

    /** One of the values between commas, as the attributes of n-tuples are listed; empty if there are fewer. */
    String item(int index) {
        String[] items = (value + String.join("", more)).split(",");
        return index >= 0 && index < items.length ? items[index].strip() : "";
    }
}
