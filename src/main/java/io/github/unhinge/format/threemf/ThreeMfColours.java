package io.github.unhinge.format.threemf;

import io.github.unhinge.format.reader.NumberChecks;
import io.github.unhinge.mesh.IntList;
import io.github.unhinge.mesh.Rgb;
import io.github.unhinge.text.NumberParser;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The groups of properties of one 3MF model entry, as colours. */
final class ThreeMfColours {
    private static final Pattern COLOUR = Pattern.compile("#(\\p{XDigit}{6})(\\p{XDigit}{2})?");
    private static final Pattern BLANKS = Pattern.compile("\\s+");
    private static final int MAX_INGREDIENTS = 64;

    private final Map<String, IntList> groups = new HashMap<>();
    private IntList current = new IntList();

    /** The groups that the current group of layers stacks, or the one whose materials the current group mixes. */
    private List<String> sources = List.of();

    private List<String> mixedIndices = List.of();

    /** Takes in an element and returns true, if it is a group or one of its colours. */
    boolean read(String name, ThreeMfXml xml) {
        switch (name) {
            case "basematerials", "colorgroup", "multiproperties", "compositematerials" -> {
                current = new IntList();
                groups.put(xml.attribute("id"), current);
                sources = words(xml, name.equals("multiproperties") ? "pids" : "matid");
                mixedIndices = words(xml, "matindices");
            }
            case "base" -> current.add(parse(xml.attribute("displaycolor")));
            case "color" -> current.add(parse(xml.attribute("color")));
            case "multi" -> current.add(topLayer(words(xml, "pindices")));
            case "composite" -> current.add(mixture(words(xml, "values")));
            default -> {
                return false;
            }
        }
        return true;
    }

    boolean isEmpty() {
        return groups.isEmpty();
    }

    /** The {@link Rgb} at an index of a group. A texture, or a dangling reference, has none. */
    int get(String group, double index) {
        IntList colours = groups.get(group);
        return colours != null && NumberChecks.isIndex(index, colours.size()) ? colours.get((int) index) : Rgb.NONE;
    }

    /** The colours of a triangle's corners, which may all be given by the first. */
    int[] ofCorners(String group, ThreeMfXml xml) {
        int first = get(group, xml.number("p1"));
        int second = get(group, xml.number("p2"));
        int third = get(group, xml.number("p3"));
        return Rgb.isColour(first) && Rgb.isColour(second) && Rgb.isColour(third)
                ? new int[] {first, second, third}
                : new int[] {first, first, first};
    }

    static int parse(String text) {
        Matcher digits = COLOUR.matcher(text);
        return digits.matches() ? Rgb.of(Integer.parseInt(digits.group(1), 16)) : Rgb.NONE;
    }

    /** The colour of the last layer that has one. An index that is left out is 0. */
    private int topLayer(List<String> indices) {
        int colour = Rgb.NONE;
        for (int i = 0; i < sources.size(); i++) {
            colour = Rgb.orElse(
                    get(sources.get(i), i < indices.size() ? NumberParser.parse(indices.get(i)) : 0), colour);
        }
        return colour;
    }

    private int mixture(List<String> proportions) {
        int mean = Rgb.NONE;
        double total = 0;
        for (int i = 0; i < Math.min(proportions.size(), mixedIndices.size()); i++) {
            double proportion = NumberParser.parse(proportions.get(i));
            int colour = get(sources.get(0), NumberParser.parse(mixedIndices.get(i)));
            if (proportion > 0 && Rgb.isColour(colour)) {
                total += proportion;
                mean = Rgb.blend(mean, colour, (int) Math.round(256 * proportion / total));
            }
        }
        return mean;
    }

    private static List<String> words(ThreeMfXml xml, String attribute) {
        return List.of(BLANKS.split(xml.attribute(attribute), MAX_INGREDIENTS));
    }
}
