package io.github.unhinge.ui.panel;

import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.inspect.match.CameraMatch;
import io.github.unhinge.inspect.match.PointPair;
import io.github.unhinge.move.picture.RemovePair;
import io.github.unhinge.move.position.Match;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.ui.state.Tool;
import io.github.unhinge.view.Backdrop;
import io.github.unhinge.view.ViewState;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JLabel;
import org.jspecify.annotations.Nullable;

/** A photo's point pairs with their reprojection errors, and the button that solves for the camera. */
final class MatchForm extends Form {
    /** Further pairs are used, but not listed. */
    private static final int MAX_ROWS = 24;

    private final PanelContext context;
    private @Nullable CameraMatch solved;

    MatchForm(PanelContext context) {
        super(context, "insets 2 0 0 0, gap 4 1", "[0:0,grow,fill][]");
        this.context = context;
        for (int i = 0; i < MAX_ROWS; i++) {
            addRow(i);
        }
        JLabel advice = label(
                "muted",
                () -> pairs().size() < CameraMatch.LEAST_PAIRS
                        ? pairs().size() + " of at least " + CameraMatch.LEAST_PAIRS + " pairs"
                        : NumberText.count(pairs().size(), "pair"));
        JButton solve = button(
                new JButton("Solve Camera"),
                "Find the camera's position, direction and view angle from the pairs",
                this::solve);
        add(advice, "span, split 2, growx, wmin 0, gaptop 4");
        add(solve, "growx 0, wrap");
        onRefresh(() -> Stream.of(advice, solve).forEach(part -> part.setVisible(isPairing())));
        addNotes(() -> solved != null && solved.camera().equals(camera()) ? solved.doubts() : List.of());
    }

    private void addRow(int index) {
        JLabel row = label("", () -> index < pairs().size() ? describe(index) : "");
        JButton remove = button(
                new JButton("×"), "Remove pair " + (index + 1), () -> workbench.perform(new RemovePair(index + 1)));
        add(row, "span, split 2, growx, wmin 0");
        add(remove, "growx 0, h 18!, wrap");
        onRefresh(() -> Stream.of(row, remove).forEach(part -> part.setVisible(isPairing() && index < pairs().size())));
    }

    private String describe(int index) {
        return "Pair " + (index + 1) + ":  "
                + photoSize()
                        .map(size -> pairs().get(index).error(camera(), size))
                        .filter(Double::isFinite)
                        .map(error -> NumberText.toStep(error, 0.1) + " px off")
                        .orElse("out of sight");
    }

    /**
     * The move solves for the camera again on the event thread, which takes only milliseconds after the background has
     * done it once.
     */
    private void solve() {
        Match match =
                new Match(pairs(), photoSize().orElseThrow(() -> new RefusedException("the photo cannot be read")));
        ViewState before = workbench.state();
        context.tasks().concurrent().submit(() -> attempt(match, before), this::onUserInput);
    }

    private Runnable attempt(Match match, ViewState before) {
        try {
            CameraMatch solution = match.solve(before);
            return () -> {
                solved = solution;
                workbench.perform(match);
            };
        } catch (RefusedException refusal) {
            return () -> {
                throw refusal;
            };
        }
    }

    private boolean isPairing() {
        return toolbox.tool() == Tool.MATCH && photo().isPresent();
    }

    private Optional<Backdrop.Photo> photo() {
        return workbench.state().backdrops().photo();
    }

    private Optional<Viewport> photoSize() {
        return photo().flatMap(photo -> photo.picture().sizeIfRead());
    }

    private List<PointPair> pairs() {
        return photo().map(Backdrop.Photo::pairs).orElse(List.of());
    }
}
