package io.github.unhinge.ui.action;

import io.github.unhinge.ui.input.Navigator;
import io.github.unhinge.ui.input.Workbench;
import java.awt.Component;
import java.awt.KeyEventDispatcher;
import java.awt.event.KeyEvent;
import java.util.Optional;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.KeyStroke;
import javax.swing.MenuSelectionManager;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;

/** Routes a window's keys, so that single letters work wherever the focus is, except where the user is typing. */
public final class Keyboard implements KeyEventDispatcher {
    private final JComponent panes;
    private final Workbench workbench;
    private final Navigator navigator;
    private final Actions actions;
    private final AltGuard altGuard;

    public Keyboard(JComponent panes, Workbench workbench, Navigator navigator, Actions actions, AltGuard altGuard) {
        this.panes = panes;
        this.workbench = workbench;
        this.navigator = navigator;
        this.actions = actions;
        this.altGuard = altGuard;
    }

    @Override
    public boolean dispatchKeyEvent(KeyEvent event) {
        Component focus = event.getComponent();
        if (!SwingUtilities.getRoot(panes).equals(SwingUtilities.getRoot(focus))) {
            return false;
        }
        altGuard.see(event);
        if (event.getID() == KeyEvent.KEY_RELEASED) {
            navigator.keyReleased(event.getKeyCode());
        }
        boolean menuIsOpen = MenuSelectionManager.defaultManager().getSelectedPath().length > 0;
        return event.getID() == KeyEvent.KEY_PRESSED && !menuIsOpen && handlePress(event, focus);
    }

    private boolean handlePress(KeyEvent event, Component focus) {
        int key = event.getKeyCode();
        if (key == KeyEvent.VK_ESCAPE) {
            return workbench.cancel() || escape(focus);
        }
        if (key == KeyEvent.VK_ENTER && focus.equals(panes)) {
            actions.run(navigator::clickAtPointer);
            return true;
        }
        if (key == KeyEvent.VK_META) {
            // macOS sends no release for a key that is let go while Cmd is down.
            navigator.letGo();
        }
        boolean plain = !event.isControlDown() && !event.isMetaDown() && !event.isAltDown();
        Optional<Runnable> action = actions.forKey(KeyStroke.getKeyStrokeForEvent(event));
        if (plain && focus instanceof JTextComponent field && field.isEditable() && !event.isActionKey()) {
            // The character comes in an event of its own. Swallowing the press keeps it from the menus' accelerators.
            return action.isPresent();
        }
        if (key == KeyEvent.VK_SPACE && (focus instanceof AbstractButton || focus instanceof JComboBox)) {
            return false;
        }
        action.ifPresent(Runnable::run);
        // Arrows belong to a list, a slider or a field that has the focus.
        boolean ours = plain && (focus.equals(panes) || !event.isActionKey());
        return action.isPresent() || (ours && navigator.keyPressed(key, event.isShiftDown()));
    }

    /** A field, or a list that drops down, has its own use for Escape. */
    private boolean escape(Component focus) {
        if (focus instanceof JTextComponent || (focus instanceof JComboBox<?> box && box.isPopupVisible())) {
            return false;
        }
        navigator.toolbox().escape();
        panes.requestFocusInWindow();
        return true;
    }
}
