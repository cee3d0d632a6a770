package io.github.unhinge.ui.panel;

import static io.github.unhinge.ui.widget.Components.named;
import static io.github.unhinge.ui.widget.Components.styled;

import com.formdev.flatlaf.icons.FlatAbstractIcon;
import io.github.unhinge.geometry.Bounds;
import io.github.unhinge.inspect.analysis.Finding;
import io.github.unhinge.inspect.analysis.Study;
import io.github.unhinge.inspect.diff.DiffAnalysis;
import io.github.unhinge.render.scene.ShownStudy;
import io.github.unhinge.ui.action.ActionId;
import io.github.unhinge.ui.state.StudyRequest;
import io.github.unhinge.ui.state.StudyState;
import io.github.unhinge.ui.widget.PlainText;
import io.github.unhinge.ui.widget.RowList;
import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics2D;
import java.awt.event.ActionEvent;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.Icon;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JToggleButton;
import javax.swing.ListSelectionModel;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;

/** The comparison or check that is on: its settings, its verdict, how it is shown, and its findings. A click frames one. */
final class StudyForm extends Form {
    private static final double SURROUNDINGS = 2.2;
    private static final int MOST_LOOKS = 4;

    private final StudyState studies;
    private final RowList list = new RowList("Findings", "", this::describe, this::swatch);
    private @Nullable Study listed;

    StudyForm(PanelContext context) {
        super(context, "insets 0 0 10 0", "[0:0,grow,fill]");
        studies = toolbox.studies();
        add(
                label(
                        "heading",
                        () -> study().map(study -> comparison().isPresent() ? "Comparison" : study.title())
                                .orElse("Working…")),
                "split 3, wmin 0");
        add(
                button(
                        new JButton("PDF"),
                        "Export the picture and this list",
                        () -> actions.get(ActionId.EXPORT_FINDINGS).actionPerformed(new ActionEvent(this, 0, ""))),
                "growx 0");
        add(
                button(new JButton("Close"), "End this, and show the model as usual", () -> studies.ask(null)),
                "growx 0, wrap");
        JTextArea names = styled(PlainText.paragraph(), "note");
        onRefresh(() -> PlainText.update(
                names,
                study().filter(study -> comparison().isPresent())
                        .map(study -> study.title().replace(" · New: ", "\nNew: "))
                        .orElse("")));
        add(names, "wmin 0, wrap");
        addSettings(context);
        addLooks();
        JTextArea summary = named(PlainText.paragraph(), "Verdict");
        add(summary, "newline, wmin 0, wrap");
        addNotes(() -> study().map(Study::notes).orElse(List.of()));
        JScrollPane scroller = list.showing();
        add(scroller, "newline, growy, pushy");
        JTextArea chosen = named(PlainText.paragraph(), "Chosen finding");
        add(chosen, "newline, wmin 0");
        onRefresh(() -> PlainText.update(
                chosen,
                Optional.ofNullable(studies.shown())
                        .filter(shown -> shown.selected() >= 0)
                        .map(shown -> findings().get(shown.selected()).text(units()))
                        .orElse("")));
        list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        list.addListSelectionListener(event -> onUserInput(this::showSelected));
        onRefresh(() -> {
            PlainText.update(
                    summary,
                    study().map(study -> study.summary().apply(units())).orElse(""));
            Study now = study().orElse(null);
            if (!Objects.equals(now, listed)) {
                listed = now;
                list.reset(findings().size());
            }
            scroller.setVisible(!findings().isEmpty());
            if (Optional.ofNullable(studies.shown()).map(ShownStudy::selected).orElse(-1) < 0) {
                list.clearSelection();
            }
        });
    }

    private void addSettings(PanelContext context) {
        JButton swap = button(
                new JButton("Swap"),
                "Exchange which revision is the old one",
                () -> comparison()
                        .ifPresent(now -> studies.ask(new StudyRequest(
                                now.swapped().analysis(),
                                Objects.requireNonNull(studies.request()).values()))));
        add(new ParameterForm(context), "split 2, wmin 0");
        add(swap, "growx 0");
        onRefresh(() -> swap.setVisible(comparison().isPresent()));
    }

    private void addLooks() {
        JPanel row = new JPanel(new MigLayout("insets 0, gap 2, fillx, hidemode 3"));
        for (int i = 0; i < MOST_LOOKS; i++) {
            int index = i;
            Supplier<Optional<Study.Depiction>> look = () ->
                    study().flatMap(study -> study.looks().stream().skip(index).findFirst());
            JToggleButton choice = toggle(
                    "",
                    "Show it this way",
                    () -> look.get().equals(Optional.ofNullable(studies.shown()).map(ShownStudy::look)),
                    () -> look.get().ifPresent(studies::show));
            onRefresh(() -> {
                choice.setVisible(look.get().isPresent());
                look.get().ifPresent(each -> choice.setText(nameOf(each)));
            });
            row.add(choice, "growx, wmin 0");
        }
        onRefresh(() ->
                row.setVisible(study().filter(study -> study.looks().size() > 1).isPresent()));
        add(row, "newline, wmin 0");
    }

    private static String nameOf(Study.Depiction look) {
        return look instanceof Study.Depiction.Beside beside
                ? beside.wipes() ? "Wipe" : "Side by side"
                : look instanceof Study.Depiction.ValueMap ? "Map" : "Marks";
    }

    private void showSelected() {
        int index = list.getSelectedIndex();
        if (index >= 0 && index < findings().size()) {
            studies.select(index);
            frameBounds(Bounds.of(findings().get(index).box().corners()), SURROUNDINGS);
        }
    }

    private String describe(int row) {
        return row < findings().size() ? (row + 1) + "  " + findings().get(row).text(units()) : "";
    }

    private @Nullable Icon swatch(int row) {
        return row < findings().size()
                ? new Swatch(new Color(findings().get(row).kind().colour()))
                : null;
    }

    private List<Finding> findings() {
        return study().map(Study::findings).orElse(List.of());
    }

    private Optional<Study> study() {
        return Optional.ofNullable(studies.shown()).map(ShownStudy::study);
    }

    private Optional<DiffAnalysis> comparison() {
        return Optional.ofNullable(studies.request()).flatMap(StudyRequest::comparison);
    }

    private static final class Swatch extends FlatAbstractIcon {
        Swatch(Color colour) {
            super(10, 10, colour);
        }

        @Override
        protected void paintIcon(Component owner, Graphics2D g) {
            g.fillRoundRect(0, 0, 10, 10, 3, 3);
        }
    }
}
