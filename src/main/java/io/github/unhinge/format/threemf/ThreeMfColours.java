package io.github.unhinge.format.threemf;

import io.github.unhinge.format.reader.NumberChecks;
import io.github.unhinge.mesh.IntList;
import io.github.unhinge.mesh.Rgb;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The base materials and colour groups of one 3MF model entry. */
final class ThreeMfColours {
    private static final Pattern COLOUR = Pattern.compile("#(\\p{XDigit}{6})(\\p{XDigit}{2})?");

    private final Map<String, IntList> groups = new HashMap<>();
    private IntList current = new IntList();

    /** Takes in an element, if it is a group or one of its colours. */
    void read(String name, ThreeMfXml xml) {
        switch (name) {
            case "basematerials", "colorgroup" -> {
                current = new IntList();
                groups.put(xml.attribute("id"), current);
            }
            case "base" -> current.add(parse(xml.attribute("displaycolor")));
            case "color" -> current.add(parse(xml.attribute("color")));
            default -> {}
        }
    }

    boolean isEmpty() {
        return groups.isEmpty();
    }

    /** The {@link Rgb} at an index of a group. A texture, or a dangling reference, has none. */
    int get(String group, double index) {
        IntList colours = groups.get(group);
        return colours != null && NumberChecks.isIndex(index, colours.size()) ? colours.get((int) index) : Rgb.NONE;
    }

    private static int parse(String text) {
        Matcher digits = COLOUR.matcher(text);
        return digits.matches() ? Rgb.of(Integer.parseInt(digits.group(1), 16)) : Rgb.NONE;
    }
}
