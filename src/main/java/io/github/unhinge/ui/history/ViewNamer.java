package io.github.unhinge.ui.history;

import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.history.NamedViews;
import io.github.unhinge.move.ViewCommand;
import io.github.unhinge.text.Quote;
import io.github.unhinge.ui.state.Workbench;
import io.github.unhinge.ui.widget.Dialogs;
import io.github.unhinge.view.ViewState;
import java.awt.Component;
import java.util.List;
import java.util.function.Consumer;

/** Names, renames and deletes views, and asks for confirmation if a view would be lost. */
final class ViewNamer {
    private final Workbench workbench;
    private final Component owner;
    private final Runnable onNamed;

    ViewNamer(Workbench workbench, Component owner, Runnable onNamed) {
        this.workbench = workbench;
        this.owner = owner;
        this.onNamed = onNamed;
    }

    void name(ViewState view) {
        String offered = views().freeName("View", views().all().size() + 1);
        ask("Name This View", offered, name -> {
            if (!views().has(name) || confirm("Replace", name)) {
                workbench.edit(workspace -> workspace.namedViews().put(name, view));
                onNamed.run();
            }
        });
    }

    void rename(String name) {
        ask("Rename View", name, newName -> run(ViewCommand.Kind.RENAME_VIEW, name, newName));
    }

    /** Replaces a named view with the current view. */
    void replace(String name) {
        if (confirm("Replace", name)) {
            run(ViewCommand.Kind.NAME_VIEW, name);
        }
    }

    void delete(String name) {
        if (confirm("Delete", name)) {
            run(ViewCommand.Kind.DELETE_VIEW, name);
        }
    }

    private NamedViews views() {
        return workbench.workspace().namedViews();
    }

    private void run(ViewCommand.Kind kind, String... names) {
        workbench.edit(workspace -> workspace.run(new ViewCommand(kind, List.of(names))));
    }

    /** Asks again, with the cause, for as long as the name is refused. */
    private void ask(String title, String offered, Consumer<String> onName) {
        String prompt = "Name of this view:";
        String answer = offered;
        while ((answer = Dialogs.askText(owner, title, prompt, answer).orElse(null)) != null) {
            try {
                onName.accept(answer);
                return;
            } catch (RefusedException refusal) {
                prompt = "Choose another name: " + refusal.getMessage() + ".";
            }
        }
    }

    private boolean confirm(String verb, String name) {
        return Dialogs.confirm(owner, verb + " View", verb + " the view " + Quote.of(name) + "?", verb);
    }
}
