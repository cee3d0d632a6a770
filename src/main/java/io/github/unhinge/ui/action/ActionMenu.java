package io.github.unhinge.ui.action;

import java.util.function.Consumer;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.JRadioButtonMenuItem;
import javax.swing.ToolTipManager;

/** Fills a menu with actions. One that can be ticked gets a check box, unless it is part of a {@link #choice}. */
public record ActionMenu(JPopupMenu menu, Actions actions) {
    public ActionMenu items(ActionId... ids) {
        for (ActionId id : ids) {
            add(actions.isToggle(id) ? new JCheckBoxMenuItem() : new JMenuItem(), id);
        }
        return this;
    }

    /** Adds items after a separator. */
    public ActionMenu group(ActionId... ids) {
        separate();
        return items(ids);
    }

    /** Adds items of which one is chosen, after a separator. */
    public ActionMenu choice(ActionId... ids) {
        separate();
        for (ActionId id : ids) {
            add(new JRadioButtonMenuItem(), id);
        }
        return this;
    }

    /** Adds a submenu that is filled anew each time that it opens. */
    public ActionMenu submenu(String name, Consumer<ActionMenu> filler) {
        JMenu submenu = new JMenu(name);
        submenu.addItemListener(event -> {
            if (submenu.isSelected()) {
                submenu.removeAll();
                filler.accept(new ActionMenu(submenu.getPopupMenu(), actions));
            }
        });
        menu.add(submenu);
        return this;
    }

    private void add(JMenuItem item, ActionId id) {
        item.setAction(actions.get(id));
        // The action's tooltip would only repeat the item's name and key.
        ToolTipManager.sharedInstance().unregisterComponent(item);
        menu.add(item);
    }

    private void separate() {
        if (menu.getComponentCount() > 0) {
            menu.addSeparator();
        }
    }
}
