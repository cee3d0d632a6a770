package io.github.unhinge.ui.state;

import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Instance;
import io.github.unhinge.document.Selection;
import io.github.unhinge.workspace.Workspace;
import java.util.Optional;

/**
 * The parts that are selected, in the panes and the tree alike. The selection survives a reload. This is not in the
 * history.
 */
public final class SelectedParts {
    private final Workbench workbench;
    private final ChangeNotifier changes;
    private Selection selection = Selection.NONE;
    private Workspace workspace;
    private Assembly assembly;

    SelectedParts(Workbench workbench, ChangeNotifier changes) {
        this.workbench = workbench;
        this.changes = changes;
        this.workspace = workbench.workspace();
        this.assembly = workbench.assembly();
    }

    public Selection get() {
        if (!assembly.equals(workbench.assembly()) || !workspace.equals(workbench.workspace())) {
            assembly = workbench.assembly();
            selection = workspace.equals(workbench.workspace()) && !selection.isEmpty()
                    ? selection.in(assembly)
                    : Selection.NONE;
            workspace = workbench.workspace();
        }
        return selection;
    }

    public void set(Selection chosen) {
        if (!get().parts().equals(chosen.parts())) {
            selection = chosen;
            changes.changed();
        }
    }

    /** Whether the document has more than one part to select. */
    public boolean isPossible() {
        return workbench.assembly().instances().size() > 1
                || workbench.assembly().tops().size() > 1;
    }

    /** Selects what was clicked, or adds it or takes it out. A plain click on nothing selects nothing. */
    public void click(Optional<Instance> clicked, boolean adding) {
        if (adding) {
            clicked.ifPresent(instance -> set(get().toggled(instance.part())));
        } else {
            set(new Selection(clicked.map(Instance::part).stream().toList()));
        }
    }
}
