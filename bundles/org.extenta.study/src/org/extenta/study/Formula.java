package org.extenta.study;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.extenta.model.SyntaxException;
import org.jspecify.annotations.Nullable;

/** Reads chemical formulas such as {@code C4H5N}, {@code Ca(OH)2}, {@code CuSO4·5H2O} or {@code SO4^2-}. */
final class Formula {
    private static final int LONGEST = 200;
    private static final Pattern TOKEN = Pattern.compile("(?:([A-Z][a-z]?)|[)\\]])(\\d+(?:\\.\\d+)?)?|[(\\[]");
    private static final Pattern PART = Pattern.compile("(\\d+(?:\\.\\d+)?)?(.*)");

    /** Standard atomic weights in g/mol, abridged; D is deuterium. */
    private static final Map<String, Double> WEIGHTS = weights("""
            H 1.008 D 2.0141 He 4.0026 Li 6.94 Be 9.0122 B 10.81 C 12.011 N 14.007 O 15.999 F 18.998 Ne 20.180
            Na 22.990 Mg 24.305 Al 26.982 Si 28.085 P 30.974 S 32.06 Cl 35.45 Ar 39.95 K 39.098 Ca 40.078 Sc 44.956
            Ti 47.867 V 50.942 Cr 51.996 Mn 54.938 Fe 55.845 Co 58.933 Ni 58.693 Cu 63.546 Zn 65.38 Ga 69.723
            Ge 72.630 As 74.922 Se 78.971 Br 79.904 Kr 83.798 Rb 85.468 Sr 87.62 Y 88.906 Zr 91.224 Nb 92.906
            Mo 95.95 Tc 97 Ru 101.07 Rh 102.91 Pd 106.42 Ag 107.87 Cd 112.41 In 114.82 Sn 118.71 Sb 121.76
            Te 127.60 I 126.90 Xe 131.29 Cs 132.91 Ba 137.33 La 138.91 Ce 140.12 Pr 140.91 Nd 144.24 Pm 145
            Sm 150.36 Eu 151.96 Gd 157.25 Tb 158.93 Dy 162.50 Ho 164.93 Er 167.26 Tm 168.93 Yb 173.05 Lu 174.97
            Hf 178.49 Ta 180.95 W 183.84 Re 186.21 Os 190.23 Ir 192.22 Pt 195.08 Au 196.97 Hg 200.59 Tl 204.38
            Pb 207.2 Bi 208.98 Th 232.04 Pa 231.04 U 238.03
            """);

    private Formula() {}

    /** The atoms by element. A charge at the end is passed over. */
    static Map<String, Double> parse(String text) throws SyntaxException {
        if (text.length() > LONGEST) {
            throw new SyntaxException("a formula is longer than the limit of " + LONGEST + " characters");
        }
        String plain = java.text.Normalizer.normalize(
                        text.replaceFirst("(?:[\\^ ]\\d*|[²³⁴])?[-+−⁺⁻]+$", ""), java.text.Normalizer.Form.NFKC)
                .replace(" ", "");
        Map<String, Double> atoms = new LinkedHashMap<>();
        for (String adduct : plain.split("[·*•]", -1)) {
            Matcher part = PART.matcher(adduct);
            if (!part.matches() || part.group(2).isEmpty()) {
                throw unreadable(text);
            }
            add(atoms, group(part.group(2), text), part.group(1));
        }
        return atoms;
    }

    /** In g/mol. */
    static double molarMass(Map<String, Double> atoms) {
        return atoms.entrySet().stream()
                .mapToDouble(atom -> atom.getValue() * WEIGHTS.get(atom.getKey()))
                .sum();
    }

    private static Map<String, Double> group(String part, String formula) throws SyntaxException {
        Deque<Map<String, Double>> open = new ArrayDeque<>();
        open.push(new LinkedHashMap<>());
        Matcher token = TOKEN.matcher(part);
        for (int at = 0; at < part.length(); at = token.end()) {
            if (!token.region(at, part.length()).lookingAt()) {
                throw unreadable(formula);
            }
            String element = token.group(1);
            if (element != null) {
                if (!WEIGHTS.containsKey(element)) {
                    throw new SyntaxException("unknown element '" + element + "' in the formula " + formula);
                }
                add(open.element(), Map.of(element, 1.0), token.group(2));
            } else if ("([".contains(token.group())) {
                open.push(new LinkedHashMap<>());
            } else if (open.size() > 1) {
                Map<String, Double> closed = open.pop();
                add(open.element(), closed, token.group(2));
            } else {
                throw unreadable(formula);
            }
        }
        if (open.size() > 1 || open.element().isEmpty()) {
            throw unreadable(formula);
        }
        return open.pop();
    }

    private static void add(Map<String, Double> sum, Map<String, Double> atoms, @Nullable String count) {
        double times = count == null ? 1 : Double.parseDouble(count);
        atoms.forEach((element, number) -> sum.put(element, sum.getOrDefault(element, 0.0) + times * number));
    }

    private static SyntaxException unreadable(String formula) {
        return new SyntaxException("cannot read the formula '" + formula + "'; write it like C4H5N or Ca(OH)2");
    }

    private static Map<String, Double> weights(String table) {
        String[] words = table.strip().split("\\s+");
        Map<String, Double> weights = new HashMap<>();
        for (int i = 0; i < words.length; i += 2) {
            weights.put(words[i], Double.valueOf(words[i + 1]));
        }
        return Map.copyOf(weights);
    }
}
