package io.github.unhinge.ui.panel;

import io.github.unhinge.text.Keywords;
import io.github.unhinge.ui.action.ActionId;
import io.github.unhinge.ui.widget.PlainText;
import io.github.unhinge.view.Colouring;
import io.github.unhinge.view.Pane;
import io.github.unhinge.view.Style;
import io.github.unhinge.view.Styling;
import java.util.List;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;

/** Each pane's style, and what the styles share. */
final class StyleForm extends Form {
    StyleForm(PanelContext context) {
        super(context, "insets 0, wrap 4", "[][0:60,grow,fill,sg]8[][0:60,grow,fill,sg]");
        heading("Style", false);
        for (Pane pane : Pane.values()) {
            add(new JLabel(pane.isFlat() ? Keywords.title(pane) : "Persp."));
            add(choice(
                    "Style of " + Keywords.title(pane),
                    List.of(Style.values()),
                    Keywords::title,
                    () -> styling().of(pane),
                    style -> workbench.changeStyling(now -> now.with(pane, style))));
        }
        add(new JCheckBox(actions.get(ActionId.DASHED)), "span, split");
        add(new JLabel("Crease"), "gapleft push");
        add(
                field(
                        "Crease angle",
                        () -> styling().crease(),
                        () -> 0.1,
                        degrees -> workbench.changeStyling(now -> now.withCrease(degrees))),
                "w 46!");
        add(PlainText.label("°", "muted"), "gapleft 1, wrap");
        add(new JLabel("Colours"), "span, split");
        add(
                choice(
                        "Colours",
                        List.of(Colouring.values()),
                        each -> switch (each) {
                            case FILE -> "From the file";
                            case PARTS -> "By part";
                            case NONE -> "None";
                        },
                        () -> styling().colouring(),
                        chosen -> workbench.changeStyling(now -> now.withColouring(chosen))),
                "wmin 0");
        List<JComponent> forPoints = List.of(
                new JLabel("Points"),
                field(
                        "Point size",
                        () -> styling().pointSize(),
                        () -> 0.1,
                        pixels -> workbench.changeStyling(now -> now.withPointSize(pixels))),
                PlainText.label("px", "muted"));
        add(forPoints.get(0), "gapleft push");
        add(forPoints.get(1), "w 36!");
        add(forPoints.get(2), "gapleft 1");
        onRefresh(() ->
                forPoints.forEach(each -> each.setVisible(workbench.assembly().hasPoints())));
    }

    private Styling styling() {
        return workbench.display().styling();
    }
}
