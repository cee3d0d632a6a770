package io.github.unhinge.ui.panel;

import io.github.unhinge.ui.action.ActionId;
import io.github.unhinge.ui.action.Actions;
import javax.swing.AbstractButton;
import javax.swing.Action;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JToggleButton;
import javax.swing.JToolBar;

/** The row of icons under the menus. */
public final class ToolBar extends JToolBar {
    private final Actions actions;

    public ToolBar(Actions actions) {
        this.actions = actions;
        addButtons(ActionId.OPEN);
        addSeparator();
        addButtons(ActionId.UNDO, ActionId.REDO);
        addSeparator();
        addButtons(ActionId.TUMBLE, ActionId.LOOK, ActionId.WALK, ActionId.PAN, ActionId.ZOOM);
        addSeparator();
        addButtons(ActionId.FRAME, ActionId.FRAME_CAMERA, ActionId.LEVEL);
        addSeparator();
        addButton(ActionId.PARALLEL).setText("Parallel");
        addButton(ActionId.FOLLOW).setText("Follow");
        add(Box.createHorizontalGlue());
        addButtons(ActionId.HELP);
    }

    private void addButtons(ActionId... ids) {
        for (ActionId id : ids) {
            addButton(id);
        }
    }

    private AbstractButton addButton(ActionId id) {
        Action action = actions.get(id);
        AbstractButton button = action.getValue(Action.SELECTED_KEY) == null ? new JButton() : new JToggleButton();
        button.setHideActionText(true);
        button.setAction(action);
        button.setFocusable(false);
        button.getAccessibleContext().setAccessibleName(id.label());
        add(button);
        return button;
    }
}
