package io.github.unhinge.export.sheet;

import io.github.unhinge.export.sheet.annotation.AnnotatedView;
import io.github.unhinge.export.sheet.annotation.AnnotationOptions;
import io.github.unhinge.export.sheet.annotation.SheetAnnotations;
import io.github.unhinge.export.sheet.view.DetailSelection;
import io.github.unhinge.export.sheet.view.ProjectedView;
import io.github.unhinge.export.sheet.view.ViewSelection;
import io.github.unhinge.export.sheet.view.ViewSpec;
import io.github.unhinge.inspect.hole.HoleText;
import io.github.unhinge.inspect.mass.PartsList;
import io.github.unhinge.render.scene.Palette;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.task.Progress;
import io.github.unhinge.text.Quote;
import io.github.unhinge.view.DisplaySettings;
import io.github.unhinge.view.RenderOptions;
import io.github.unhinge.view.sheet.DrawingScale;
import io.github.unhinge.view.sheet.SheetEdits;
import io.github.unhinge.view.style.Colouring;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Draws a scene on as many sheets as it needs, black on white. A renderer keeps the lines of its last drawing's views, so that
 * drawing again after an edit is quick.
 */
public final class DrawingRenderer {
    /** Finding the views' lines takes about this fraction of the time. */
    private static final double PROJECTING = 0.7;

    private final Map<ViewSpec, ProjectedView> kept = new HashMap<>();

    /** It is not for the event thread. */
    public synchronized Drawing draw(Scene shown, SheetOptions options, Progress progress) throws ScaleException {
        boolean bare = shown.palette().bare();
        Scene scene = inBlackAndWhite(shown.withoutUvPanes());
        List<String> warnings = new ArrayList<>();
        PartsList parts = options.partsList() && !bare
                ? PartsList.of(
                        scene.inspector(),
                        scene.visibleGeometry().instances(),
                        scene.state().inspection().materials())
                : new PartsList(List.of(), List.of());
        warnings.addAll(parts.notes());
        List<ProjectedView> views = project(
                ViewSelection.of(scene, options.firstAngle(), bare, parts.count() > 1),
                progress.between(0, PROJECTING));
        if (!bare) {
            views.addAll(project(details(scene, views, warnings), Progress.UNWATCHED));
        }
        kept.values().retainAll(views);
        views.stream()
                .filter(view -> view.spec().kind() == AnnotatedView.Kind.DETAIL && view.isEmpty())
                .forEach(view -> warnings.add(
                        "detail " + view.spec().letter() + " is empty: its circle contains no edge of the model"));

        SheetAnnotations annotations = annotate(scene, views, options, parts, bare);
        if (!bare && (options.holeTable() || scene.display().get(RenderOptions.HOLES))) {
            warnings.addAll(HoleText.unread(
                    scene.inspector().unreadFaces(scene.state().inspection().parts())));
        }
        TitleBlock titleBlock = bare ? null : new TitleBlock(new TitleText(shown, options, views, annotations));
        List<SheetTable> tables = titleBlock == null
                ? List.of()
                : SheetTables.of(parts, annotations, titleBlock.overflow(), scene.units());
        DrawingSpace space = DrawingSpace.of(options.size(), titleBlock);
        ViewScaler scaler = new ViewScaler(scene, views, bare ? null : annotations);
        Optional<DrawingScale> scale = new ScaleChoice(scaler, space).choose(options.scale());
        List<SheetPlan> plans = new SheetPlanner(scaler, scale, space, tables)
                .plan(scene.state().sheet(), warnings::add);

        SheetComposer composer = new SheetComposer(
                Quote.legible(scene.document().name()),
                space,
                titleBlock,
                scene.state().sheet(),
                warnings::add);
        List<Sheet> sheets = new ArrayList<>();
        for (SheetPlan plan : plans) {
            progress.reach(PROJECTING + (1 - PROJECTING) * sheets.size() / plans.size());
            sheets.add(composer.compose(plan, scale, sheets.size() + 1, plans.size()));
        }
        return new Drawing(
                List.copyOf(sheets),
                scale,
                annotations,
                warnings.stream().distinct().toList());
    }

    private List<ProjectedView> project(List<ViewSpec> specs, Progress progress) {
        List<ProjectedView> views = new ArrayList<>();
        for (ViewSpec spec : specs) {
            progress.reach((double) views.size() / specs.size());
            views.add(kept.computeIfAbsent(spec, ProjectedView::new));
        }
        return views;
    }

    private static List<ViewSpec> details(Scene scene, List<ProjectedView> views, List<String> warnings) {
        SheetEdits edits = scene.state().sheet();
        List<ViewSpec> details = IntStream.rangeClosed(1, edits.details().size())
                .mapToObj(number -> DetailSelection.of(edits, number, views))
                .flatMap(Optional::stream)
                .toList();
        if (details.size() < edits.details().size()) {
            warnings.add("the details are left out, because no view is to scale");
        }
        return details;
    }

    private static SheetAnnotations annotate(
            Scene scene, List<ProjectedView> views, SheetOptions options, PartsList parts, boolean bare) {
        boolean callouts = scene.display().get(RenderOptions.HOLES) && !bare;
        return SheetAnnotations.assign(
                scene,
                bare ? List.of() : views.stream().map(ProjectedView::annotated).toList(),
                new AnnotationOptions(
                        scene.units().tersely(),
                        scene.display().get(RenderOptions.OVERALL) && !bare,
                        callouts,
                        options.holeTable() && !bare,
                        parts.count() > 1 ? parts.items() : List.of()));
    }

    /** Without the window's marks, stage and colours, and without the settings that change no view. */
    private static Scene inBlackAndWhite(Scene shown) {
        return new Scene(
                shown.inspector(),
                shown.state(),
                DisplaySettings.DEFAULT
                        .withRenderOptions(
                                shown.display().renderOptions().with(RenderOptions.COLOURING, Colouring.NONE))
                        .with(DisplaySettings.UNIT, shown.display().get(DisplaySettings.UNIT)),
                shown.layout(),
                Palette.BARE);
    }
}
