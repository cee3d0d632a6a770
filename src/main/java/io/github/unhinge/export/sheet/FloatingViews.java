package io.github.unhinge.export.sheet;

import io.github.unhinge.export.sheet.annotation.AnnotatedView;
import io.github.unhinge.export.sheet.view.ProjectedView;
import io.github.unhinge.export.sheet.view.Rectangles;
import io.github.unhinge.export.sheet.view.ViewRole;
import io.github.unhinge.view.sheet.DrawingScale;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Chooses the sizes of the views that have no scale of the drawing's: the details and the pictures. */
final class FloatingViews {
    /** A detail is about this many pixels across, which is 60 mm, unless it must be larger to be an enlargement. */
    private static final double DETAIL_SIZE = 240;

    /** The longer side of a picture, in pixels: the least that can be read, and what it gets before a table that does not fit anyway. */
    private static final double LEAST_PICTURE = 96;

    private static final double AMPLE_PICTURE = 220;

    /** A picture that is the point of its sheet is at least this long, and takes this much before the tables. */
    private static final double LEAST_MAIN_PICTURE = 280;

    private static final double AMPLE_MAIN_PICTURE = 520;

    /** An exploded view's longer side is at least this many pixels times the root of its number of bodies. */
    private static final double ROOM_PER_BODY = 70;

    /** A picture whose annotations do not fit is made smaller by this factor at a time, and at most so often. */
    private static final double SHRINKING = 0.93;

    private static final int MAX_TRIES = 30;

    /** A picture leaves this fraction of its room empty on each side, so that it stands apart from the views round it. */
    private static final double PICTURE_MARGIN = 0.04;

    /** A picture's sizes before it grows into the room that is left. */
    record PictureSizes(ScaledView least, ScaledView ample, boolean spare) {}

    private final ViewScaler scaler;
    private final DrawingSpace space;
    private final Optional<DrawingScale> scale;

    FloatingViews(ViewScaler scaler, DrawingSpace space, Optional<DrawingScale> scale) {
        this.scaler = scaler;
        this.space = space;
        this.scale = scale;
    }

    /** The sections and then the details. Each fits on an empty sheet. */
    List<ScaledView> toScale() throws ScaleException {
        List<ScaledView> views = new ArrayList<>();
        if (scale.isPresent()) {
            views.addAll(scaler.sectionsAt(scale.get()));
            for (ProjectedView view : scaler.views(ViewRole.Enlarged.class)) {
                views.add(detail(view, scale.get()));
            }
        }
        return views;
    }

    /** An exploded view comes first. Each size fits on an empty sheet. */
    List<PictureSizes> pictures() throws ScaleException {
        List<PictureSizes> pictures = new ArrayList<>();
        for (ProjectedView view : scaler.views(ViewRole.Fitted.class)) {
            boolean exploded = view.spec().kind() == AnnotatedView.Kind.EXPLODED;
            boolean main = exploded || scaler.count() == 1;
            double least = !main
                    ? LEAST_PICTURE
                    : Math.max(
                            LEAST_MAIN_PICTURE,
                            exploded
                                    ? ROOM_PER_BODY
                                            * Math.sqrt(view.spec()
                                                    .scene()
                                                    .visibleGeometry()
                                                    .instances()
                                                    .size())
                                    : 0);
            double greatest = space.frame().getHeight();
            ScaledView smallest = picture(view, Math.min(greatest, least));
            boolean annotated = smallest.annotations() != null
                    && !smallest.annotations().dimensions().isEmpty();
            pictures.add(
                    exploded ? 0 : pictures.size(),
                    new PictureSizes(
                            smallest,
                            picture(
                                    view,
                                    Math.min(greatest, Math.max(least, main ? AMPLE_MAIN_PICTURE : AMPLE_PICTURE))),
                            view.spec().role().equals(new ViewRole.Fitted(true)) && !annotated));
        }
        return pictures;
    }

    /** About how long a picture's longer side could be in the best of some free room, in pixels. */
    double sizeIn(ScaledView picture, EmptyRectangles free) {
        double greatest = free.holding(picture.need())
                .mapToDouble(picture::scaleFilling)
                .max()
                .orElse(0);
        return longerSide(picture.view()) * Math.min(greatest, greatestScale(picture.view()));
    }

