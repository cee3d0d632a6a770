package io.github.unhinge.ui.camera;

import static io.github.unhinge.ui.widget.Components.hideOnEscape;
import static io.github.unhinge.ui.widget.Components.named;

import io.github.unhinge.camera.Camtrans;
import io.github.unhinge.camera.DepthRange;
import io.github.unhinge.camera.Projection;
import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.export.camera.MatrixText;
import io.github.unhinge.move.position.FromOpenCv;
import io.github.unhinge.ui.file.FileContext;
import io.github.unhinge.ui.widget.PlainText;
import javax.swing.JButton;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.UIManager;
import net.miginfocom.swing.MigLayout;

/** Takes OpenCV's K, R and t as text, typed or pasted. It starts with the camera's own. */
final class OpenCvDialog extends JDialog {
    OpenCvDialog(FileContext context, Camtrans camtrans) {
        super(context.frame(), "Camera from OpenCV", true);
        Camtrans perspective = new Camtrans(
                camtrans.camera().withProjection(Projection.PERSPECTIVE), camtrans.viewport(), new DepthRange(1, 2));
        JTextArea text = named(new JTextArea(MatrixText.openCv(perspective), 10, 76), "K, R and t");
        text.setFont(UIManager.getFont("monospaced.font"));
        text.selectAll();
        JLabel fault = PlainText.label(" ", "refusal");
        JButton cancel = new JButton("Cancel");
        cancel.addActionListener(event -> dispose());
        JButton apply = named(new JButton("Set Camera"), "Set Camera");
        apply.addActionListener(event -> {
            try {
                context.workbench()
                        .perform(new FromOpenCv(MatrixText.parseOpenCv(text.getText(), camtrans.viewport())));
                dispose();
            } catch (RefusedException refusal) {
                fault.setText(refusal.getMessage());
            }
        });
        JPanel content = new JPanel(new MigLayout("insets 16 20 16 20, gap 8 8, wrap, fill", "[grow,fill]"));
        content.add(
                PlainText.label("Type or paste K, R, t and the picture's size. R may be a Rodrigues vector.", "muted"));
        content.add(new JScrollPane(text), "grow, push");
        content.add(fault, "w 0:0");
        content.add(cancel, "split 2, tag cancel, grow 0, gapbefore push");
        content.add(apply, "tag ok, grow 0");
        setContentPane(content);
        getRootPane().setDefaultButton(apply);
        hideOnEscape(this);
        pack();
        setLocationRelativeTo(getOwner());
    }
}
