package io.github.unhinge.ui.action;

import io.github.unhinge.ui.input.PaneInput;
import io.github.unhinge.ui.input.WalkController;
import io.github.unhinge.ui.state.WindowState;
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
public final class KeyDispatcher implements KeyEventDispatcher {
    private final JComponent canvas;
    private final WindowState state;
    private final PaneInput input;
    private final Actions actions;
    private final AltMenuGuard altGuard;

    public KeyDispatcher(
            JComponent canvas, WindowState state, PaneInput input, Actions actions, AltMenuGuard altGuard) {
        this.canvas = canvas;
        this.state = state;
        this.input = input;
        this.actions = actions;
        this.altGuard = altGuard;
    }

    @Override
    public boolean dispatchKeyEvent(KeyEvent event) {
        Component focus = event.getComponent();
        if (!SwingUtilities.getRoot(canvas).equals(SwingUtilities.getRoot(focus))) {
            return false;
        }
        altGuard.see(event);
        if (event.getID() == KeyEvent.KEY_RELEASED) {
            input.keys().release(event.getKeyCode());
        }
        if (ActionSearch.takesKey(event, SwingUtilities.getWindowAncestor(canvas))) {
            return true;
        }
        boolean menuIsOpen = MenuSelectionManager.defaultManager().getSelectedPath().length > 0;
        return event.getID() == KeyEvent.KEY_PRESSED && !menuIsOpen && handlePress(event, focus);
    }

    private boolean handlePress(KeyEvent event, Component focus) {
        int key = event.getKeyCode();
        if (key == KeyEvent.VK_ESCAPE) {
            return state.workbench().cancelDraft() || escape(focus);
        }
        if (key == KeyEvent.VK_ENTER && focus.equals(canvas)) {
            input.clicks().clickAtPointer();
            return true;
        }
        if (key == KeyEvent.VK_META) {
            // macOS sends no release for a key that is let go while Cmd is down.
            input.releaseAll();
        }
        boolean plain = event.isAltGraphDown() || !(event.isControlDown() || event.isMetaDown() || event.isAltDown());
        // Whatever the scheme, Home and End belong to a list or a field that has the focus, and a walk keeps its keys.
        boolean reserved = (!focus.equals(canvas) && (key == KeyEvent.VK_HOME || key == KeyEvent.VK_END))
                || (event.getModifiersEx() == 0 && input.walk().isWalking() && WalkController.walksWith(key));
        Optional<Runnable> action = reserved ? Optional.empty() : actions.forKey(strokeOf(event));
        if (plain && focus instanceof JTextComponent field && field.isEditable() && !event.isActionKey()) {
            // The character comes in an event of its own. Swallowing the press keeps it from the menus' accelerators.
            return action.isPresent();
        }
        if (key == KeyEvent.VK_SPACE && (focus instanceof AbstractButton || focus instanceof JComboBox)) {
            return false;
        }
        action.ifPresent(Runnable::run);
        // Arrows belong to a list, a slider or a field that has the focus.
        boolean movesView = plain && !event.isAltGraphDown() && (focus.equals(canvas) || !event.isActionKey());
        return action.isPresent() || (movesView && input.pressKey(key, event.isShiftDown()));
    }

    /** A symbol that is typed with AltGr, as the brackets are on many layouts, counts as a key of its own. */
    private static KeyStroke strokeOf(KeyEvent event) {
        return event.isAltGraphDown()
                ? KeyStroke.getKeyStroke(KeyEvent.getExtendedKeyCodeForChar(event.getKeyChar()), 0)
                : KeyStroke.getKeyStrokeForEvent(event);
    }

    /** A field, or a list that drops down, has its own use for Escape. */
    private boolean escape(Component focus) {
        if (focus instanceof JTextComponent || (focus instanceof JComboBox<?> box && box.isPopupVisible())) {
            return false;
        }
        if (!state.workbench().preview().close()) {
            state.toolbox().escape();
        }
        canvas.requestFocusInWindow();
        return true;
    }
}
