package io.github.unhinge.format.step;

import io.github.unhinge.mesh.Rgb;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The colours that styled items give to solids, shells, faces and curves. A style with a fault gives none. */
final class StepColours {
    private static final int MAX_DEPTH = 8;
    private static final int MAX_VISITS = 200;
    private static final Map<String, Integer> NAMED = Map.of(
            "red", 0xFF0000, "green", 0x00FF00, "blue", 0x0000FF, "yellow", 0xFFFF00, "magenta", 0xFF00FF, "cyan",
            0x00FFFF, "black", 0x000000, "white", 0xFFFFFF);

    private final Map<Long, Integer> byItem = new HashMap<>();
    private final Map<Long, Integer> byStyle = new HashMap<>();
    private int visits;

    StepColours(StepFile file) {
        for (String type : List.of("STYLED_ITEM", "OVER_RIDING_STYLED_ITEM")) {
            file.all(type).stream().filter(styled -> styled.type().equals(type)).forEach(this::add);
        }
    }

    /** An {@link Rgb}. */
    int of(StepEntity item) {
        return byItem.getOrDefault(item.number(), Rgb.NONE);
    }

    private void add(StepEntity styled) {
        try {
            visits = 0;
            int colour = colourIn(styled.list(1), 0);
            if (colour != Rgb.NONE) {
                byItem.put(styled.reference(2), colour);
            }
        } catch (StepException damaged) {
            // The shape is complete without its colour.
        }
    }

    /** Styles nest in many ways, so this searches them. A surface's colour is taken before a curve's. */
    private int colourIn(StepEntity values, int depth) {
        int found = Rgb.NONE;
        for (int i = 0; i < values.size() && depth < MAX_DEPTH && visits++ < MAX_VISITS; i++) {
            if (values.isReference(i)) {
                StepEntity style = values.entity(i);
                int own = colourOf(style, depth + 1);
                if (own != Rgb.NONE && !style.isAny("CURVE_STYLE", "POINT_STYLE", "SURFACE_STYLE_BOUNDARY")) {
                    return own;
                }
                found = Rgb.orElse(found, own);
            } else if (values.values().get(i) instanceof List) {
                found = Rgb.orElse(found, colourIn(values.list(i), depth));
            }
        }
        return found;
    }

    private int colourOf(StepEntity style, int depth) {
        if (style.is("COLOUR_RGB")) {
            return Rgb.of(style.real(1), style.real(2), style.real(3));
        }
        if (style.is("DRAUGHTING_PRE_DEFINED_COLOUR")) {
            return Optional.ofNullable(NAMED.get(style.text(0).toLowerCase(Locale.ROOT)))
                    .map(Rgb::of)
                    .orElse(Rgb.NONE);
        }
        Integer known = byStyle.get(style.number());
        if (known == null) {
            known = style.type().contains("STYLE") ? colourIn(style, depth) : Rgb.NONE;
            byStyle.put(style.number(), known);
        }
        return known;
    }
}
