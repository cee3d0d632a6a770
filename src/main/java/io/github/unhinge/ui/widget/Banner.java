package io.github.unhinge.ui.widget;

import com.formdev.flatlaf.FlatClientProperties;
import io.github.unhinge.document.Model;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import net.miginfocom.swing.MigLayout;

/** A message above the panes that stays until it is closed, and blocks nothing. */
public final class Banner extends JPanel {
    private final JTextArea text = PlainText.paragraph();

    public Banner() {
        super(new MigLayout("insets 6 12 6 6, gap 8", "[][0:0,grow,fill][]"));
        JButton close = new JButton(Icons.of("close"));
        close.putClientProperty(FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_TOOLBAR_BUTTON);
        close.setToolTipText("Close this message");
        close.getAccessibleContext().setAccessibleName("Close this message");
        close.addActionListener(event -> dismiss());
        text.getAccessibleContext().setAccessibleName("Message");
        add(new JLabel(Icons.of("warning")));
        add(text, "wmin 0");
        add(close);
        setVisible(false);
    }

    public void showError(String message) {
        present(message, "error");
    }

    public void showWarning(String message) {
        present(message, "warning");
    }

    /** Shows a model's warnings and any others, and closes if there are none. */
    public void showWarningsOf(Model model, List<String> others) {
        List<String> lines = new ArrayList<>(others);
        if (!model.warnings().isEmpty()) {
            lines.add(model.name() + ": " + String.join("\n", model.warnings()));
        }
        if (lines.isEmpty()) {
            dismiss();
        } else {
            showWarning(String.join("\n", lines));
        }
    }

    public void dismiss() {
        setVisible(false);
    }

    private void present(String message, String styleClass) {
        putClientProperty(FlatClientProperties.STYLE_CLASS, styleClass);
        text.setText(message);
        setVisible(true);
        revalidate();
    }
}
