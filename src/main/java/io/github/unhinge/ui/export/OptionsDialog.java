package io.github.unhinge.ui.export;

import static io.github.unhinge.ui.widget.Components.hideOnEscape;
import static io.github.unhinge.ui.widget.Components.named;
import static io.github.unhinge.ui.widget.Components.styled;

import io.github.unhinge.export.ViewChoice;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.text.Sentence;
import io.github.unhinge.ui.action.ActionId;
import io.github.unhinge.ui.widget.PlainText;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.text.ParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JFormattedTextField;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSeparator;
import javax.swing.JSpinner;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.ListCellRenderer;
import javax.swing.ScrollPaneConstants;
import javax.swing.SpinnerNumberModel;
import javax.swing.SwingConstants;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.plaf.basic.BasicComboBoxEditor;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;

/** A small form that is filled in before an export. It keeps its values from one use to the next. */
final class OptionsDialog extends JDialog {
    private final JPanel rows =
            new JPanel(new MigLayout("insets 0, gap 12 8, wrap 2", "[80::,right][250::,grow,fill]"));
    private final JTextArea note = named(PlainText.paragraph(), "Result");
    private final JButton accept;
    private final JButton cancel = named(new JButton("Cancel"), "Cancel", "Close without exporting (Esc)");
    private final List<JSpinner.NumberEditor> numbers = new ArrayList<>();
    private final Runnable onChange;
    private boolean accepted;
    private @Nullable Rectangle lastBounds;

    OptionsDialog(JFrame owner, ActionId action, Runnable onChange) {
        super(owner, action.label().replace("…", ""), true);
        this.onChange = onChange;
        String verb = action.label().split(" ", 2)[0];
        accept = new JButton(verb + "…");
        cancel.addActionListener(event -> setVisible(false));
        named(accept, verb, "Choose where to save the file (Enter)").addActionListener(event -> accept());
        note.setRows(3);
        JPanel content = new JPanel(new MigLayout("insets 16 20 16 20, gap 8 12, wrap", "[grow,fill]"));
        content.add(rows);
        content.add(new JSeparator());
        content.add(note, "w 0:0, pushy, aligny top");
        content.add(cancel, "split 2, tag cancel, grow 0, gapbefore push");
        content.add(accept, "tag ok, grow 0");
        setContentPane(content);
        setResizable(false);
        hideOnEscape(this);
    }

    /** Adds a list to choose from, in which {@code text} labels each value. */
    <T> JComboBox<T> choice(String name, String tip, List<T> values, Function<T, String> text) {
        JComboBox<T> box = new JComboBox<>();
        values.forEach(box::addItem);
        ListCellRenderer<Object> plain = PlainText.in(new DefaultListCellRenderer());
        box.setRenderer((list, value, index, selected, focused) -> plain.getListCellRendererComponent(
                list, value == null ? "" : text.apply(value), index, selected, focused));
        box.addActionListener(event -> changed());
        return row(name, tip, box);
    }

    /** Adds a field with suggestions. Each keystroke in it counts as a change. */
    JTextField typed(String name, String tip, List<String> suggestions) {
        JComboBox<String> box = choice(name, tip, suggestions, text -> text);
        box.setEditable(true);
        // FlatLaf's own editor would be replaced with the theme, and its listener lost.
        box.setEditor(new BasicComboBoxEditor());
        JTextField field = named((JTextField) box.getEditor().getEditorComponent(), name, tip);
        watch(field);
        return field;
    }

    /** Puts something to the right of the whole form. */
    void showBeside(JComponent preview) {
        getContentPane().add(preview, "dock east, gap 0 20 16 16, wmin 200");
    }

