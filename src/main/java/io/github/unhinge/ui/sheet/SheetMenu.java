package io.github.unhinge.ui.sheet;

import io.github.unhinge.export.sheet.SheetItem;
import io.github.unhinge.export.sheet.SheetView;
import io.github.unhinge.export.sheet.annotation.AnnotatedView;
import io.github.unhinge.inspect.measure.Measurement;
import io.github.unhinge.move.Move;
import io.github.unhinge.move.sheet.MoveSheetItem;
import io.github.unhinge.move.sheet.RemoveDetail;
import io.github.unhinge.move.sheet.ResetSheet;
import io.github.unhinge.move.sheet.SetHoleOrigin;
import io.github.unhinge.move.sheet.SetTitleField;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.text.Sentence;
import io.github.unhinge.ui.widget.Components;
import io.github.unhinge.view.Inspection;
import io.github.unhinge.view.sheet.ItemPlacement;
import io.github.unhinge.view.sheet.SheetEdits;
import io.github.unhinge.view.sheet.SheetIds;
import io.github.unhinge.view.sheet.SheetOffset;
import io.github.unhinge.view.sheet.TitleField;
import java.util.Optional;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;

/** The context menu of what is under the pointer on a sheet. */
final class SheetMenu {
    private final SheetSession session;
    private final SheetCanvas canvas;
    private final JPopupMenu menu = new JPopupMenu();

    private SheetMenu(SheetSession session, SheetCanvas canvas) {
        this.session = session;
        this.canvas = canvas;
    }

    static JPopupMenu of(SheetSession session, SheetCanvas canvas, Optional<SheetItem> item) {
        SheetMenu built = new SheetMenu(session, canvas);
        item.ifPresent(built::addFor);
        built.add("Reset the Layout", !session.edits().placements().isEmpty(), new ResetSheet(ResetSheet.Scope.LAYOUT));
        built.add("Discard All Edits", !session.edits().equals(SheetEdits.NONE), new ResetSheet(ResetSheet.Scope.ALL));
        return built.menu;
    }

    /** Asks for the tolerance of an item, if it is a measurement with a value. */
    static void askForTolerance(SheetSession session, SheetCanvas canvas, SheetItem item) {
        int number = SheetIds.measurementOf(item.id());
        if (takesTolerance(session, item)) {
            Scene scene = session.scene();
            Measurement measurement = scene.state().inspection().measurements().get(number - 1);
            session.queue()
                    .submit(
                            () -> scene.inspector().solver().read(measurement).quantity(),
                            quantity -> new ToleranceDialog(number, measurement, quantity, scene.units())
                                    .ask(canvas)
                                    .ifPresent(move -> session.perform(() -> move)));
        }
    }

    static boolean takesTolerance(SheetSession session, SheetItem item) {
        int number = SheetIds.measurementOf(item.id());
        Inspection inspection = session.workbench().state().inspection();
        return number > 0 && number <= inspection.measurements().size() && !inspection.isNote(number);
    }

    private void addFor(SheetItem item) {
        String id = item.id();
        boolean isCell = item.kind() == SheetItem.Kind.TITLE_FIELD;
        menu.add(Components.menuItem(
                        isCell ? TitleFieldEditor.nameOf(item) : Sentence.capitalised(session.nameOf(id)), () -> {}))
                .setEnabled(false);
        menu.addSeparator();
        if (isCell) {
            TitleField field = TitleFieldEditor.fieldOf(item);
            add("Discard the Typed Text", session.edits().text(field).isPresent(), new SetTitleField(field, null));
        } else {
            if (item.kind() == SheetItem.Kind.ANNOTATION) {
                menu.add(viewsFor(item));
            }
            if (takesTolerance(session, item)) {
                menu.add(Components.menuItem("Tolerance and Fit…", () -> askForTolerance(session, canvas, item)));
            }
            add(
                    "Place Automatically",
                    session.edits().placements().containsKey(id),
                    new MoveSheetItem(id, ItemPlacement.AUTOMATIC));
        }
        if (SheetIds.detailOf(id) > 0) {
            add("Delete the Detail", true, new RemoveDetail(SheetIds.detailOf(id)));
        }
        if (SheetIds.isHoleTable(id)) {
            add("Use the Automatic Origin", session.edits().holeOrigin().isPresent(), new SetHoleOrigin(null));
        }
        menu.addSeparator();
    }

    private JMenu viewsFor(SheetItem annotation) {
        JMenu views = new JMenu("Move to");
        for (SheetView view : session.views()) {
            if (!view.id().equals(annotation.viewId())) {
                Optional<String> reason = session.whyNotIn(annotation.id(), view.id());
                JMenuItem item = item(
                        Sentence.capitalised(
                                view.kind() == AnnotatedView.Kind.DETAIL
                                        ? session.nameOf(view.id())
                                        : SheetIds.viewName(view.id())),
                        reason.isEmpty(),
                        new MoveSheetItem(annotation.id(), new ItemPlacement(SheetOffset.ZERO, view.id())));
                reason.ifPresent(why -> item.setToolTipText(Sentence.of(why)));
                views.add(item);
            }
        }
        views.setEnabled(views.getItemCount() > 0);
        return views;
    }

    private void add(String text, boolean enabled, Move move) {
        menu.add(item(text, enabled, move));
    }

    private JMenuItem item(String text, boolean enabled, Move move) {
        JMenuItem item = Components.menuItem(text, () -> session.perform(() -> move));
        item.setEnabled(enabled);
        return item;
    }
}
