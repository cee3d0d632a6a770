package io.github.unhinge.ui.action;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.RoundRectangle2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One of the square SVG files of the {@code icons} folder: paths, circles and rectangles in plain colours, with round
 * ends and corners. An SVG library would take a seventh of the window's start.
 */
final class SvgFile {
    /** The colour that stands for the theme's. */
    static final Color INK = new Color(0x6E6E6E);

    private static final Pattern ELEMENT = Pattern.compile("<(\\w+)([^>]*)>");
    private static final Pattern ATTRIBUTE = Pattern.compile("([\\w-]+)=\"([^\"]*)\"");

    private final Element root;
    private final List<Element> elements = new ArrayList<>();

    SvgFile(String name) {
        Matcher found = ELEMENT.matcher(text("/io/github/unhinge/icons/" + name + ".svg"));
        found.find();
        root = Element.read(found, Map.of("fill-opacity", "1", "stroke", "none"));
        while (found.find()) {
            elements.add(Element.read(found, root.attributes));
        }
    }

    /** Changes the graphics' state. */
    void paint(Graphics2D g, int side, Color ink) {
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        double scale = side / root.number("width");
        g.scale(scale, scale);
        for (Element element : elements) {
            element.paint(g, ink);
        }
    }

    private static String text(String resource) {
        try (InputStream in = Objects.requireNonNull(SvgFile.class.getResourceAsStream(resource), resource)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private record Element(String name, Map<String, String> attributes) {
        static Element read(Matcher found, Map<String, String> inherited) {
            Map<String, String> attributes = new HashMap<>(inherited);
            for (Matcher pair = ATTRIBUTE.matcher(found.group(2)); pair.find(); ) {
                attributes.put(pair.group(1), pair.group(2));
            }
            return new Element(found.group(1), attributes);
        }

        void paint(Graphics2D g, Color ink) {
            Shape shape = shape();
            if (!text("fill").equals("none")) {
                g.setColor(colour("fill", ink, number("fill-opacity")));
                g.fill(shape);
            }
            if (!text("stroke").equals("none")) {
                g.setColor(colour("stroke", ink, 1));
                g.setStroke(
                        new BasicStroke((float) number("stroke-width"), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
                g.draw(shape);
            }
        }

        private Shape shape() {
            return switch (name) {
                case "path" -> SvgPath.read(text("d"));
                case "circle" -> {
                    double radius = number("r");
                    yield new Ellipse2D.Double(number("cx") - radius, number("cy") - radius, 2 * radius, 2 * radius);
                }
                case "rect" -> {
                    double corner = 2 * number("rx");
                    yield new RoundRectangle2D.Double(
                            number("x"), number("y"), number("width"), number("height"), corner, corner);
                }
                default -> throw new IllegalArgumentException("the element " + name + " is not read");
            };
        }

        private Color colour(String key, Color ink, double opacity) {
            Color written = Color.decode(text(key));
            Color colour = written.equals(INK) ? ink : written;
            return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), (int)
                    Math.round(colour.getAlpha() * opacity));
        }

        private double number(String key) {
            return Double.parseDouble(text(key));
        }

        private String text(String key) {
            return Objects.requireNonNull(attributes.get(key), key);
        }
    }
}
