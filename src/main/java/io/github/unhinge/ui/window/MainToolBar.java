package io.github.unhinge.ui.window;

import static io.github.unhinge.ui.widget.Components.named;

import com.formdev.flatlaf.util.UIScale;
import io.github.unhinge.ui.action.ActionId;
import io.github.unhinge.ui.action.ActionMenu;
import io.github.unhinge.ui.action.Actions;
import io.github.unhinge.ui.state.ChangeNotifier;
import io.github.unhinge.ui.widget.Icons;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.swing.AbstractButton;
import javax.swing.Action;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JPopupMenu;
import javax.swing.JToggleButton;
import javax.swing.JToolBar;

/** The row of icons under the menus. */
final class MainToolBar extends JToolBar {
    /** In a narrower window, the buttons go without their words. */
    private static final int ROOMY = 1200;

    private final Actions actions;
    private final Map<AbstractButton, String> words = new HashMap<>();

    MainToolBar(Actions actions, ChangeNotifier changes) {
        this.actions = actions;
        addButtons(ActionId.OPEN);
        addSeparator();
        addButtons(ActionId.UNDO, ActionId.REDO);
        addSeparator();
        addButtons(ActionId.TUMBLE, ActionId.LOOK, ActionId.WALK, ActionId.PAN, ActionId.ZOOM, ActionId.AXIS);
        addSeparator();
        addButtons(ActionId.DISTANCE, ActionId.ANGLE, ActionId.CIRCLE, ActionId.SECTION);
        addSeparator();
        addButtons(ActionId.FRAME, ActionId.FRAME_CAMERA, ActionId.LEVEL);
        addSeparator();
        addStyles(changes);
        addSeparator();
        addLabelled(ActionId.PARALLEL, "Parallel");
        addLabelled(ActionId.FOLLOW, "Follow");
        addSeparator();
        addLabelled(ActionId.COMPARE, "Compare");
        addLabelled(ActionId.HANDLES, "Handles");
        addLabelled(ActionId.PIPELINE, "Pipeline");
        add(Box.createHorizontalGlue());
        addButtons(ActionId.HELP);
    }

    @Override
    public void doLayout() {
        words.forEach((button, word) -> button.setText(getWidth() >= UIScale.scale(ROOMY) ? word : null));
        super.doLayout();
    }

    /** The style's name changes, and must not lay the whole window out again. */
    @Override
    public boolean isValidateRoot() {
        return true;
    }

    private void addLabelled(ActionId id, String word) {
        words.put(addButton(id), word);
    }

    private void addStyles(ChangeNotifier changes) {
        List<ActionId> styles = List.of(ActionId.WIRE, ActionId.HIDDEN, ActionId.OUTLINE, ActionId.SHADED);
        JButton button = named(new JButton(Icons.of("style")), "Style", ActionId.NEXT_STYLE.tip("Style"));
        button.setFocusable(false);
        button.addActionListener(event -> {
            JPopupMenu menu = new JPopupMenu();
            new ActionMenu(menu, actions)
                    .choice(styles.toArray(ActionId[]::new))
                    .group(ActionId.DASHED);
            menu.show(button, 0, button.getHeight());
        });
        changes.watch(() -> button.setText(styles.stream()
                        .filter(id -> Objects.equals(actions.get(id).getValue(Action.SELECTED_KEY), true))
                        .map(ActionId::label)
                        .findFirst()
                        .orElse("Mixed")
                + " ▾"));
        add(button);
    }

    private void addButtons(ActionId... ids) {
        for (ActionId id : ids) {
            addButton(id);
        }
    }

    private AbstractButton addButton(ActionId id) {
        AbstractButton button = actions.isToggle(id) ? new JToggleButton() : new JButton();
        button.setHideActionText(true);
        button.setAction(actions.get(id));
        button.setFocusable(false);
        named(button, id.label());
        add(button);
        return button;
    }
}
