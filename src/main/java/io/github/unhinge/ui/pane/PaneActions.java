package io.github.unhinge.ui.pane;

import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Projection;
import io.github.unhinge.inspect.uv.UvAtlas;
import io.github.unhinge.inspect.uv.UvSurvey;
import io.github.unhinge.move.Restore;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.ui.action.ActionId;
import io.github.unhinge.ui.action.ActionMenu;
import io.github.unhinge.ui.action.Actions;
import io.github.unhinge.ui.state.PaneState;
import io.github.unhinge.ui.state.WindowState;
import io.github.unhinge.ui.state.Workbench;
import io.github.unhinge.ui.widget.Components;
import io.github.unhinge.ui.widget.PlainText;
import io.github.unhinge.view.Guide;
import io.github.unhinge.view.LayoutPreset;
import io.github.unhinge.view.Pane;
import io.github.unhinge.view.PaneLayout;
import io.github.unhinge.view.PaneSubject;
import io.github.unhinge.view.PaneSubjects;
import io.github.unhinge.view.style.Style;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.JRadioButtonMenuItem;

/** Binds the actions that arrange the panes and switch their guides, and makes the menu of a pane's title. */
public final class PaneActions {
    /** The most textures in one menu. */
    private static final int MAX_SHEETS = 11;

    private final Actions actions;
    private final WindowState state;
    private final Workbench workbench;
    private final PaneState panes;

    private PaneActions(Actions actions, WindowState state) {
        this.actions = actions;
        this.state = state;
        this.workbench = state.workbench();
        this.panes = state.panes();
    }

    public static void bind(Actions actions, WindowState state, PaneCanvas canvas) {
        PaneActions binder = new PaneActions(actions, state);
        binder.bindLayouts();
        binder.bindGuides();
        Consumer<Pane> opener = pane -> {
            Pixel origin = state.panes().layout().origin(pane);
            canvas.showMenu(binder.menu(pane), new Pixel(origin.x() + 4, origin.y() + PaneLayout.TITLE_HEIGHT));
        };
        canvas.onTitle(opener);
        actions.bind(ActionId.PANE_MENU, () -> opener.accept(state.panes().active()));
    }

    /** Fills a menu with the layouts. */
    public static void fillLayouts(ActionMenu menu) {
        menu.choice(ActionId.FOUR, ActionId.ONE_AND_THREE, ActionId.TWO)
                .items(ActionId.BESIDE_PARALLEL, ActionId.UV_LAYOUT)
                .group(ActionId.ONE_PANE, ActionId.NEXT_PANE, ActionId.PANE_MENU)
                .group(ActionId.EVEN_PANES, ActionId.RESET_PANES);
    }

    private void bindLayouts() {
        for (LayoutPreset.Kind kind : LayoutPreset.Kind.values()) {
            actions.bind(
                    ActionId.valueOf(kind.name()),
                    () -> panes.arrange(LayoutPreset.of(kind)),
                    () -> workbench.display().preset().kind() == kind);
        }
        actions.bind(ActionId.BESIDE_PARALLEL, panes::showTwins);

        actions.bind(
                ActionId.UV_LAYOUT,
                () -> panes.arrange(
                        LayoutPreset.of(LayoutPreset.Kind.TWO),
                        Map.of(
                                Pane.PERSPECTIVE,
                                PaneSubject.LiveCamera.CAMERA,
                                Pane.SIDE,
                                PaneSubject.UvPane.DEFAULT)));
        actions.enableWhen(ActionId.UV_LAYOUT, this::hasUvs);
        actions.bind(ActionId.RESET_PANES, () -> {
            panes.arrange(
                    LayoutPreset.FOUR,
                    Stream.of(Pane.values()).collect(Collectors.toMap(pane -> pane, PaneSubjects.DEFAULT::of)));
            panes.evenOut();
        });
        actions.bind(
                ActionId.ONE_PANE,
                () -> panes.toggleAlone(panes.active()),
                () -> panes.layout().alone() != null);
        actions.bind(ActionId.NEXT_PANE, panes::activateNext);
        actions.bind(ActionId.EVEN_PANES, panes::evenOut);
    }

    private void bindGuides() {
        for (Guide guide : Guide.values()) {
            actions.bind(
                    ActionId.valueOf("SHOW_" + guide.name()),
                    () -> workbench.changeDisplay(now -> now.with(guide, !now.shows(guide))),
                    () -> workbench.display().shows(guide));
        }
    }

