package io.github.unhinge.ui.results;

import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.PlacedAnnotation;
import io.github.unhinge.document.Pmi;
import io.github.unhinge.document.Unit;
import io.github.unhinge.inspect.feature.Features;
import io.github.unhinge.inspect.listing.PmiListing;
import io.github.unhinge.inspect.measure.FeatureAnnotations;
import io.github.unhinge.inspect.table.ResultTable;
import io.github.unhinge.text.Quote;
import io.github.unhinge.ui.action.ActionId;
import io.github.unhinge.ui.action.PmiActions;
import io.github.unhinge.ui.panel.PanelContext;
import io.github.unhinge.ui.state.MeasureState;
import io.github.unhinge.ui.state.Workbench;
import java.util.List;

/** The annotations of the model's files. They are listed while they are drawn. */
final class PmiSource implements ResultSource {
    private static final int ROWS_WANTED = 6;

    private final PanelContext context;
    private final Workbench workbench;
    private final MeasureState measuring;
    private Pmi pmi = Assembly.EMPTY.pmi();
    private ResultTable table = NO_ROWS;

    PmiSource(PanelContext context) {
        this.context = context;
        workbench = context.state().workbench();
        measuring = context.state().toolbox().measuring();
    }

    @Override
    public void refresh() {
        Pmi now = (isListed() ? workbench.assembly() : Assembly.EMPTY).pmi();
        if (!now.equals(pmi)) {
            pmi = now;
            table = pmi.hasAnnotations() ? PmiListing.of(pmi) : NO_ROWS;
        }
    }

    @Override
    public boolean isListed() {
        return PmiActions.showsPmi(workbench);
    }

    @Override
    public String name() {
        return "PMI";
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
        Unit unit = workbench.workspace().units().shown();
        String view = workbench.state().savedView();
        return (unit == null
                        ? "Values as stated in the file."
                        : "Values as stated in the file, in " + unit.inSentence() + ".")
                + (view.isEmpty() ? "" : " The panes show the annotations of " + Quote.of(view) + ".");
    }

    @Override
    public List<String> partsOf(int row) {
        return pmi.annotations().get(row).stream()
                .flatMap(use -> use.instances().stream())
                .map(instance -> instance.part().path())
                .toList();
    }

    @Override
    public int selected() {
        return measuring.annotation().isEmpty() ? -1 : pmi.annotations().indexOf(measuring.annotation());
    }

    /** The camera stays, since an annotation is placed to be read in its saved view. */
    @Override
    public void show(int row) {
        List<PlacedAnnotation> uses = pmi.annotations().get(row);
        Features features = workbench.workspace().inspector().features();
        measuring.selectAnnotation(uses);
        context.tasks()
                .concurrent()
                .submit(
                        () -> uses.stream()
                                .flatMap(use -> FeatureAnnotations.featuresOf(use, features).stream())
                                .toList(),
                        found -> measuring.receiveAnnotated(uses, found));
    }

    @Override
    public List<ActionId> exports() {
        return List.of();
    }
}
