package io.github.unhinge.ui.tree;

import com.formdev.flatlaf.util.UIScale;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Instance;
import io.github.unhinge.document.Part;
import io.github.unhinge.inspect.VisibleGeometry;
import io.github.unhinge.mesh.Rgb;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.text.Quote;
import io.github.unhinge.ui.state.Workbench;
import io.github.unhinge.ui.widget.Icons;
import io.github.unhinge.ui.widget.PlainText;
import io.github.unhinge.view.RenderOptions;
import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics;
import java.util.List;
import javax.swing.Icon;
import javax.swing.JTree;
import javax.swing.UIManager;
import javax.swing.tree.DefaultTreeCellRenderer;

/** A row of the tree: an eye that says whether the part is shown, its colour if it has one, and its name. */
final class PartRenderer extends DefaultTreeCellRenderer {
    static final int EYE_WIDTH = 18;
    private static final int SWATCH = 9;

    /** Of the eye, the colour and the gaps after them. */
    static final int ICON_WIDTH = EYE_WIDTH + SWATCH + 8;

    private final Icon shown = Icons.of("shown");
    private final Icon hidden = Icons.of("hidden");
    private final Workbench workbench;

    private record RowIcon(Icon eye, int colour) implements Icon {
        @Override
        public void paintIcon(Component component, Graphics g, int x, int y) {
            eye.paintIcon(component, g, x, y);
            if (Rgb.isColour(colour)) {
                int side = UIScale.scale(SWATCH);
                int left = x + getIconWidth() - side;
                int top = y + (getIconHeight() - side) / 2;
                // Without a border, white is lost in the light theme and black in the dark one.
                g.setColor(UIManager.getColor("Label.disabledForeground"));
                g.fillRect(left, top, side, side);
                g.setColor(new Color(colour));
                g.fillRect(left + 1, top + 1, side - 2, side - 2);
            }
        }

        @Override
        public int getIconWidth() {
            return eye.getIconWidth() + (Rgb.isColour(colour) ? UIScale.scale(SWATCH + 4) : 0);
        }

        @Override
        public int getIconHeight() {
            return eye.getIconHeight();
        }
    }

    PartRenderer(Workbench workbench) {
        this.workbench = workbench;
        PlainText.in(this);
    }

    @Override
    public Component getTreeCellRendererComponent(
            JTree tree, Object node, boolean selected, boolean expanded, boolean leaf, int row, boolean focused) {
        super.getTreeCellRendererComponent(tree, "", selected, expanded, leaf, row, focused);
        // The tree may be painted once more after its document has been replaced.
        if (node instanceof Part part && tree.getModel().getRoot().equals(workbench.assembly())) {
            VisibleGeometry geometry = workbench.visibleGeometry();
            List<Instance> instances = workbench.assembly().instancesOf(part);
            int colour = leaf && !instances.isEmpty()
                    ? workbench.display().get(RenderOptions.COLOURING).mainColourOf(instances.get(0))
                    : Rgb.NONE;
            setText(textOf(part, workbench.assembly()));
            setIcon(new RowIcon(geometry.showsAny(part) ? shown : hidden, colour));
            setToolTipText(PlainText.tooltip(describe(part, instances)));
            if (!selected && (!geometry.showsAny(part) || geometry.isSeeThrough(part))) {
                setForeground(UIManager.getColor("Label.disabledForeground"));
            }
        }
        return this;
    }

    static String textOf(Part part, Assembly assembly) {
        return Quote.printable(part.name())
                + (part.children().isEmpty()
                        ? ""
                        : " (" + NumberText.count(assembly.instancesOf(part).size()) + ")");
    }

    private static String describe(Part part, List<Instance> instances) {
        String size = instances.size() == 1
                ? NumberText.count(instances.get(0).mesh().faceCount(), "face")
                : NumberText.count(instances.size(), "part");
        return Quote.printable(part.name()) + " · " + size
                + switch (part.node().role()) {
                    case MATERIAL -> "";
                    case AUXILIARY -> " · not counted";
                    case CUTTER -> " · negative part, not subtracted";
                };
    }
}
