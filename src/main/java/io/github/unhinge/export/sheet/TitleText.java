package io.github.unhinge.export.sheet;

import io.github.unhinge.document.Instance;
import io.github.unhinge.document.PartFilter;
import io.github.unhinge.document.PartMaterial;
import io.github.unhinge.document.Unit;
import io.github.unhinge.export.drawing.SheetSettings;
import io.github.unhinge.export.sheet.annotation.SheetAnnotations;
import io.github.unhinge.export.sheet.view.ProjectedView;
import io.github.unhinge.export.sheet.view.ViewSpec;
import io.github.unhinge.geometry.Bounds;
import io.github.unhinge.inspect.ShownGraphic;
import io.github.unhinge.inspect.section.Section;
import io.github.unhinge.render.overlay.PmiOverlay;
import io.github.unhinge.render.scene.Marks;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.view.Pane;
import io.github.unhinge.view.PaneSubjects;
import io.github.unhinge.view.PaneView;
import io.github.unhinge.view.RenderOptions;
import io.github.unhinge.view.setting.Setting;
import io.github.unhinge.view.sheet.TitleField;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** What a drawing's title block says. */
public final class TitleText {
    /** The fields that the settings hold too, since the command line sets them. */
    public static final Map<TitleField, Setting<String>> SETTINGS = Collections.unmodifiableMap(new EnumMap<>(Map.of(
            TitleField.TITLE, SheetSettings.TITLE,
            TitleField.NUMBER, SheetSettings.NUMBER,
            TitleField.AUTHOR, SheetSettings.AUTHOR,
            TitleField.MATERIAL, SheetSettings.MATERIAL,
            TitleField.REVISION, SheetSettings.REVISION,
            TitleField.DATE, SheetSettings.DATE,
            TitleField.GENERAL_TOLERANCE, SheetSettings.GENERAL_TOLERANCE,
            TitleField.NOTE, SheetSettings.NOTE)));

    /** The names of more parts belong in a parts list. */
    private static final int MAX_NAMED_PARTS = 5;

    private final Scene scene;
    private final SheetOptions options;
    private final List<ViewSpec> views;
    private final SheetAnnotations annotations;

    TitleText(Scene scene, SheetOptions options, List<ProjectedView> views, SheetAnnotations annotations) {
        this.annotations = annotations;
        this.scene = scene.withMarks(Marks.NONE);
        this.options = options;
        this.views = views.stream().map(ProjectedView::spec).toList();
    }

    /** What was typed in a field, or else what the settings hold, or else what the model says. */
    public static String of(Scene scene, TitleField field) {
        Optional<String> typed = scene.state().sheet().text(field);
        String text = typed.or(() -> Optional.ofNullable(SETTINGS.get(field)).map(scene.display()::get))
                .orElse("");
        if (text.isEmpty() && field == TitleField.TITLE) {
            return scene.document().name();
        }
        return text.isEmpty() && typed.isEmpty() && field == TitleField.MATERIAL ? commonMaterial(scene) : text;
    }

    String of(TitleField field) {
        return of(scene, field);
    }

    /** What the reader must know to trust the figures, a sentence each. */
    List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        List<Instance> shown = scene.visibleGeometry().instances();
        boolean chosen = !scene.state().inspection().parts().equals(PartFilter.AS_IN_FILE);
        if (chosen
                && !shown.isEmpty()
                && shown.size() < scene.assembly().instances().size()) {
            List<String> names = shown.stream()
                    .map(Instance::partName)
                    .distinct()
                    .limit(MAX_NAMED_PARTS + 1)
                    .toList();
            remarks.add(
                    names.size() > MAX_NAMED_PARTS || names.contains("")
                            ? "Some parts are not shown."
                            : "Shows only " + String.join(", ", names) + ".");
        }
        if (hasFittedSizes()) {
            remarks.add("Features are fitted to a mesh.");
        }
        Section section = scene.visibleGeometry().section();
        if (section != null) {
            if (section.contours().isEmpty()) {
                remarks.add("The section’s plane meets no face.");
            }
            section.warnings().forEach(warning -> remarks.add("Section: " + warning + "."));
        }
        annotations
                .pmiLeftOut(views.stream()
                        .flatMap(view -> PmiOverlay.shownIn(view.scene(), view.view()).stream())
                        .map(ShownGraphic::graphic)
                        .collect(Collectors.toSet()))
                .ifPresent(lines -> remarks.addAll(lines.lines().toList()));
        return remarks;
    }

    String documentType() {
        return options.partsList() && scene.visibleGeometry().instances().size() > 1 ? "Assembly drawing" : "Drawing";
    }

    /** Empty for a drawing with annotations of its own, whose size is that of several views and not of a part. */
    String overallSize() {
        return scene.visibleGeometry().hasAnnotations() && !scene.display().get(RenderOptions.OVERALL)
                ? ""
                : scene.units()
                        .tersely()
                        .size(scene.visibleGeometry()
                                .assembledBounds()
                                .orElse(Bounds.NONE)
                                .size());
    }

    String unit() {
        Unit unit = scene.units().shown();
        return unit == null ? "mm (assumed)" : unit.symbol();
    }

    /** Whether the views are arranged as the first-angle or third-angle symbol shows. */
    boolean hasStandardViews() {
        return scene.layout().panes().size() == Pane.values().length
                && scene.state().panes().withoutUvs().equals(PaneSubjects.DEFAULT);
    }

    boolean isFirstAngle() {
        return options.firstAngle();
    }

    /** The text that replaces that symbol. */
    String projection() {
        PaneView first = views.get(0).view();
        return scene.layout().alone() == null
                ? "As captioned"
                : first.isOrtho()
                        ? "Orthographic"
                        : Keywords.title(first.camera().projection());
    }

    private boolean hasFittedSizes() {
        if (scene.visibleGeometry().instances().stream()
                .allMatch(each -> each.body().shape().isPresent())) {
            return false;
        }
        boolean holes = options.holeTable() || scene.display().get(RenderOptions.HOLES);
        return (holes && scene.holes().stream().anyMatch(group -> group.size().error() > 0))
                || scene.state().inspection().measurements().stream()
                        .anyMatch(each -> scene.inspector().solver().read(each).error() > 0);
    }

    /** The name of the material that all the shown parts are made of; empty if they differ. */
    private static String commonMaterial(Scene scene) {
        List<String> names = scene.visibleGeometry().instances().stream()
                .map(scene.state().inspection().materials().in(scene.assembly()))
                .map(PartMaterial::name)
                .distinct()
                .limit(2)
                .toList();
        return names.size() == 1 ? names.get(0) : "";
    }
}
