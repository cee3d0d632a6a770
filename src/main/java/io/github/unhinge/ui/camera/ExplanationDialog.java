package io.github.unhinge.ui.camera;

import static io.github.unhinge.ui.widget.Components.hideOnEscape;
import static io.github.unhinge.ui.widget.Components.named;
import static io.github.unhinge.ui.widget.Components.styled;

import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.document.Units;
import io.github.unhinge.history.HistoryEntry;
import io.github.unhinge.move.Move;
import io.github.unhinge.move.explain.Explanation;
import io.github.unhinge.move.explain.Term;
import io.github.unhinge.ui.widget.EventTimer;
import io.github.unhinge.ui.widget.Icons;
import io.github.unhinge.ui.widget.MatrixView;
import io.github.unhinge.ui.widget.PlainText;
import io.github.unhinge.view.ViewState;
import java.awt.Component;
import java.awt.Window;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import net.miginfocom.swing.MigLayout;

/** Shows the mathematics of a history entry's move step by step, beside a sketch that plays each step. */
public final class ExplanationDialog extends JDialog {
    private static final double MILLIS_PER_STEP = 1400;

    /** A step animates for this fraction of its time, and then pauses. */
    private static final double MOVING = 0.7;

    private final List<Explanation.ExplanationStep> steps;
    private final SketchView sketch;
    private final JLabel formula = named(PlainText.label("", "formula"), "Formula");
    private final JTextArea text = styled(PlainText.paragraph(), "lecture");
    private final JPanel terms =
            new JPanel(new MigLayout("insets 0, gap 16 10, wrap 2", "[0:0,grow,fill,sg][0:0,grow,fill,sg]", "[top]"));
    private final JLabel stepLabel = PlainText.label("", "muted");
    private final JButton back = named(new JButton("Back"), "Back");
    private final JButton next = named(new JButton("Next"), "Next");
    private final EventTimer player = EventTimer.repeating(15, this::playOn);
    private int index;
    private long started;
    private boolean playsAll;

    private ExplanationDialog(Window owner, String title, Explanation explanation, UpAxis up) {
        super(owner, title, ModalityType.MODELESS);
        steps = explanation.steps();
        sketch = new SketchView(explanation, up);
        JButton play = named(new JButton("Play All", Icons.of("play")), "Play All");
        play.addActionListener(event -> go(0, true));
        back.addActionListener(event -> go(index - 1, false));
        next.addActionListener(event -> go(index + 1, false));
        JPanel content = new JPanel(new MigLayout(
                "insets 16 20 16 20, gap 16 10",
                "[200:300,grow 30,fill][300:620,grow 70,fill]",
                "[][][200:250,grow,fill][]"));
        content.add(formula, "span, wmin 0, wrap");
        content.add(sketch, "spany 2, grow");
        content.add(text, "w 0:0, h 64::, top, wrap");
        content.add(terms, "wrap");
        content.add(play, "span, split, growx 0");
        content.add(stepLabel, "growx");
        content.add(back, "growx 0");
        content.add(next, "growx 0");
        setContentPane(content);
        setDefaultCloseOperation(DISPOSE_ON_CLOSE);
        getRootPane().setDefaultButton(next);
        hideOnEscape(this);
        pack();
        setLocationRelativeTo(owner);
    }

    public static boolean canShow(HistoryEntry entry) {
        HistoryEntry parent = entry.parent();
        return parent != null && Explanation.exists(parent.state(), entry.state());
    }

    public static void show(Component owner, HistoryEntry entry, Units units) {
        HistoryEntry parent = entry.parent();
        Move move = entry.move();
        if (parent != null && move != null) {
            ViewState before = parent.state();
            ExplanationDialog dialog = new ExplanationDialog(
                    SwingUtilities.getWindowAncestor(owner),
                    move.label(units, before),
                    Explanation.of(move, before, entry.state()),
                    before.up());
            dialog.go(0, false);
            dialog.setVisible(true);
        }
    }

    private void go(int step, boolean onward) {
        index = step;
        playsAll = onward;
        Explanation.ExplanationStep shown = steps.get(index);
        formula.setText(shown.formula());
        text.setText(shown.text());
        stepLabel.setText("Step " + (index + 1) + " of " + steps.size());
        back.setEnabled(index > 0);
        next.setEnabled(index + 1 < steps.size());
        terms.removeAll();
        for (Term term : shown.terms()) {
            MatrixView matrix = new MatrixView();
            matrix.showNumbers(term.rows());
            JPanel block = new JPanel(new MigLayout("insets 0, gap 0 3, wrap", "[0:0,grow,fill]"));
            block.add(PlainText.label(term.name(), "heading"));
            block.add(matrix);
            terms.add(block);
        }
        terms.revalidate();
        terms.repaint();
        started = System.nanoTime();
        player.start();
    }

    private void playOn() {
        double fraction = (System.nanoTime() - started) / 1e6 / MILLIS_PER_STEP;
        double t = Math.min(1, fraction / MOVING);
        sketch.show(steps.get(index), t * t * (3 - 2 * t));
        if (fraction >= 1) {
            player.stop();
            if (playsAll && index + 1 < steps.size() && isVisible()) {
                go(index + 1, true);
            }
        }
    }
}
