package io.github.unhinge.ui.window;

import static io.github.unhinge.ui.widget.Components.named;
import static io.github.unhinge.ui.widget.Components.styled;

import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Instance;
import io.github.unhinge.document.Units;
import io.github.unhinge.inspect.VisibleGeometry;
import io.github.unhinge.inspect.pick.Pick;
import io.github.unhinge.render.Picture;
import io.github.unhinge.render.scene.ShownUvs;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.text.Quote;
import io.github.unhinge.text.Sentence;
import io.github.unhinge.ui.input.PaneInput;
import io.github.unhinge.ui.state.PaneState;
import io.github.unhinge.ui.state.StatusMessages;
import io.github.unhinge.ui.state.WindowState;
import io.github.unhinge.ui.widget.EventTimer;
import io.github.unhinge.ui.widget.PlainText;
import io.github.unhinge.view.PaneView;
import io.github.unhinge.view.UvProjection;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JLabel;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;

/** A hint for the active pane, the pointer's coordinates, and the model's counts. */
final class StatusBar extends JPanel {
    private static final int MESSAGE_MILLIS = 6000;

    private final WindowState state;
    private final PaneInput input;
    private final JLabel hint = named(PlainText.label("", "muted"), "Hint");
    private final JLabel coordinates = named(PlainText.label("", ""), "Pointer coordinates");
    private final JLabel counts = PlainText.label("", "muted");
    private final EventTimer messageTimer = EventTimer.once(MESSAGE_MILLIS, this::refresh);
    private StatusMessages.Message lastMessage;

    StatusBar(WindowState state, PaneInput input) {
        super(new MigLayout("insets 4 12 5 12, gap 20", "[0:0,grow,fill][0:pref:50%,right][190:pref,right]", "[18::]"));
        this.state = state;
        this.input = input;
        lastMessage = state.messages().last();
        coordinates.setToolTipText(
                "The point of the model under the pointer or, off the model, the point at" + " the pivot's depth");
        counts.setToolTipText("The number of elements shown, and the time taken to draw the last frame");
        add(hint, "wmin 0");
        add(coordinates);
        add(counts);

        state.changes().watch(this::refresh);
    }

    void showFrameTime(Picture picture, double millis) {
        if (picture.redrawn().isEmpty()) {
            return;
        }
        VisibleGeometry shown = picture.scene().visibleGeometry();
        boolean isCloud =
                shown.instances().stream().allMatch(each -> each.mesh().edgeCount() == 0);
        String size =
                NumberText.count(shown.primitiveCount(), isCloud && shown.primitiveCount() > 0 ? "point" : "edge");
        if (shown.hasFaces() && !shown.hasFacets()) {
            size = NumberText.count(shown.cadFaceCount(), "CAD face");
        }
        counts.setText(size + " · " + Math.max(1, Math.round(millis)) + " ms");
    }

    /** Its texts change with every move of the mouse, and must not lay the whole window out again. */
    @Override
    public boolean isValidateRoot() {
        return true;
    }

    /** A new message replaces the hint for a few seconds. */
    private void refresh() {
        StatusMessages.Message message = state.messages().last();
        if (!message.equals(lastMessage)) {
            lastMessage = message;
            showHint(Sentence.capitalised(message.text()), message.isRefusal() ? "refusal" : "");
            messageTimer.restart();
        } else if (!messageTimer.isRunning()) {
            showHint(MouseHints.of(state, input.drags().isDragging()), "muted");
        }
        PaneState panes = state.panes();
        PaneView view = panes.activeView();
        coordinates.setText(input.hover()
                .hovered()
                .map(pick -> describe(pick, view))
                .or(() -> panes.pointer()
                        .filter(pixel -> panes.activeShowsWorld())
                        .map(pixel -> describe(pixel, view)))
                .or(() -> panes.pointer().flatMap(pixel -> panes.activeUvs().map(uvs -> describe(pixel, uvs))))
                .orElse(""));
    }

    private void showHint(String text, String styleClass) {
        styled(hint, styleClass);
        hint.setText(text);
    }

    private String describe(Pick pick, PaneView view) {
        Instance instance = pick.instance();
        String owner = pick.onSection() || instance == null
                ? " of the section"
                : state.selected().isPossible()
                        ? " of " + Quote.printable(instance.part().name())
                        : "";
        return Keywords.title(pick.kind()) + owner + "    "
                + coordinates(pick.point(), axis -> true, view.pixelLength() / 100);
    }

    private static String describe(Pixel pixel, ShownUvs uvs) {
        UvProjection projection = uvs.projection();
        Vec3 point = projection.pointAt(pixel);
        return "u " + NumberText.toStep(point.x(), 1 / projection.pixelsPerU()) + "    v "
                + NumberText.toStep(point.y(), 1 / projection.pixelsPerV());
    }

    /** An orthographic pane gives only the two coordinates that it shows. */
    private String describe(Pixel pixel, PaneView view) {
        IntPredicate shown =
                axis -> !view.isOrtho() || view.camera().frame().w().get(axis) == 0;
        return coordinates(
                view.pointUnder(pixel, state.workbench().state().camera().pivot()), shown, view.pixelLength());
    }

    private String coordinates(Vec3 point, IntPredicate axes, double step) {
        Units units = state.workbench().workspace().units();
        return IntStream.range(0, 3)
                        .filter(axes)
                        .mapToObj(axis -> "xyz".charAt(axis) + " " + units.coordinate(point.get(axis), step))
                        .collect(Collectors.joining("    "))
                + Optional.ofNullable(units.shown())
                        .map(unit -> " " + unit.symbol())
                        .orElse("");
    }
}
