package io.github.unhinge.export.sheet.annotation;

import io.github.unhinge.document.Instance;
import io.github.unhinge.document.Units;
import io.github.unhinge.document.pmi.AnnotationGraphic;
import io.github.unhinge.export.sheet.annotation.paper.ScarceRoom;
import io.github.unhinge.export.sheet.annotation.size.HoleSizes;
import io.github.unhinge.export.sheet.annotation.size.SheetPmi;
import io.github.unhinge.inspect.feature.PlacedFeature;
import io.github.unhinge.inspect.surface.FeatureGeometry;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.view.sheet.SheetEdits;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The annotations of all a drawing's views. Each is given to a view once, and can then be laid out at any scale. */
public final class SheetAnnotations {
    /** The headings of the {@link #holeRows}. */
    public static final List<String> HOLE_HEADINGS = List.of("HOLE", "X", "Y", "Z", "SIZE");

    /** An entry in the list of notes. A flag with its number points at its place, if a view shows that. */
    public record ListedNote(int number, String text) {}

    private final SheetEdits edits;
    private final ViewChooser chooser;
    private final NoteList list;
    private final HoleAnnotations holes;
    private final SheetPmi pmi;

    private SheetAnnotations(Scene scene, List<AnnotatedView> views, AnnotationOptions options) {
        Units units = options.units();
        edits = scene.state().sheet();
        chooser = new ViewChooser(views, edits);
        list = new NoteList(scene, chooser, units);
        ViewMarks.add(chooser, list, units);
        pmi = new SheetPmi(scene, units);
        HoleSizes sizes = new HoleSizes(scene, pmi, units, options.callouts());
        MeasurementAnnotations.add(scene, chooser, list, sizes, pmi, units);
        holes = new HoleAnnotations(scene, chooser, list, sizes, options);
        List<PlacedFeature> shafts = options.callouts() ? shaftsOf(scene) : List.of();
        ViewMarks.addAxes(shafts, chooser);
        if (options.overall()) {
            OverallSizes.add(scene, shafts, chooser, list, pmi, units);
        }
        Balloons.add(options.balloons(), chooser, list);
    }

    /** {@code scene} has the measurements and the sheet's edits. It is not for the event thread. */
    public static SheetAnnotations assign(Scene scene, List<AnnotatedView> views, AnnotationOptions options) {
        return new SheetAnnotations(scene, views, options);
    }

    /** Places the annotations of one of the views, at a scale in sheet pixels to one of that view's units. */
    public ViewAnnotations layOut(AnnotatedView view, double pixelsPerUnit, ScarceRoom scarce) {
        ViewPlan plan = chooser.plans().stream()
                .filter(each -> each.view.id().equals(view.id()))
                .findFirst()
                .orElseGet(() -> new ViewPlan(view));
        return AnnotationLayout.of(plan, pixelsPerUnit, scarce, edits);
    }

    /** Why an annotation cannot be moved to a view, for the user; empty if it can. */
    public Optional<String> whyNotIn(String annotationId, String viewId) {
        return chooser.whyNotIn(annotationId, viewId);
    }

    /** The hole table, a row a hole. A size may be too long for one line. */
    public List<List<String>> holeRows() {
        return holes.rows();
    }

    /** What the hole table's positions are measured from. */
    public String holeOriginText() {
        return holes.originText();
    }

    /** The notes and the measurements that are not written out in a view. */
    public List<ListedNote> notes() {
        return list.notes();
    }

    /** A remark that counts the file's annotations which are neither in a size nor among the graphics that the views draw. */
    public Optional<String> pmiLeftOut(Set<AnnotationGraphic> drawn) {
        return pmi.leftOut(drawn);
    }

    /** The convex cylinders that go all round: shafts, pins and bosses. */
    private static List<PlacedFeature> shaftsOf(Scene scene) {
        List<Instance> material = scene.visibleGeometry().instances().stream()
                .filter(Instance::isMaterial)
                .toList();
        return scene.inspector().features().of(material, FeatureGeometry.Kind.CYLINDER).stream()
                .filter(face -> face.feature().hasDiameter() && !face.feature().concave())
                .toList();
    }
}
