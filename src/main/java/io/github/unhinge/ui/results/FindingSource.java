package io.github.unhinge.ui.results;

import io.github.unhinge.inspect.analysis.Finding;
import io.github.unhinge.inspect.analysis.Study;
import io.github.unhinge.inspect.listing.HoleListing;
import io.github.unhinge.inspect.table.ResultTable;
import io.github.unhinge.render.scene.ShownStudy;
import io.github.unhinge.ui.action.ActionId;
import io.github.unhinge.ui.state.FindingFraming;
import io.github.unhinge.ui.state.StudyRequest;
import io.github.unhinge.ui.state.StudyState;
import io.github.unhinge.ui.state.WindowState;
import java.awt.Color;
import java.util.List;
import java.util.Optional;

/** The findings of the comparison or check that is on. */
final class FindingSource implements ResultSource {
    private final WindowState state;
    private final StudyState studies;

    /** That of the analysis whose result came last. Its tab stays, and keeps its height, while it runs again. */
    private String name = "";

    private int rowsWanted;

    FindingSource(WindowState state) {
        this.state = state;
        studies = state.toolbox().studies();
    }

    @Override
    public void refresh() {
        StudyRequest request = studies.request();
        String asked = request == null ? "" : request.analysis().name();
        name = study().isPresent() || asked.equals(name) ? asked : "";
        study().ifPresent(study -> rowsWanted = study.findings().size());
    }

    @Override
    public boolean isListed() {
        return !name.isEmpty();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public ResultTable table() {
        return study().map(Study::table).orElse(NO_ROWS);
    }

    @Override
    public int rowsWanted() {
        return rowsWanted;
    }

    @Override
    public String verdict() {
        return study().map(study -> (study.other().isPresent() ? study.title() + " · " : "")
                        + study.summary().apply(state.workbench().workspace().units()))
                .orElse("Working…");
    }

    @Override
    public List<String> cautions() {
        return study().map(Study::notes).orElse(List.of());
    }

    @Override
    public Optional<Color> colour(int row) {
        return finding(row).map(finding -> new Color(finding.kind().colour()));
    }

    @Override
    public List<String> partsOf(int row) {
        return finding(row).stream()
                .flatMap(finding -> finding.places().stream())
                .flatMap(place -> place.owners().stream())
                .map(owner -> owner.part().path())
                .toList();
    }

    @Override
    public int selected() {
        return Optional.ofNullable(studies.shown()).map(ShownStudy::selected).orElse(-1);
    }

    @Override
    public void show(int row) {
        finding(row).ifPresent(finding -> {
            studies.select(row);
            FindingFraming.show(finding.places(), state);
        });
    }

    @Override
    public List<ActionId> exports() {
        return name.equals(HoleListing.ANALYSIS.name())
                ? List.of(ActionId.EXPORT_HOLES, ActionId.EXPORT_FINDINGS)
                : List.of(ActionId.EXPORT_FINDINGS);
    }

    /** The table may be painted once more after its study has gone. */
    private Optional<Finding> finding(int row) {
        return study().filter(study -> row < study.findings().size())
                .map(study -> study.findings().get(row));
    }

    private Optional<Study> study() {
        return Optional.ofNullable(studies.shown()).map(ShownStudy::study);
    }
}
