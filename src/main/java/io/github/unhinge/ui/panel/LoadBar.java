package io.github.unhinge.ui.panel;

import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import net.miginfocom.swing.MigLayout;

/** Shows the progress of work that takes a while, above the panes, with a way to cancel it. */
public final class LoadBar extends JPanel {
    private static final int STEPS = 1000;

    private final JLabel title = PlainText.label("", "");
    private final JProgressBar bar = new JProgressBar(0, STEPS);

    public LoadBar(Runnable onCancel) {
        super(new MigLayout("insets 5 12 5 8, gap 12", "[0:pref][80:80,grow,fill][]"));
        JButton cancel = new JButton("Cancel");
        cancel.setToolTipText("Stop, and keep what is open");
        cancel.addActionListener(event -> onCancel.run());
        bar.getAccessibleContext().setAccessibleName("Progress");
        add(title);
        add(bar);
        add(cancel);
        setVisible(false);
    }

    /** Takes a share from 0 to 1. At 1, what is left to do cannot be counted. */
    public void show(String what, double share) {
        title.setText(what);
        bar.setValue((int) (share * STEPS));
        bar.setIndeterminate(share >= 1);
        setVisible(true);
    }

    public void dismiss() {
        bar.setIndeterminate(false);
        setVisible(false);
    }
}
