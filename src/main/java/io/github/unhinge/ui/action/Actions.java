package io.github.unhinge.ui.action;

import io.github.unhinge.ui.state.WindowState;
import io.github.unhinge.ui.widget.Icons;
import java.awt.event.ActionEvent;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import javax.swing.AbstractAction;
import javax.swing.Action;
import javax.swing.KeyStroke;
import org.jspecify.annotations.Nullable;

/**
 * The Swing actions of one window. Whether each is enabled or ticked is refreshed from the state after every change.
 */
public final class Actions {
    private final Map<ActionId, Action> actions = new EnumMap<>(ActionId.class);
    private final Map<KeyStroke, Runnable> byKey = new HashMap<>();
    private final WindowState state;

    public Actions(WindowState state) {
        this.state = state;
    }

    public void bind(ActionId id, Runnable effect) {
        Action action = new AbstractAction(id.label()) {
            @Override
            public void actionPerformed(ActionEvent event) {
                run(effect);
            }
        };
        String icon = id.icon();
        if (icon != null) {
            action.putValue(Action.LARGE_ICON_KEY, Icons.of(icon));
        }
        action.putValue(Action.SHORT_DESCRIPTION, id.tip(id.label()));
        id.keys().stream().findFirst().ifPresent(key -> action.putValue(Action.ACCELERATOR_KEY, key));
        id.keys().forEach(key -> bindKey(key, effect));
        actions.put(id, action);
    }

    /** Binds an action that shows as ticked or pressed. */
    public void bind(ActionId id, Runnable effect, BooleanSupplier selected) {
        bind(id, effect);

        state.changes().watch(() -> get(id).putValue(Action.SELECTED_KEY, selected.getAsBoolean()));
    }

    public void enableWhen(ActionId id, BooleanSupplier enabled) {
        state.changes().watch(() -> get(id).setEnabled(enabled.getAsBoolean()));
    }

    /** Binds a key that has no {@link ActionId}. */
    public void bindKey(KeyStroke key, Runnable effect) {
        byKey.put(key, () -> run(effect));
    }

    /** Names an action after what it would act on, as in "Undo Tumble"; with nothing to act on, disables it. */
    public void setSubject(ActionId id, @Nullable String subject) {
        String name = subject == null ? id.label() : id.label() + " " + subject;
        Action action = get(id);
        action.setEnabled(subject != null);
        if (!name.equals(action.getValue(Action.NAME))) {
            action.putValue(Action.NAME, name);
            action.putValue(Action.SHORT_DESCRIPTION, id.tip(name));
        }
    }

    /** Whether an action shows as ticked or pressed. */
    public boolean isToggle(ActionId id) {
        return get(id).getValue(Action.SELECTED_KEY) != null;
    }

    public Action get(ActionId id) {
        return Objects.requireNonNull(actions.get(id), id.name());
    }

    Optional<Runnable> forKey(KeyStroke key) {
        return Optional.ofNullable(byKey.get(key));
    }

    /**
     * A toggle button changes its own state when clicked, so the actions are refreshed even if nothing else has
     * changed.
     */
    private void run(Runnable effect) {
        state.messages().attempt(effect);
        state.changes().changed();
    }
}
