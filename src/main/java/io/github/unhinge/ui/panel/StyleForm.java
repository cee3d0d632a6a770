package io.github.unhinge.ui.panel;

import io.github.unhinge.text.Keywords;
import io.github.unhinge.ui.action.ActionId;
import io.github.unhinge.ui.widget.PlainText;
import io.github.unhinge.view.Pane;
import io.github.unhinge.view.Style;
import io.github.unhinge.view.Styling;
import java.util.List;
import javax.swing.JCheckBox;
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
        add(PlainText.label("°", "muted"), "gapleft 1");
    }

    private Styling styling() {
        return workbench.display().styling();
    }
}
