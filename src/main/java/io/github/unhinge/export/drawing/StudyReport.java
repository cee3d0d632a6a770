package io.github.unhinge.export.drawing;

import io.github.unhinge.camera.Viewport;
import io.github.unhinge.document.Units;
import io.github.unhinge.inspect.analysis.Finding;
import io.github.unhinge.inspect.analysis.Study;
import io.github.unhinge.render.Picture;
import io.github.unhinge.render.overlay.Figure;
import io.github.unhinge.render.scene.Palette;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.render.scene.Theme;
import io.github.unhinge.text.NumberText;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.regex.Pattern;

/** A study on one upright page: its picture, its verdict, and its list. */
public final class StudyReport {
    private static final Sheet SHEET = new Sheet(Paper.A4, true, null);
    private static final double PICTURE_HEIGHT = 500;
    private static final double PICTURE_DENSITY = 3;
    private static final int TEXT_SIZE = 12;
    private static final double LINE = 18;
    private static final int CHARACTERS_IN_A_LINE = 100;

    private final Drawing drawing;
    private final Rectangle2D frame = SHEET.frame();
    private double y = frame.getY();

    private StudyReport(String title) {
        drawing = new Drawing(TitleBlock.legible(title), SHEET);
    }

    public static Drawing of(Scene scene, Study study) {
        StudyReport report = new StudyReport(study.title());
        report.write(study.title(), 0, true);
        report.write(study.summary().apply(scene.units()), 0, false);
        study.notes().forEach(note -> report.write("Note: " + note + ".", 0, false));
        report.addPicture(scene);
        report.list(study.findings(), scene.units());
        return report.drawing;
    }

    private void addPicture(Scene scene) {
        Scene onPaper = new Scene(
                scene.inspector(),
                scene.state(),
                scene.display(),
                scene.layout().withWhole(new Viewport(frame.getWidth(), PICTURE_HEIGHT)),
                Theme.LIGHT.palette(),
                PICTURE_DENSITY,
                scene.marks());
        Rectangle2D place = new Rectangle2D.Double(frame.getX(), y + LINE / 2, frame.getWidth(), PICTURE_HEIGHT);
        drawing.shade(Picture.of(onPaper).image(), place);
        drawing.add(Drawing.Group.SHEET, new Figure.Stroke(place, Palette.BARE.text(), 0.72));
        y = place.getMaxY() + LINE / 2;
    }

    private void list(List<Finding> findings, Units units) {
        for (int i = 0; i < findings.size(); i++) {
            if (y + 4 * LINE > frame.getMaxY()) {
                write("and " + NumberText.count(findings.size() - i) + " more", LINE, false);
                return;
            }
            Finding finding = findings.get(i);

            drawing.add(
                    Drawing.Group.SHEET,
                    new Figure.Fill(
                            new Rectangle2D.Double(frame.getX(), y + LINE - 10, 10, 10),
                            new Color(finding.kind().colour())));
            write((i + 1) + ".  " + finding.textWithPlace(units), LINE, false);
        }
    }

    /** Writes up to three lines, broken at blanks where there are any. */
    private void write(String text, double indent, boolean bold) {
        Pattern.compile("(\\S.{0," + CHARACTERS_IN_A_LINE + "})(?:\\s|$)|(\\S{" + CHARACTERS_IN_A_LINE + "})")
                .matcher(TitleBlock.legible(text))
                .results()
                .limit(3)
                .forEach(line -> {
                    y += LINE;
                    drawing.add(
                            Drawing.Group.SHEET,
                            new Figure.Text(
                                    line.group().strip(),
                                    frame.getX() + indent,
                                    y,
                                    Palette.BARE.text(),
                                    TEXT_SIZE,
                                    bold));
                });
    }
}
