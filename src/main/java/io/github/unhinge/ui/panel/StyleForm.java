package io.github.unhinge.ui.panel;

import io.github.unhinge.ui.widget.PlainText;
import io.github.unhinge.view.Colouring;
import io.github.unhinge.view.RenderOptions;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JLabel;

/** What the styles share. A pane's own style is in the menu of its title. */
final class StyleForm extends Form {
    StyleForm(PanelContext context) {
        super(context, "insets 0", "[0:0,grow]");
        heading("Style", false);

        add(new JLabel("Colours"), "span, split");
        add(
                choice(
                        "Colours",
                        List.of(Colouring.values()),
                        each -> switch (each) {
                            case FILE -> "The file’s";
                            case PARTS -> "By part";
                            case NONE -> "None";
                        },
                        () -> renderOptions().get(RenderOptions.COLOURING),
                        chosen -> workbench.set(RenderOptions.COLOURING, chosen)),
                "wmin 0");
        add(new JLabel("Crease"), "gapleft push");
        add(
                field(
                        "Crease angle",
                        () -> renderOptions().get(RenderOptions.CREASE),
                        () -> 0.1,
                        degrees -> workbench.set(RenderOptions.CREASE, degrees)),
                "w 40!");
        add(PlainText.label("°", "muted"), "gapleft 1, wrap");
        List<JComponent> forPoints = List.of(
                new JLabel("Points"),
                field(
                        "Point size",
                        () -> renderOptions().get(RenderOptions.POINT_SIZE),
                        () -> 0.1,
                        pixels -> workbench.set(RenderOptions.POINT_SIZE, pixels)),
                PlainText.label("px", "muted"));
        add(forPoints.get(0), "span, split");
        add(forPoints.get(1), "w 36!");
        add(forPoints.get(2), "gapleft 1");
        onRefresh(() ->
                forPoints.forEach(each -> each.setVisible(workbench.assembly().hasPoints())));
    }

    private RenderOptions renderOptions() {
        return workbench.display().renderOptions();
    }
}