    /** A picture as large as some free room allows, in the middle of that room. It must fit there as it is. */
    PlannedView grown(ScaledView picture, EmptyRectangles free) {
        double limit = greatestScale(picture.view());
        // Of the rooms in which it reaches its greatest scale, this takes the one that leaves most room round it.
        Rectangle2D whole = free.holding(picture.need())
                .max(Comparator.comparingDouble(picture::scaleFilling))
                .orElseThrow();
        Rectangle2D room = Rectangles.grown(whole, -PICTURE_MARGIN * Math.min(whole.getWidth(), whole.getHeight()));
        double wanted = Math.min(limit, picture.scaleFilling(room));
        wanted = Math.min(limit, pictureAt(picture.view(), wanted).scaleFilling(room));
        for (int i = 0; i < MAX_TRIES && wanted > picture.pixelsPerUnit(); i++, wanted *= SHRINKING) {
            ScaledView larger = pictureAt(picture.view(), wanted);
            if (new EmptyRectangles(List.of(room))
                    .holding(larger.need())
                    .findAny()
                    .isPresent()) {
                return PlannedView.centred(larger, room);
            }
        }
        return PlannedView.centred(picture, room);
    }

    private ScaledView detail(ProjectedView view, DrawingScale main) throws ScaleException {
        double diameter = scaler.fullSize() * view.extent().getWidth();
        Optional<ScaledView> largest = Optional.empty();
        DrawingScale stated = ((ViewRole.Enlarged) view.spec().role()).scale();
        // The steps of the standard scales are 2 and 2.5, so this reaches the next one up.
        DrawingScale at = stated != null
                ? stated
                : DrawingScale.standardWithin(Math.max(DETAIL_SIZE / diameter, 2.6 * main.ratio()));
        DrawingScale first = at;
        for (int i = 0; i < MAX_TRIES && largest.isEmpty(); i++) {
            if (diameter * at.ratio() <= space.frame().getHeight()) {
                largest = Optional.of(scaler.at(view, at.ratio() * scaler.fullSize(), "(" + at + ")"))
                        .filter(this::fitsAlone);
            }
            if (largest.isEmpty()) {
                at = DrawingScale.standardWithin(
                        Math.min(at.smaller().ratio() * 1.01, space.frame().getHeight() / diameter));
            }
        }
        if (largest.isEmpty() || (stated != null && !at.equals(first))) {
            throw new ScaleException("at " + first + " detail " + view.spec().letter() + " does not fit on "
                    + space.size().title()
                    + (largest.isEmpty() ? "" : "; the largest standard scale that does is " + at));
        }
        return largest.get();
    }

    /** A picture whose longer side has some pixels, or fewer if it would outgrow the principal views or the sheet. */
    ScaledView picture(ProjectedView view, double longerSide) throws ScaleException {
        double wanted = Math.min(greatestScale(view), longerSide / longerSide(view));
        for (int i = 0; i < MAX_TRIES; i++, wanted *= SHRINKING) {
            ScaledView picture = pictureAt(view, wanted);
            if (fitsAlone(picture)) {
                return picture;
            }
        }
        throw ScaleException.noRoom(space);
    }

    private ScaledView pictureAt(ProjectedView view, double pixelsPerUnit) {
        boolean toScale = view.spec().isParallel()
                && scale.filter(main -> main.ratio() * scaler.fullSize() == pixelsPerUnit)
                        .isPresent();
        return scaler.at(view, pixelsPerUnit, toScale || scaler.count() == 1 ? "" : "(NOT TO SCALE)");
    }

    /** A picture does not outgrow the principal views. */
    private double greatestScale(ProjectedView view) {
        double filling = Math.max(space.frame().getWidth(), space.frame().getHeight()) / longerSide(view);
        if (scale.isEmpty()) {
            return filling;
        }
        double main = scale.get().ratio() * scaler.fullSize();
        return view.spec().isParallel()
                ? main
                : Math.min(
                        filling,
                        Math.max(LEAST_PICTURE, 2 * view.spec().scene().extent().radius() * main) / longerSide(view));
    }

    private boolean fitsAlone(ScaledView view) {
        return space.free().holding(view.need()).findAny().isPresent();
    }

    /** In the view's own units. A view of one point counts as one unit long. */
    private static double longerSide(ProjectedView view) {
        double side = Math.max(view.extent().getWidth(), view.extent().getHeight());
        return side > 0 ? side : 1;
    }
}
