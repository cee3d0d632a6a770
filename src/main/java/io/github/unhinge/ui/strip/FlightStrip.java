package io.github.unhinge.ui.strip;

import static io.github.unhinge.ui.widget.Components.iconButton;
import static io.github.unhinge.ui.widget.Components.named;

import com.formdev.flatlaf.util.UIScale;
import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.export.animation.Animation;
import io.github.unhinge.ui.action.ActionId;
import io.github.unhinge.ui.panel.PanelContext;
import io.github.unhinge.ui.state.FlightPreview;
import io.github.unhinge.ui.widget.NumberField;
import io.github.unhinge.ui.widget.PlainText;
import io.github.unhinge.view.flight.Flight;
import java.awt.Dimension;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.List;
import java.util.Locale;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JSlider;

/** Plays and scrubs the flight that is being previewed, and sets the time of each of its views. */
final class FlightStrip extends ToolStrip {
    private static final int SCRUBBER_STEPS = 1000;
    private static final double TIME_STEP = 0.001;

    private final FlightPreview preview;

    FlightStrip(PanelContext context) {
        super(context, "Flight", () -> context.state().workbench().preview().close());
        preview = workbench.preview();
        group(
                kind(Animation.Kind.HISTORY, "History", "Fly through the history, up to the current state"),
                kind(Animation.Kind.VIEWS, "Views", "Fly through the named views"),
                kind(Animation.Kind.DOLLY_ZOOM, "Dolly Zoom", "Dolly zoom between perspective and parallel, and back"));
        JButton play = iconButton("play", "Play", () -> onUserInput(() -> preview.setPlaying(true)));
        JButton pause = iconButton("pause", "Pause", () -> onUserInput(() -> preview.setPlaying(false)));
        JSlider scrubber = named(new JSlider(0, SCRUBBER_STEPS), "Scrubber", "Go to any moment of the flight");
        scrubber.addChangeListener(event ->
                onUserInput(() -> preview.seek(seconds() * ((double) scrubber.getValue() / SCRUBBER_STEPS))));
        onRefresh(() -> {
            play.setVisible(!preview.isPlaying());
            pause.setVisible(preview.isPlaying());
            if (!scrubber.getValueIsAdjusting()) {
                scrubber.setValue((int) Math.round(SCRUBBER_STEPS * preview.time() / seconds()));
            }
        });
        JLabel clock = label("muted", () -> String.format(Locale.ROOT, "%.1f / %.1f s", preview.time(), seconds()));
        // A label that changed its width as it counted would shake the controls after it.
        clock.setPreferredSize(new Dimension(UIScale.scale(76), UIScale.scale(20)));
        group(play, pause, scrubber, clock);
        NumberField number = field("View number", () -> view() + 1, () -> 1, this::goToView);
        NumberField time = field(
                "Time of the view",
                () -> preview.flight().map(flight -> flight.timeOf(view())).orElse(0.0),
                () -> TIME_STEP,
                typed -> workbench.setFlightTime(view(), typed));
        for (NumberField field : List.of(number, time)) {
            field.addFocusListener(new FocusAdapter() {
                @Override
                public void focusGained(FocusEvent event) {
                    preview.setPlaying(false);
                }
            });
        }
        group(
                new JLabel("View"),
                number,
                label("muted", () -> "of " + viewCount() + ", at"),
                time,
                PlainText.label("s", "muted"));
        group(actionButton(ActionId.EXPORT_ANIMATION, "Export…"));
    }

    private JComponent kind(Animation.Kind kind, String title, String tip) {
        return toggle(title, tip, () -> preview.kind() == kind, () -> workbench.previewFlight(kind));
    }

    private double seconds() {
        return preview.flight().map(Flight::seconds).orElse(1.0);
    }

    private int viewCount() {
        return preview.flight().map(Flight::viewCount).orElse(1);
    }

    private int view() {
        return preview.flight().map(flight -> flight.viewAt(preview.time())).orElse(0);
    }

    private void goToView(double number) {
        if (number != Math.rint(number) || number < 1 || number > viewCount()) {
            throw new RefusedException("the views are numbered from 1 to " + viewCount());
        }
        preview.flight().ifPresent(flight -> preview.seek(flight.timeOf((int) number - 1)));
    }
}
