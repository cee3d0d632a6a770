package io.github.unhinge.export.drawing;

import io.github.unhinge.camera.Sphere;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.geometry.Bounds;
import io.github.unhinge.inspect.analysis.Study;
import io.github.unhinge.render.Picture;
import io.github.unhinge.render.scene.Marks;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.render.scene.ShownStudy;
import io.github.unhinge.render.scene.Theme;
import io.github.unhinge.task.Progress;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.text.Quote;
import io.github.unhinge.view.DisplaySettings;
import io.github.unhinge.view.PaneLayout;
import io.github.unhinge.view.PaneSubjects;
import io.github.unhinge.view.ViewState;
import java.awt.Color;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A study on upright pages: its verdict, a picture of all of it, and its table. */
public final class StudyReport {
    private static final int MAX_ROWS = 2000;
    private static final double PICTURE_HEIGHT = 500;
    private static final double PICTURE_DENSITY = 3;
    private static final int TEXT_SIZE = 12;

    /** The height that a single page keeps free for the remarks under its table. */
    private static final double REMARKS_HEIGHT = 50;

    private final Scene scene;
    private final Study study;
    private final Progress progress;
    private final Consumer<String> warnings;
    private final String title;

    /** {@code warnings} is told what the file cannot show, a sentence each. */
    public StudyReport(Scene scene, Study study, Progress progress, Consumer<String> warnings) {
        this.scene = scene;
        this.study = study;
        this.progress = progress;
        this.warnings = warnings;
        // A comparison is titled with both its models.
        title = Quote.legible(
                study.other().isPresent()
                        ? study.title()
                        : study.title() + " of " + scene.document().name());
    }

    public void writePdf(OutputStream out) throws IOException {
        try (PdfFile pdf = new PdfFile(title)) {
            fill(
                    new PageFlow(title, Paper.A4, pdf.fonts(), page -> pdf.addPage(page, Progress.UNWATCHED), warnings),
                    false);
            pdf.save(out);
        }
    }

    /** Writes the first page alone. Its font has the widths of the PDF's. */
    public void writeSvg(OutputStream out) throws IOException {
        List<Page> pages = new ArrayList<>();
        try (PdfFile metrics = new PdfFile(title)) {
            // An SVG is drawn with its viewer's fonts, so what this computer's lack is no loss.
            fill(new PageFlow(title, Paper.A4, metrics.fonts(), pages::add, lacking -> {}), true);
        }
        SvgPlotter.write(pages.get(0), out, Progress.UNWATCHED);
    }

    private void fill(PageFlow pages, boolean onePage) throws IOException {
        pages.addTitle();
        pages.addUsersText("the verdict", Quote.legible(study.summary().apply(scene.units())), TEXT_SIZE, false);
        for (String note : study.notes()) {
            pages.addUsersText("a note", Quote.legible("Note: " + note + "."), TEXT_SIZE, false);
        }
        Viewport size = new Viewport(pages.frame().getWidth(), PICTURE_HEIGHT);
        pages.addPicture(Picture.of(overview(size)).image(), PICTURE_HEIGHT, List.of());

        int leftOut = study.table().size() - addRows(pages, onePage);
        if (leftOut > 0) {
            String lack = NumberText.count(leftOut, "row") + " of "
                    + NumberText.count(study.table().size()) + " " + NumberText.verb(leftOut, "is")
                    + " left out, since "
                    + (onePage
                            ? "an SVG holds only the first page"
                            : "a PDF lists at most " + NumberText.count(MAX_ROWS));
            pages.addRemark(lack + ".");
            warnings.accept(lack);
        }
        pages.endPage();
    }

    /** The whole study, from the camera's direction, with none of the window's guides or labels. */
    private Scene overview(Viewport size) {
        PaneLayout layout = scene.layout().withWhole(size).evened();
        Sphere all = scene.visibleGeometry().isExploded()
                ? scene.extent()
                : Bounds.of(study.box().corners()).sphere();
        ViewState state = scene.state();
        ShownStudy shown = scene.marks().study();
        return new Scene(
                scene.inspector(),
                state.withInspection(state.inspection().withMeasurements(List.of()))
                        .withPanes(PaneSubjects.DEFAULT)
                        .framed(all, layout.framingSize()),
                scene.display()
                        .forReport()
                        .with(DisplaySettings.WIPE, scene.display().get(DisplaySettings.WIPE)),
                layout,
                Theme.LIGHT.palette(),
                PICTURE_DENSITY,
                Marks.NONE.withStudy(shown == null ? ShownStudy.of(study) : new ShownStudy(study, shown.look(), -1)));
    }

    /** Adds the table, with its headings on every page, and returns how many rows it has listed. */
    private int addRows(PageFlow pages, boolean onePage) throws IOException {
        int wanted = Math.min(study.table().size(), MAX_ROWS);
        TableLayout table = new TableLayout(study.table(), wanted, scene.units(), pages);
        TableLayout.TableBand heading = table.heading();
        pages.skip(PageFlow.GAP);
        int listed = 0;
        for (; listed < wanted; listed++) {
            progress.reach((double) listed / wanted);
            TableLayout.TableBand row = table.row(
                    listed, new Color(study.findings().get(listed).kind().colour()));
            double height = row.height() + (listed == 0 ? heading.height() : 0);
            if (onePage && !pages.hasRoom(height + REMARKS_HEIGHT)) {
                return listed;
            }
            if (listed == 0 || !pages.hasRoom(height)) {
                pages.makeRoom(height);
                pages.addBand(heading.figures(), heading.height());
            }
            pages.addBand(row.figures(), row.height());
        }
        pages.reportLacking("the table", table.cells());
        return listed;
    }
}
