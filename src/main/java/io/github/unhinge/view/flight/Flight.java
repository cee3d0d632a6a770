package io.github.unhinge.view.flight;

import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.view.FlightTimes;
import io.github.unhinge.view.ViewState;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Views, each with a time in seconds from the first, and the state at any time. It is immutable. */
public final class Flight {
    /** The fraction of each leg of a tour for which its view stands still. */
    private static final double TOUR_PAUSE = 0.3;

    private final List<FlightLeg> legs;
    private final double[] times;
    private final boolean tour;

    private Flight(List<FlightLeg> legs, double[] times, boolean tour) {
        this.legs = legs;
        this.times = times;
        this.tour = tour;
    }

    /** A flight along one or more legs that take equally long. */
    public static Flight along(List<FlightLeg> legs, double secondsEach) {
        return new Flight(List.copyOf(legs), evenTimes(legs.size(), secondsEach), false);
    }

    /** A loop that pauses at each view. Its last view is the first again. */
    public static Flight tour(List<ViewState> views, double secondsEach) {
        List<FlightLeg> legs = IntStream.range(0, views.size())
                .mapToObj(i -> new FlightLeg(views.get(i), views.get((i + 1) % views.size())))
                .toList();
        return new Flight(legs, evenTimes(legs.size(), secondsEach), true);
    }

    public int viewCount() {
        return times.length;
    }

    public ViewState view(int index) {
        return index == 0 ? legs.get(0).from() : legs.get(index - 1).to();
    }

    public double timeOf(int index) {
        return times[index];
    }

    public double seconds() {
        return times[legs.size()];
    }

    /** The index of the last view that has been reached at a time. */
    public int viewAt(double time) {
        int found = Arrays.binarySearch(times, time);
        return found >= 0 ? found : Math.max(0, -found - 2);
    }

    /** The state at a time. Before the start it is the first view, and after the end the last. */
    public ViewState at(double time) {
        int index = viewAt(time);
        if (index == legs.size()) {
            return view(index);
        }
        double fraction = (time - times[index]) / (times[index + 1] - times[index]);
        return legs.get(index).at(tour ? (fraction - TOUR_PAUSE) / (1 - TOUR_PAUSE) : fraction);
    }

    /**
     * Reaches a view at another time. The later views move with it.
     *
     * @throws RefusedException if it is the first view, or would not come after the one before it
     */
    public Flight withTime(int index, double time) {
        if (index == 0) {
            throw new RefusedException("the first view is at 0 seconds");
        }
        double[] moved = times.clone();
        for (int i = index; i < moved.length; i++) {
            moved[i] = time + (times[i] - times[index]);
            if (!(moved[i] > moved[i - 1] && Double.isFinite(moved[i]))) {
                throw new RefusedException("a view must come after the one before it, which is at "
                        + NumberText.toStep(times[index - 1], 0.001) + " seconds");
            }
        }
        return new Flight(legs, moved, tour);
    }

    public FlightTimes times() {
        return new FlightTimes(checksum(), Arrays.stream(times).boxed().toList());
    }

    /** This flight with other times, if they were given to the same views; otherwise this flight. */
    public Flight timedBy(FlightTimes given) {
        return given.seconds().size() == viewCount() && given.checksum() == checksum()
                ? new Flight(
                        legs,
                        given.seconds().stream()
                                .mapToDouble(Double::doubleValue)
                                .toArray(),
                        tour)
                : this;
    }

    /** Of the eyes alone, which a workspace stores exactly. A view that is only turned keeps its time. */
    private int checksum() {
        return Arrays.hashCode(IntStream.range(0, viewCount())
                .mapToObj(i -> view(i).camera().eye())
                // Adding zero makes a negative zero positive.
                .flatMapToDouble(eye -> DoubleStream.of(eye.x() + 0.0, eye.y() + 0.0, eye.z() + 0.0))
                .toArray());
    }

    /**
     * The states of two or more frames. A tour's are evenly spaced, and stop one short of its end, so that they loop. In any
     * other flight, each view moves to its nearest frame, unless there are fewer frames than views.
     */
    public List<ViewState> frames(int count) {
        return Arrays.stream(frameTimes(count)).mapToObj(this::at).toList();
    }

    /** How many of the views are none of the {@link #frames}. */
    public int viewsMissedBy(int count) {
        long shown = Arrays.stream(frameTimes(count))
                .filter(time -> at(time).equals(view(viewAt(time))))
                .mapToInt(this::viewAt)
                .distinct()
                .count();
        return (tour ? legs.size() : viewCount()) - (int) shown;
    }

    private double[] frameTimes(int count) {
        double[] frames = new double[count];
        if (tour) {
            Arrays.setAll(frames, i -> i * seconds() / count);
        } else if (count < viewCount()) {
            Arrays.setAll(frames, i -> times[viewAt(seconds() * (i / (count - 1.0)))]);
        } else {
            int start = 0;
            for (int view = 1; view < times.length; view++) {
                int nearest = (int) Math.round(times[view] / seconds() * (count - 1));
                int end = Math.min(Math.max(nearest, start + 1), count - (times.length - view));
                for (int i = start + 1; i < end; i++) {
                    frames[i] = times[view - 1] + (times[view] - times[view - 1]) * (i - start) / (end - start);
                }
                frames[end] = times[view];
                start = end;
            }
        }
        return frames;
    }

    private static double[] evenTimes(int legs, double secondsEach) {
        return IntStream.rangeClosed(0, legs).mapToDouble(i -> i * secondsEach).toArray();
    }
}
