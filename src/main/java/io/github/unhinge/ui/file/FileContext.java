package io.github.unhinge.ui.file;

import io.github.unhinge.task.TaskManager;
import io.github.unhinge.ui.state.WindowState;
import io.github.unhinge.ui.state.Workbench;
import io.github.unhinge.ui.widget.Banner;
import io.github.unhinge.workspace.Workspace;
import javax.swing.JFrame;

/**
 * What the classes that open, save and export files share.
 *
 * @param banner shows their errors and warnings
 */
public record FileContext(JFrame frame, WindowState state, TaskManager tasks, Banner banner, SettingsSaver settings) {
    public Workbench workbench() {
        return state.workbench();
    }

    public Workspace workspace() {
        return state.workbench().workspace();
    }
}
