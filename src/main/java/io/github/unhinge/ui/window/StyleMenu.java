package io.github.unhinge.ui.window;

import io.github.unhinge.text.NumberParser;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.ui.action.ActionId;
import io.github.unhinge.ui.action.ActionMenu;
import io.github.unhinge.ui.action.Actions;
import io.github.unhinge.ui.state.WindowState;
import io.github.unhinge.ui.state.Workbench;
import io.github.unhinge.view.RenderOptions;
import io.github.unhinge.view.setting.Setting;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JMenuItem;
import javax.swing.JRadioButtonMenuItem;

/** All that changes how the model and its surroundings look. A pane's own style is in the menu of its title. */
final class StyleMenu {
    static final List<ActionId> STYLES = List.of(ActionId.WIRE, ActionId.HIDDEN, ActionId.OUTLINE, ActionId.SHADED);

    /** A number with a few usual values, and an action that asks for any other. */
    private record NumberChoice(
            String name, Setting<Double> setting, List<Double> usual, String unit, ActionId other, String question) {}

    private static final NumberChoice CREASE = new NumberChoice(
            "Crease Angle",
            RenderOptions.CREASE,
            List.of(1.0, 15.0, 30.0, 45.0, 60.0),
            "°",
            ActionId.CREASE,
            "Outline the edges that bend by more than this angle, in degrees:");
    private static final NumberChoice POINT_SIZE = new NumberChoice(
            "Point Size",
            RenderOptions.POINT_SIZE,
            List.of(1.0, 2.0, 3.0, 5.0, 8.0),
            " px",
            ActionId.POINT_SIZE,
            "The size of each point, in pixels:");

    private StyleMenu() {}

    static void bind(Actions actions, WindowState state) {
        Workbench workbench = state.workbench();
        for (NumberChoice choice : List.of(CREASE, POINT_SIZE)) {
            actions.bind(
                    choice.other(),
                    () -> state.toolbox()
                            .ask(choice.name(), choice.question())
                            .ifPresent(typed -> workbench.set(choice.setting(), NumberParser.parseTyped(typed))));
        }
    }

    static void fill(ActionMenu menu, WindowState state) {
        Workbench workbench = state.workbench();
        menu.choice(STYLES.toArray(ActionId[]::new))
                .group(ActionId.NEXT_STYLE, ActionId.NEXT_PANE_STYLE)
                .group(ActionId.DASHED)
                .submenu(
                        "Shaded Edges",
                        edges -> edges.choice(ActionId.OUTLINE_EDGES, ActionId.ALL_EDGES, ActionId.NO_EDGES))
                .submenu(
                        "Colours",
                        colours -> colours.choice(ActionId.FILE_COLOURS, ActionId.PART_COLOURS, ActionId.NO_COLOURS)
                                .choice(
                                        ActionId.TOPOLOGY_COLOURS,
                                        ActionId.CHECKER_COLOURS,
                                        ActionId.ZEBRA_COLOURS,
                                        ActionId.ORIENTATION_COLOURS,
                                        ActionId.DISTORTION_COLOURS))
                .submenu(CREASE.name(), values -> fill(values, CREASE, workbench));
        if (workbench.assembly().hasPoints()) {
            menu.submenu(POINT_SIZE.name(), values -> fill(values, POINT_SIZE, workbench));
        }
        menu.submenu(
                "Guides",
                guides -> guides.items(
                                ActionId.SHOW_GRID,
                                ActionId.SHOW_CAMERA,
                                ActionId.SHOW_PIVOT,
                                ActionId.SHOW_HORIZON,
                                ActionId.SHOW_PATH)
                        .group(ActionId.SHOW_NORMALS, ActionId.SHOW_SEAMS));
    }

    private static void fill(ActionMenu menu, NumberChoice choice, Workbench workbench) {
        double present = workbench.display().get(choice.setting());
        Stream.concat(choice.usual().stream(), Stream.of(present))
                .distinct()
                .sorted()
                .forEach(value -> {
                    JMenuItem item =
                            new JRadioButtonMenuItem(NumberText.brief(value) + choice.unit(), value == present);
                    item.addActionListener(event -> workbench.set(choice.setting(), value));
                    menu.menu().add(item);
                });
        menu.group(choice.other());
    }
}
