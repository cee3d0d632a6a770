package io.github.unhinge.ui.history;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BasicStroke;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import javax.swing.Icon;
import javax.swing.UIManager;

/**
 * The piece of the tree in one row: its dot, and the lines that pass.
 *
 * @param level how far the entry is indented
 * @param parentLevel that of its parent, or −1 for the first entry
 * @param onPath whether the entry is the current one or leads to it
 */
record TreeRowIcon(int level, int parentLevel, boolean hasChildren, boolean onPath, boolean current) implements Icon {
    static final int ROW_HEIGHT = 22;

    private static final int STEP = 11;
    private static final double RADIUS = 3;

    /** Deeper branches are drawn at this level, so that their labels keep their room. */
    private static final int DEEPEST = 8;

    @Override
    public int getIconWidth() {
        return UIScale.scale(STEP * (Math.min(level, DEEPEST) + 1) + 2);
    }

    @Override
    public int getIconHeight() {
        return UIScale.scale(ROW_HEIGHT);
    }

    @Override
    public void paintIcon(Component row, Graphics target, int left, int top) {
        Graphics2D g = (Graphics2D) target.create();
        g.translate(left, top);
        UIScale.scaleGraphics(g);
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        g.setColor(UIManager.getColor("History.lineColor"));
        g.setStroke(new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
        g.draw(lines());
        g.setColor(UIManager.getColor(onPath ? "Component.accentColor" : "Label.disabledForeground"));
        double radius = current ? RADIUS + 1 : onPath ? RADIUS : RADIUS - 0.5;
        Ellipse2D dot = new Ellipse2D.Double(x(level) - radius, ROW_HEIGHT / 2.0 - radius, 2 * radius, 2 * radius);
        if (onPath) {
            g.fill(dot);
        } else {
            g.draw(dot);
        }
        g.dispose();
    }

    private Path2D lines() {
        double middle = ROW_HEIGHT / 2.0;
        Path2D lines = new Path2D.Double();
        for (int passing = 0; passing < Math.min(level, DEEPEST); passing++) {
            lines.moveTo(x(passing), 0);
            lines.lineTo(x(passing), ROW_HEIGHT);
        }
        if (parentLevel == level) {
            lines.moveTo(x(level), 0);
            lines.lineTo(x(level), middle - RADIUS);
        } else if (parentLevel >= 0) {
            double from = x(Math.min(parentLevel, DEEPEST - 1));
            lines.moveTo(from, 2);
            lines.quadTo(from, middle, x(level) - RADIUS, middle);
        }
        if (hasChildren) {
            lines.moveTo(x(level), middle + RADIUS);
            lines.lineTo(x(level), ROW_HEIGHT);
        }
        return lines;
    }

    private static double x(int level) {
        return STEP * (Math.min(level, DEEPEST) + 0.5);
    }
}
