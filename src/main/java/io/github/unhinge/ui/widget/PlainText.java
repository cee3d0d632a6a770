package io.github.unhinge.ui.widget;

import static io.github.unhinge.ui.widget.Components.styled;

import com.formdev.flatlaf.FlatClientProperties;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JTextArea;
import javax.swing.text.DefaultCaret;

/** Components for text that may be the user's. Swing would otherwise render as HTML a name that begins with the tag. */
public final class PlainText {
    private PlainText() {}

    /** Turns HTML off; call it before the text is set. */
    public static <C extends JComponent> C in(C component) {
        component.putClientProperty("html.disable", true);
        return component;
    }

    /** A label in a style class of the theme's properties. */
    public static JLabel label(String text, String styleClass) {
        JLabel label = styled(in(new JLabel()), styleClass);
        label.setText(text);
        return label;
    }

    /** Text for a tooltip, which Swing reads as HTML only if it begins with the tag. */
    public static String tooltip(String text) {
        return " " + text + " ";
    }

    /** Sets a paragraph's text without laying it out again if it is the same. An empty one is hidden. */
    public static void update(JTextArea paragraph, String text) {
        if (!text.equals(paragraph.getText())) {
            paragraph.setText(text);
        }
        paragraph.setVisible(!text.isEmpty());
    }

    /** Text that wraps, and looks like a label. */
    public static JTextArea paragraph() {
        JTextArea area = new JTextArea();
        area.putClientProperty(FlatClientProperties.STYLE, "margin: 0,0,0,0");
        area.setEditable(false);
        area.setFocusable(false);
        area.setLineWrap(true);
        area.setWrapStyleWord(true);
        area.setOpaque(false);
        ((DefaultCaret) area.getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
        return area;
    }
}