    /** Makes this a large window for an editor, with the form at its side. Closing it then discards nothing. */
    void showAround(JComponent editor) {
        ((MigLayout) rows.getLayout()).setColumnConstraints("[right][pref::,grow,fill]");
        named(cancel, "Close", "Close, and keep the edits (Esc)").setText("Close");
        JScrollPane result = new JScrollPane(
                note, ScrollPaneConstants.VERTICAL_SCROLLBAR_AS_NEEDED, ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
        result.setBorder(BorderFactory.createEmptyBorder());
        JPanel side =
                new JPanel(new MigLayout("insets 12 16 12 16, gap 8 10, wrap", "[grow,fill]", "[][][grow,fill][]"));
        side.add(rows);
        side.add(new JSeparator());
        side.add(result, "w 0:0, h 40:40:");
        side.add(cancel, "split 2, tag cancel, grow 0, gapbefore push");
        side.add(accept, "tag ok, grow 0");
        JPanel content = new JPanel(new MigLayout("insets 0, gap 0, fill", "[grow,fill][][fill]", "[grow,fill]"));
        content.add(editor);
        content.add(new JSeparator(SwingConstants.VERTICAL));
        content.add(side);
        setContentPane(content);
        setResizable(true);
        addWindowListener(new WindowAdapter() {
            @Override
            public void windowOpened(WindowEvent event) {
                editor.requestFocusInWindow();
            }
        });
    }

    private void watch(JTextField field) {
        field.getDocument().addDocumentListener(new DocumentListener() {
            @Override
            public void insertUpdate(DocumentEvent event) {
                changed();
            }

            @Override
            public void removeUpdate(DocumentEvent event) {
                changed();
            }

            @Override
            public void changedUpdate(DocumentEvent event) {}
        });
    }

    JComboBox<ViewChoice> views(String allFour) {
        return choice(
                "View",
                "Which panes to show",
                Stream.of(ViewChoice.values())
                        .filter(view -> view != ViewChoice.RIGHT)
                        .toList(),
                view -> view == ViewChoice.QUAD ? allFour : Keywords.title(view));
    }

    JSpinner number(String name, String tip, SpinnerNumberModel range) {
        JSpinner spinner = new JSpinner(range);
        JSpinner.NumberEditor editor = new JSpinner.NumberEditor(spinner, "0.##");
        spinner.setEditor(editor);
        JFormattedTextField field = named(editor.getTextField(), name, tip);
        field.setHorizontalAlignment(SwingConstants.LEADING);
        // By default a wrong value is dropped when Export is clicked, and the export goes on with the old one.
        field.setFocusLostBehavior(JFormattedTextField.COMMIT);
        field.addPropertyChangeListener("editValid", event -> changed());
        spinner.addChangeListener(event -> changed());
        numbers.add(editor);
        return row(name, tip, spinner);
    }

    JCheckBox check(String name, String tip) {
        JCheckBox box = named(new JCheckBox(name), name, tip);
        box.addActionListener(event -> changed());
        rows.add(box, "skip");
        return box;
    }

    /** A check box that takes the labels' column too, for a narrow form. */
    JCheckBox wideCheck(String name, String tip) {
        JCheckBox box = check(name, tip);
        ((MigLayout) rows.getLayout()).setComponentConstraints(box, "span, left");
        return box;
    }

    static <T> T chosen(JComboBox<T> box) {
        return box.getItemAt(box.getSelectedIndex());
    }

    static double value(JSpinner spinner) {
        return ((Number) spinner.getValue()).doubleValue();
    }

    /** Says what the export will be. */
    void allow(String result) {
        tell(result, true);
    }

    /** Says why there can be no export, until the next {@link #allow}. */
    void refuse(String cause) {
        tell(Sentence.of(cause), false);
    }

    /** Says what is being worked out. There can be no export until the next {@link #allow}. */
    void hold(String work) {
        allow(work);
        accept.setEnabled(false);
    }

    /** Shows the dialog, and returns whether the user chose to export. */
    boolean ask() {
        accepted = false;
        // Disposing of the dialog makes it forget its default button.
        getRootPane().setDefaultButton(accept);
        review();
        pack();
        Rectangle screen = getGraphicsConfiguration().getBounds();
        if (isResizable()) {
            setMinimumSize(new Dimension(Math.min(getWidth(), screen.width), Math.min(getHeight(), screen.height)));
            setBounds(lastBounds != null ? lastBounds : getOwner().getBounds());
        } else {
            setSize(Math.min(getWidth(), screen.width), getHeight());
            setLocationRelativeTo(getOwner());
        }
        setVisible(true);
        lastBounds = getBounds();
        dispose();
        return accepted;
    }

    /** Reviews the form, if it is showing. */
    void changed() {
        if (isVisible()) {
            review();
        }
    }

    private void review() {
        onChange.run();
        for (JSpinner.NumberEditor number : numbers) {
            if (!number.getTextField().isEditValid()) {
                refuse(number.getSpinner().getAccessibleContext().getAccessibleName() + " must be a number from "
                        + number.getFormat().format(number.getModel().getMinimum()) + " to "
                        + number.getFormat().format(number.getModel().getMaximum()));
            }
        }
    }

    private void tell(String text, boolean possible) {
        styled(note, possible ? "muted" : "refusal");
        note.setText(text);
        accept.setEnabled(possible);
    }

    private void accept() {
        for (JSpinner.NumberEditor number : numbers) {
            try {
                number.commitEdit();
            } catch (ParseException notInRange) {
                number.getTextField().requestFocusInWindow();
                return;
            }
        }
        accepted = true;
        setVisible(false);
    }

    private <C extends JComponent> C row(String name, String tip, C control) {
        JLabel label = new JLabel(name);
        label.setLabelFor(control);
        rows.add(label);
        rows.add(named(control, name, tip));
        return control;
    }
}
