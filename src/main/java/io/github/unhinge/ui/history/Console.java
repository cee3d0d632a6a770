package io.github.unhinge.ui.history;

import static io.github.unhinge.ui.widget.Components.named;
import static io.github.unhinge.ui.widget.Components.onFocusLost;
import static io.github.unhinge.ui.widget.Components.onKey;
import static io.github.unhinge.ui.widget.Components.styled;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.document.Body;
import io.github.unhinge.move.Command;
import io.github.unhinge.move.inspection.Measure;
import io.github.unhinge.move.position.Walk;
import io.github.unhinge.move.script.Script;
import io.github.unhinge.move.script.ScriptException;
import io.github.unhinge.move.script.Syntax;
import io.github.unhinge.task.Failures;
import io.github.unhinge.task.Parallel;
import io.github.unhinge.task.TaskQueue;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.ui.action.ActionId;
import io.github.unhinge.ui.state.Workbench;
import io.github.unhinge.ui.widget.Icons;
import io.github.unhinge.ui.widget.PlainText;
import java.awt.KeyboardFocusManager;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;

/** A line to type moves in. Tab completes, the arrows recall, and a note above it helps or says what is wrong. */
final class Console extends JPanel {
    private static final int MOST_OFFERED = 12;

    private final Workbench workbench;
    private final TaskQueue queue;
    private final Supplier<Viewport> paneSize;
    private final JTextArea note = named(PlainText.paragraph(), "Console note");
    private final JTextField field = new JTextField() {
        /** A field holds one line, so a script that is pasted runs at once, as in a terminal. */
        @Override
        public void replaceSelection(@Nullable String pasted) {
            List<String> lines =
                    pasted == null ? List.of() : pasted.strip().lines().toList();
            if (lines.size() > 1) {
                Script script = new Script("Pasted script", lines);
                inTurn(script, () -> run(script));
            } else {
                super.replaceSelection(pasted);
            }
        }
    };

    /** The lines that were entered, followed by the one being typed. */
    private final List<String> lines = new ArrayList<>(List.of(""));

    private int recalled;

    /** How many entries are waiting for their turn on the queue. */
    private int waiting;

    /** {@code onDone} runs on Escape. */
    Console(Workbench workbench, TaskQueue queue, Supplier<Viewport> paneSize, Runnable onDone) {
        super(new MigLayout("insets 4 8 6 8, gap 4, wrap, hidemode 3", "[0:0,grow,fill]"));
        this.workbench = workbench;
        this.queue = queue;
        this.paneSize = paneSize;
        note.setVisible(false);
        named(field, "Console");
        field.setToolTipText(
                ActionId.CONSOLE.tip("Type a move") + ". Tab completes a word; Up and Down recall" + " earlier lines");
        field.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, "Type a move, such as view top");
        field.putClientProperty(FlatClientProperties.TEXT_FIELD_LEADING_ICON, Icons.of("prompt"));
        field.setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, Set.of());
        field.addActionListener(event -> enter());
        field.addCaretListener(event -> help());
        onFocusLost(field, event -> say("", "note"));
        onKey(field, "TAB", this::complete);
        onKey(field, "UP", () -> recall(-1));
        onKey(field, "DOWN", () -> recall(1));
        onKey(field, "ESCAPE", () -> {
            field.setText("");
            onDone.run();
        });
        add(note, "wmin 0, gapx 2");
        add(field, "wmin 0");
    }

    void focus() {
        field.requestFocusInWindow();
    }

    private void enter() {
        String line = field.getText().strip();
        lines.set(lines.size() - 1, "");
        if (!line.isEmpty()) {
            lines.remove(line);
            lines.add(lines.size() - 1, line);
        }
        recalled = lines.size() - 1;
        field.setText("");
        inTurn(new Script("", List.of(line)), () -> run(line));
    }

    /** Takes a step at once, unless its script searches the model or an earlier one is still waiting to. */
    private void inTurn(Script script, Runnable step) {
        if (waiting == 0 && !searchesModel(script)) {
            step.run();
            return;
        }
        waiting++;
        say("Searching the model…", "note");
        List<Body> bodies = workbench.assembly().bodies();
        queue.submit(() -> Failures.attempt(() -> Parallel.map(bodies, Integer.MAX_VALUE, Body::bvh)), built -> {
            waiting--;
            help();
            step.run();
        });
    }

    private boolean searchesModel(Script script) {
        List<Command> commands = new ArrayList<>();
        try {
            script.run(paneSize.get(), commands::add);
        } catch (ScriptException refusal) {
            // The lines before it still run, and the refusal is shown then.
        }
        return commands.stream()
                .anyMatch(command -> (command instanceof Measure measure && measure.searchesModel())
                        || (command instanceof Walk walk && walk.grounded()));
    }

    /** A line that is refused comes back to be corrected, unless another has been begun. */
    private void run(String line) {
        try {
            List<Command> commands = Syntax.parse(line, paneSize.get());
            workbench.edit(workspace -> commands.forEach(workspace::run));
        } catch (RefusedException refusal) {
            if (field.getText().isEmpty()) {
                field.setText(line);
            }
            say(String.valueOf(refusal.getMessage()), "refusal");
        }
    }

    private void run(Script script) {
        workbench.edit(workspace -> {
            try {
                script.run(paneSize.get(), workspace::run);
                say("Ran " + NumberText.count(script.lines().size(), "line"), "note");
            } catch (ScriptException refusal) {
                say(String.valueOf(refusal.getMessage()), "refusal");
            }
        });
    }

    private void recall(int step) {
        if (recalled == lines.size() - 1) {
            lines.set(recalled, field.getText());
        }
        recalled = Math.max(0, Math.min(lines.size() - 1, recalled + step));
        field.setText(lines.get(recalled));
    }

    /** With nothing to complete, Tab moves the focus as it does elsewhere. */
    private void complete() {
        Completion completion = completion();
        int caret = field.getCaretPosition();
        if (field.getText().isBlank() || completion.choices().isEmpty()) {
            field.transferFocus();
            return;
        }
        if (completion.common().length() > caret - completion.start()) {
            field.select(completion.start(), caret);
            field.replaceSelection(completion.common());
        } else {
            say(listed(completion.choices()), "note");
        }
    }

    private void help() {
        Completion completion = completion();
        String usage = completion.usage();
        say(field.getText().isBlank() ? "" : usage == null ? listed(completion.choices()) : usage, "note");
    }

    private Completion completion() {
        String text = field.getText();
        return Completion.of(
                text.substring(0, Math.min(text.length(), field.getCaretPosition())),
                workbench.workspace().namedViews().names(),
                List.copyOf(workbench.assembly().index().byPartName().keySet()));
    }

    private static String listed(List<String> choices) {
        return choices.stream().limit(MOST_OFFERED).collect(Collectors.joining("   "))
                + (choices.size() > MOST_OFFERED ? "   …" : "");
    }

    private void say(String text, String styleClass) {
        styled(note, styleClass);
        note.setText(text);
        note.setVisible(!text.isEmpty());
        // A text area knows its height only once it has its width.
        note.setSize(Math.max(1, field.getWidth() - UIScale.scale(2)), Short.MAX_VALUE);
        revalidate();
    }
}