    /** The pane becomes the active one, on which the menu's actions work. */
    private JPopupMenu menu(Pane pane) {
        panes.activate(pane);
        JPopupMenu popup = new JPopupMenu();
        ActionMenu menu = new ActionMenu(popup, actions);
        for (PaneSubject subject : PaneSubject.standard()) {
            if (subject == PaneSubject.LiveCamera.CAMERA) {
                popup.addSeparator();
            }
            addSubject(popup, pane, subject);
        }
        if (hasUvs() || panes.view(pane).isUv()) {
            addChoice(popup, "UVs", panes.view(pane).isUv(), () -> panes.show(pane, PaneSubject.UvPane.DEFAULT));
        }
        List<Restore> views = workbench.workspace().namedViews().all();
        if (!views.isEmpty()) {
            menu.submenu(
                    "Named View",
                    named -> views.forEach(view -> addSubject(
                            named.menu(),
                            pane,
                            new PaneSubject.SavedCamera(
                                    String.valueOf(view.viewName()), view.view().camera()))));
        }
        if (panes.view(pane).subject() instanceof PaneSubject.UvPane uvs) {
            addTextures(menu, pane, uvs);
        } else {
            addStyles(popup, pane);
        }

        if (panes.view(pane).isCamera()) {
            menu.group(
                    ActionId.PARALLEL, ActionId.PROJECTIONS, ActionId.COMPARE, ActionId.SHOW_HORIZON, ActionId.PHOTO);
        } else if (panes.view(pane).isOrtho()) {
            menu.group(ActionId.BLUEPRINT);
        }
        LayoutPreset large = new LayoutPreset(LayoutPreset.Kind.ONE_AND_THREE, pane);
        if (!large.equals(workbench.display().preset())) {
            popup.addSeparator();
            popup.add(Components.menuItem("Make This Pane Large", () -> panes.arrange(large)));
        }
        return popup;
    }

    private void addStyles(JPopupMenu popup, Pane pane) {
        popup.addSeparator();
        for (Style style : Style.values()) {
            addChoice(
                    popup,
                    Keywords.title(style),
                    workbench.display().renderOptions().of(pane) == style,
                    () -> workbench.changeRenderOptions(now -> now.withStyle(pane, style)));
        }
    }

    private void addTextures(ActionMenu menu, Pane pane, PaneSubject.UvPane shown) {
        List<String> names = panes.uvAtlas().map(UvAtlas::names).orElse(List.of());
        if (names.size() > 1) {
            menu.menu().addSeparator();
            menu.submenu("Texture", textures -> {
                addChoice(
                        textures.menu(),
                        "Texture of the Selection",
                        shown.sheet() == null,
                        () -> panes.show(pane, PaneSubject.UvPane.DEFAULT));
                textures.menu().addSeparator();
                addSheets(textures, pane, shown, names);
            });
        }
    }

    /** A long list is split into submenus, each named for its first texture. */
    private void addSheets(ActionMenu menu, Pane pane, PaneSubject.UvPane shown, List<String> names) {
        int each = Math.max(MAX_SHEETS, (names.size() + MAX_SHEETS - 1) / MAX_SHEETS);
        if (names.size() <= MAX_SHEETS) {
            names.forEach(name -> addChoice(
                    menu.menu(),
                    name,
                    name.equals(shown.sheet()),
                    () -> panes.show(pane, new PaneSubject.UvPane(name, null))));
            return;
        }
        for (int from = 0; from < names.size(); from += each) {
            List<String> some = names.subList(from, Math.min(names.size(), from + each));
            menu.submenu(
                    NumberText.count(some.size(), "texture") + " from " + some.get(0),
                    group -> addSheets(group, pane, shown, some));
        }
    }

    private boolean hasUvs() {
        return UvSurvey.anyUvs(workbench.assembly().instances());
    }

    private void addSubject(JPopupMenu menu, Pane pane, PaneSubject subject) {
        addChoice(menu, nameOf(subject), panes.view(pane).subject().equals(subject), () -> panes.show(pane, subject));
    }

    private String nameOf(PaneSubject subject) {
        if (subject instanceof PaneSubject.OrthoSide ortho) {
            return Keywords.title(ortho.side());
        }
        if (subject instanceof PaneSubject.SavedCamera saved) {
            return saved.name();
        }
        Projection other =
                PaneSubject.LiveCamera.TWIN.of(workbench.state().camera()).projection();
        return subject == PaneSubject.LiveCamera.CAMERA ? "Camera" : "Camera’s " + Keywords.title(other) + " Twin";
    }

    private void addChoice(JPopupMenu menu, String text, boolean chosen, Runnable effect) {
        JMenuItem item = menu.add(PlainText.in(new JRadioButtonMenuItem("", chosen)));
        item.setText(text);
        item.addActionListener(event -> state.messages().attempt(effect));
    }
}
