package org.extenta.report.files;

import java.text.Normalizer;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Gives each experiment a subfolder of its own that is valid on every system: its id, wherever that will do. */
public final class FolderNames {
    private static final int LONGEST = 60;
    private static final Set<String> DEVICES = Set.of("con", "prn", "aux", "nul");

    private FolderNames() {}

    /** The folder of each id, none of which has one of the reserved names. */
    public static Map<String, String> of(List<String> ids, Collection<String> reserved) {
        Set<String> taken = new HashSet<>();
        reserved.forEach(name -> taken.add(folded(name)));
        Map<String, String> folders = new LinkedHashMap<>();
        for (String id : ids) {
            if (safe(id).equals(id) && taken.add(folded(id))) {
                folders.put(id, id);
            }
        }
        for (String id : ids) {
            for (int copy = 1; !folders.containsKey(id); copy++) {
                String name = copy == 1 ? safe(id) : safe(id) + "-" + copy;
                if (taken.add(folded(name))) {
                    folders.put(id, name);
                }
            }
        }
        return folders;
    }

    /** A name that is one visible entry of a folder. */
    public static String safe(String id) {
        int[] letters = id.codePoints().limit(LONGEST).toArray();
        StringBuilder name = new StringBuilder();
        for (int i = 0; i < letters.length; i++) {
            boolean atEnd = i == 0 || i == letters.length - 1;
            boolean bad = Character.isISOControl(letters[i])
                    || "/\\:*?\"<>|".indexOf(letters[i]) >= 0
                    || atEnd && (letters[i] == '.' || letters[i] == ' ');
            name.appendCodePoint(bad ? '_' : letters[i]);
        }
        return name.isEmpty() || isDevice(name.toString()) ? "_" + name : name.toString();
    }

    private static boolean isDevice(String name) {
        String stem = folded(name.indexOf('.') < 0 ? name : name.substring(0, name.indexOf('.')));
        return DEVICES.contains(stem)
                || stem.length() == 4
                        && (stem.startsWith("com") || stem.startsWith("lpt"))
                        && Character.isDigit(stem.charAt(3));
    }

    /** Windows and macOS take names that differ in letter case, or in how an accent is encoded, as one. */
    private static String folded(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return lower.chars().allMatch(c -> c < 128) ? lower : Normalizer.normalize(lower, Normalizer.Form.NFC);
    }
}
