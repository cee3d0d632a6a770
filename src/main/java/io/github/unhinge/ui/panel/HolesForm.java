package io.github.unhinge.ui.panel;

import io.github.unhinge.document.Units;
import io.github.unhinge.geometry.Bounds;
import io.github.unhinge.inspect.feature.HoleGroup;
import io.github.unhinge.inspect.feature.HoleText;
import io.github.unhinge.inspect.feature.PlacedFeature;
import io.github.unhinge.ui.action.ActionId;
import io.github.unhinge.ui.state.MeasureState;
import io.github.unhinge.ui.widget.PlainText;
import io.github.unhinge.ui.widget.RowList;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JScrollPane;
import javax.swing.JToggleButton;
import javax.swing.ListSelectionModel;

/** The model's holes, with equal ones together. A click on a row frames one of its holes, and each further click the next. */
final class HolesForm extends Form {
    /** A hole is framed with this many times its own size round it. */
    private static final double SURROUNDINGS = 2;

    private final MeasureState measuring = toolbox.measuring();
    private List<HoleGroup> listed = List.of();
    private final RowList list = new RowList("Holes", "No holes", this::describe, row -> null);
    private int next;

    HolesForm(PanelContext context) {
        super(context, "insets 0, wrap", "[0:pref,grow,fill]");
        add(PlainText.label("Holes", "heading"), "split 3, gaptop 10");
        add(
                toggle(
                        "List",
                        "Find the holes, and list them",
                        measuring::listsHoles,
                        () -> measuring.setListsHoles(!measuring.listsHoles())),
                "growx 0, gaptop 10");
        JToggleButton callouts = button(
                new JToggleButton(actions.get(ActionId.HOLE_CALLOUTS)),
                "Show every hole’s size in the panes",
                () -> {});
        callouts.setText("Call out");
        add(callouts, "growx 0, gaptop 10");
        JLabel waiting = PlainText.label("Finding holes…", "muted");
        JScrollPane scroller = list.showing();
        JLabel source = PlainText.label("", "muted");
        JButton export = button(
                new JButton(actions.get(ActionId.EXPORT_HOLES)),
                "Write every hole, with its position, as CSV",
                () -> {});
        export.setText("Export CSV…");
        add(waiting);
        add(scroller);
        add(source, "split 2, wmin 0");
        add(export, "growx 0");
        list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        list.addListSelectionListener(event -> {
            next = 0;
            if (!event.getValueIsAdjusting()) {
                onUserInput(this::frameNext);
            }
        });
        list.addMouseListener(new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                if (next > 0) {
                    onUserInput(HolesForm.this::frameNext);
                }
            }
        });
        onRefresh(() -> {
            List<HoleGroup> found = measuring.holes().orElse(List.of());
            if (!found.equals(listed)) {
                listed = found;
                list.reset(found.size());
            }
            if (measuring.litHoles().isEmpty() && !list.getValueIsAdjusting()) {
                list.clearSelection();
            }
            source.setText((listed.stream().anyMatch(group -> group.first().error() > 0) ? "Fitted" : "Exact")
                    + " sizes"
                    + Optional.ofNullable(units().shown())
                            .map(unit -> ", in " + unit.symbol())
                            .orElse(""));
            waiting.setVisible(measuring.listsHoles() && measuring.holes().isEmpty());
            scroller.setVisible(measuring.listsHoles() && measuring.holes().isPresent());
            Stream.of(source, export).forEach(each -> each.setVisible(scroller.isVisible() && !listed.isEmpty()));
            list.repaint();
        });
    }

    private String describe(int row) {
        HoleGroup group = listed.get(row);
        Units units = workbench.workspace().units().tersely();
        return group.letter() + "   " + HoleText.of(group.first(), group.walls().size(), units)
                + HoleText.slant(group.first(), units);
    }

    private void frameNext() {
        if (list.getSelectedIndex() >= 0) {
            List<PlacedFeature> walls = listed.get(list.getSelectedIndex()).walls();
            PlacedFeature wall = walls.get(next++ % walls.size());
            measuring.light(walls);
            frameBounds(
                    Bounds.of(wall.outline()
                            .map(workbench.visibleGeometry().offset(wall.instance())::plus)
                            .toList()),
                    SURROUNDINGS);
        }
    }
}
