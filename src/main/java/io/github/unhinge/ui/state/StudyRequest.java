package io.github.unhinge.ui.state;

import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.document.Document;
import io.github.unhinge.inspect.Inspector;
import io.github.unhinge.inspect.analysis.Study;
import io.github.unhinge.inspect.diff.DiffStudy;
import io.github.unhinge.inspect.diff.Revisions;
import io.github.unhinge.inspect.printability.CheckedSolids;
import io.github.unhinge.inspect.printability.Intersections;
import io.github.unhinge.inspect.printability.Overhangs;
import io.github.unhinge.inspect.printability.Walls;
import io.github.unhinge.task.Progress;
import org.jspecify.annotations.Nullable;

/** A comparison or a check that the user has asked for. It is made again whenever the model changes. */
public sealed interface StudyRequest {
    /** What its progress bar says. */
    String activity();

    /** Does the work, which is not for the event thread. */
    Study run(Inspector model, UpAxis up, Progress progress);

    /**
     * A comparison with another revision.
     *
     * @param tolerance null for the usual one
     */
    record CompareRequest(
            Document other,
            boolean otherIsOld,
            boolean align,
            @Nullable Double tolerance) implements StudyRequest {
        public CompareRequest {
            if (tolerance != null && !(tolerance >= 0)) {
                throw new RefusedException("the tolerance must not be below 0");
            }
        }

        @Override
        public String activity() {
            return "Comparing";
        }

        @Override
        public Study run(Inspector model, UpAxis up, Progress progress) {
            double share = align ? 0.4 : 0;
            Revisions revisions = Revisions.of(model, other, otherIsOld, align, progress.between(0, share));
            return new DiffStudy(revisions, revisions.compare(tolerance, progress.between(share, 1))).study();
        }
    }

    record WallRequest(double least) implements StudyRequest {
        public WallRequest {
            if (!(least > 0)) {
                throw new RefusedException("the least wall must be above 0");
            }
        }

        @Override
        public String activity() {
            return "Measuring walls";
        }

        @Override
        public Study run(Inspector model, UpAxis up, Progress progress) {
            return new Walls(CheckedSolids.of(model.document().assembly()), least, progress).study();
        }
    }

    record IntersectionRequest() implements StudyRequest {
        @Override
        public String activity() {
            return "Finding intersections";
        }

        @Override
        public Study run(Inspector model, UpAxis up, Progress progress) {
            return new Intersections(CheckedSolids.of(model.document().assembly()), progress).study();
        }
    }

    record OverhangRequest(double angle) implements StudyRequest {
        public OverhangRequest {
            Overhangs.checkAngle(angle);
        }

        @Override
        public String activity() {
            return "Finding overhangs";
        }

        @Override
        public Study run(Inspector model, UpAxis up, Progress progress) {
            return new Overhangs(CheckedSolids.of(model.document().assembly()), up, angle).study();
        }
    }
}
