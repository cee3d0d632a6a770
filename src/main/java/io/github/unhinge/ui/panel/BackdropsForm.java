package io.github.unhinge.ui.panel;

import io.github.unhinge.io.FileNames;
import io.github.unhinge.move.picture.RemovePicture;
import io.github.unhinge.move.picture.SetPicture;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.ui.state.Tool;
import io.github.unhinge.ui.widget.PlainText;
import io.github.unhinge.view.Backdrop;
import io.github.unhinge.view.PaneSubject;
import java.util.Optional;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.JToggleButton;
import net.miginfocom.swing.MigLayout;

/** The pictures behind the model. A row is shown for each view that has one. */
final class BackdropsForm extends Form {
    BackdropsForm(PanelContext context) {
        super(context, "insets 0, wrap", "[0:0,grow,fill]");
        for (PaneSubject subject : PaneSubject.standard()) {
            JPanel rows = rowsFor(subject);
            onRefresh(() -> rows.setVisible(behind(subject).isPresent()));
            add(rows, "gaptop 8");
        }
        add(new MatchForm(context));
    }

    private JPanel rowsFor(PaneSubject subject) {
        String view = subject instanceof PaneSubject.OrthoSide ortho ? Keywords.title(ortho.side()) : "Photo";
        JPanel rows = new JPanel(new MigLayout("insets 0, gap 4 2, fillx"));
        rows.add(PlainText.label(view, "heading"), "split");
        rows.add(
                label(
                        "muted",
                        () -> behind(subject)
                                .map(each -> FileNames.name(each.picture().path()))
                                .orElse("")),
                "w 0:0, growx");
        rows.add(
                button(new JButton("Remove"), "Remove this picture", () -> {
                    toolbox.setTool(toolbox.tool().isForPictures() ? Tool.TUMBLE : toolbox.tool());
                    workbench.perform(new RemovePicture(subject));
                }),
                "wrap");
        JSlider opacity = slider(
                view + " opacity",
                "The picture's opacity",
                0,
                100,
                () -> (int)
                        Math.round(100 * behind(subject).map(Backdrop::opacity).orElse(0.0)),
                percent -> new SetPicture(subject, null, percent / 100.0, null, null));
        opacity.setRequestFocusEnabled(false);
        rows.add(opacity, "split, w 0:0, growx");
        if (subject instanceof PaneSubject.OrthoSide) {
            rows.add(tool(
                    "Scale",
                    "Click two points of the blueprint, and type the real distance between them",
                    Tool.SCALE_BLUEPRINT));
            rows.add(tool(
                    "Move",
                    "Click a point of the blueprint, and then the position to move it to",
                    Tool.MOVE_BLUEPRINT));
        } else {
            rows.add(tool(
                    "Pair Points",
                    "Click points of the model and their positions in the photo, to solve its camera",
                    Tool.MATCH));
        }
        return rows;
    }

    private JToggleButton tool(String name, String tip, Tool tool) {
        return toggle(
                name,
                tip,
                () -> toolbox.tool() == tool,
                () -> toolbox.setTool(toolbox.tool() == tool ? Tool.TUMBLE : tool));
    }

    private Optional<Backdrop> behind(PaneSubject subject) {
        return workbench.state().backdrops().behind(subject);
    }
}
