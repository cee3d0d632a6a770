package io.github.unhinge.ui.results;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.inspect.analysis.Finding;
import io.github.unhinge.inspect.listing.MeasurementTables;
import io.github.unhinge.inspect.measure.Dimension;
import io.github.unhinge.inspect.measure.Measurement;
import io.github.unhinge.inspect.measure.MeasurementResult;
import io.github.unhinge.inspect.table.ResultTable;
import io.github.unhinge.move.inspection.RecallNote;
import io.github.unhinge.move.inspection.SetLabel;
import io.github.unhinge.move.inspection.Unmeasure;
import io.github.unhinge.ui.action.ActionId;
import io.github.unhinge.ui.state.FindingFraming;
import io.github.unhinge.ui.state.MeasureState;
import io.github.unhinge.ui.state.WindowState;
import io.github.unhinge.ui.state.Workbench;
import io.github.unhinge.ui.widget.Dialogs;
import java.awt.Component;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The state's measurements, or else its notes. */
final class MeasurementSource implements ResultSource {
    /** The drawer must not grow with each click, since that would move the model under the pointer. */
    private static final int ROWS_WANTED = 4;

    private final WindowState state;
    private final Workbench workbench;
    private final MeasureState measuring;
    private final boolean ofNotes;
    private List<MeasurementTables.MeasurementRow> rows = List.of();
    private ResultTable table = NO_ROWS;

    MeasurementSource(WindowState state, boolean ofNotes) {
        this.state = state;
        this.ofNotes = ofNotes;
        workbench = state.workbench();
        measuring = state.toolbox().measuring();
    }

    @Override
    public void refresh() {
        List<Measurement> all = workbench.state().inspection().measurements();
        List<MeasurementTables.MeasurementRow> now = IntStream.range(0, all.size())
                .filter(index -> lists(all.get(index).kind()))
                .mapToObj(index -> new MeasurementTables.MeasurementRow(
                        index, all.get(index), measuring.result(all.get(index)).orElse(null)))
                .toList();
        if (!now.equals(rows)) {
            rows = now;
            table = now.isEmpty()
                    ? NO_ROWS
                    : ofNotes ? MeasurementTables.ofNotes(now) : MeasurementTables.ofMeasurements(now);
        }
    }

    /** It opens with its tool, so that the panes do not change size between the two clicks of a measurement. */
    @Override
    public boolean isListed() {
        return !rows.isEmpty() || isInUse();
    }

    /** Whether the chosen tool adds to it. */
    boolean isInUse() {
        return state.toolbox().tool().measures().filter(this::lists).isPresent();
    }

    @Override
    public String name() {
        return ofNotes ? "Notes" : "Measurements";
    }

    @Override
    public ResultTable table() {
        return table;
    }

    @Override
    public int rowsWanted() {
        return ROWS_WANTED;
    }

    @Override
    public String verdict() {
        return !rows.isEmpty() ? "" : ofNotes ? "Click the model to pin a note." : "Click the model to measure it.";
    }

    @Override
    public int selected() {
        return IntStream.range(0, rows.size())
                .filter(row -> rows.get(row).index() == measuring.selected())
                .findFirst()
                .orElse(-1);
    }

    @Override
    public void show(int row) {
        MeasurementTables.MeasurementRow shown = rows.get(row);
        measuring.select(shown.index());
        RecallNote.of(workbench.state().inspection(), shown.index())
                .ifPresentOrElse(workbench::perform, () -> frame(shown));
    }

    private void frame(MeasurementTables.MeasurementRow shown) {
        MeasurementResult result = shown.result();
        List<Vec3> points = new ArrayList<>(shown.measurement().points());
        if (result != null) {
            points.addAll(
                    result.dimension() instanceof Dimension.Radial circle && circle.sweep() >= 180
                            ? Box.of(circle.centre()).grown(circle.radius()).corners()
                            : result.dimension() instanceof Dimension.Chain loop
                                    ? loop.path()
                                    : result.dimension().points());
        }
        FindingFraming.show(List.of(new Finding.Place(Box.of(points))), state);
    }

    @Override
    public List<ActionId> exports() {
        return List.of(ofNotes ? ActionId.EXPORT_REVIEW : ActionId.EXPORT_DRAWING);
    }

    void rename(Component owner, int row) {
        MeasurementTables.MeasurementRow chosen = rows.get(row);
        String name = chosen.measurement().name();
        Optional<String> answer = ofNotes
                ? Dialogs.askParagraph(owner, "Change the Note", "Text of the note:", name)
                : Dialogs.askText(owner, "Name the Measurement", "Name:", name);
        answer.ifPresent(text -> workbench.perform(new SetLabel(chosen.index() + 1, text, null, false)));
    }

    void delete(int[] chosen) {
        List<Integer> numbers = Arrays.stream(chosen)
                .mapToObj(row -> rows.get(row).index() + 1)
                .sorted(Comparator.reverseOrder())
                .toList();
        measuring.select(-1);
        if (numbers.size() > 1
                && numbers.size()
                        == workbench.state().inspection().measurements().size()) {
            workbench.perform(new Unmeasure(null));
        } else {
            numbers.forEach(number -> workbench.perform(new Unmeasure(number)));
        }
    }

    private boolean lists(Measurement.Kind kind) {
        return (kind == Measurement.Kind.NOTE) == ofNotes;
    }
}
