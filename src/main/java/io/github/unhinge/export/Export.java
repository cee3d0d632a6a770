package io.github.unhinge.export;

import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.document.Units;
import io.github.unhinge.export.animation.AnimationFrames;
import io.github.unhinge.export.animation.FrameNames;
import io.github.unhinge.export.animation.GifEncoder;
import io.github.unhinge.export.camera.CameraFormat;
import io.github.unhinge.export.camera.CameraShot;
import io.github.unhinge.export.camera.CameraTrack;
import io.github.unhinge.export.drawing.Handout;
import io.github.unhinge.export.drawing.Page;
import io.github.unhinge.export.drawing.Paper;
import io.github.unhinge.export.drawing.PdfFile;
import io.github.unhinge.export.drawing.Review;
import io.github.unhinge.export.drawing.StudyReport;
import io.github.unhinge.export.drawing.SvgPlotter;
import io.github.unhinge.export.dxf.DxfWriter;
import io.github.unhinge.export.dxf.Profile;
import io.github.unhinge.export.image.PngEncoder;
import io.github.unhinge.export.mesh.Conversion;
import io.github.unhinge.export.mesh.ConvertedModel;
import io.github.unhinge.export.mesh.MaterialLibraryFile;
import io.github.unhinge.export.sheet.Drawing;
import io.github.unhinge.export.sheet.DrawingRenderer;
import io.github.unhinge.export.sheet.ScaleException;
import io.github.unhinge.export.sheet.Sheet;
import io.github.unhinge.export.sheet.SheetOptions;
import io.github.unhinge.inspect.analysis.Study;
import io.github.unhinge.inspect.hole.HoleText;
import io.github.unhinge.inspect.table.ResultTable;
import io.github.unhinge.io.AtomicFile;
import io.github.unhinge.io.FileNames;
import io.github.unhinge.io.IoErrorText;
import io.github.unhinge.io.OutputFiles;
import io.github.unhinge.render.Picture;
import io.github.unhinge.render.lecture.Slides;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.task.Failures;
import io.github.unhinge.task.Progress;
import io.github.unhinge.view.PaneView;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * One export to one file, which is replaced whole or not at all. Interrupting the thread ends the work with a {@link
 * CancellationException}.
 */
public final class Export {
    /** The greatest width or height of a picture, in pixels. */
    public static final int LONGEST_SIDE = 16384;

    /** The slow part of an export, which is done before the file is touched. */
    private interface Preparation {
        AtomicFile.Content prepare() throws IOException, ScaleException;
    }

    private interface FileWork {
        void run() throws IOException, ScaleException, ExportException;
    }

    private final Path file;
    private final Progress progress;
    private final List<String> warnings = new ArrayList<>();

    public Export(Path file, Progress progress) {
        this.file = file;
        this.progress = progress;
    }

    /** Draws a scene in full detail. */
    public static BufferedImage image(Scene scene) {
        return Picture.of(scene).image();
    }

    /** Writes a PNG. */
    public void picture(Scene scene) throws ExportException {
        png(() -> image(scene));
    }

    /** Writes a PNG, whatever the file's name ends in. */
    public void png(Supplier<BufferedImage> drawing) throws ExportException {
        write(() -> {
            BufferedImage image = drawing.get();
            progress.reach(0.5);
            byte[] png = PngEncoder.encode(image);
            return out -> out.write(png);
        });
    }

    /** Writes a drawing as a PDF or, if the file's name says so, its first sheet as an SVG. */
    public void drawing(Scene scene, SheetOptions options) throws ExportException {
        if (scene.views().stream().anyMatch(PaneView::isUv)) {
            warnings.add("a drawing has no UV pane, and shows the pane's usual view in its place; a PNG shows the UVs");
        }
        write(() -> plotted(new DrawingRenderer().draw(scene, options, progress.between(0, 0.7))));
    }

    /** Writes a study's picture and table as a PDF or, if the file's name says so, its first page as an SVG. */
    public void report(Scene scene, Study study) throws ExportException {
        write(() -> {
            StudyReport report = new StudyReport(scene, study, progress.between(0, 0.95), warnings::add);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            if (isSvg()) {
                report.writeSvg(bytes);
            } else {
                report.writePdf(bytes);
            }
            return bytes::writeTo;
        });
    }

    /** Writes the notes as a PDF, each with its picture. */
    public void review(Scene scene) throws ExportException {
        write(() -> {
            ByteArrayOutputStream pdf = new ByteArrayOutputStream();
            Review.write(scene, pdf, progress.between(0, 0.95), warnings::add);
            return pdf::writeTo;
        });
    }

    /** Writes the steps of an explanation as a PDF. */
    public void handout(Slides slides, Paper paper) throws ExportException {
        write(() -> {
            ByteArrayOutputStream pdf = new ByteArrayOutputStream();
            Handout.write(slides, paper, pdf, progress.between(0, 0.95), warnings::add);
            return pdf::writeTo;
        });
    }

    private boolean isSvg() {
        return FileType.of(file).equals(Optional.of(FileType.SVG));
    }

    private AtomicFile.Content plotted(Drawing drawing) {
        Progress plotting = progress.between(0.7, 1);
        List<Page> pages = drawing.sheets().stream().map(Sheet::page).toList();
        warnings.addAll(drawing.warnings());
        if (!isSvg()) {
            return out -> PdfFile.write(pages, out, plotting);
        }
        if (pages.size() > 1) {
            warnings.add("the drawing has " + pages.size()
                    + " sheets, and an SVG holds only the first; a PDF holds them all");
        }
        return out -> SvgPlotter.write(pages.get(0), out, plotting);
    }

    /** Writes a profile of a scene's model as DXF. */
    public void profile(Supplier<Profile> profile, Scene scene) throws ExportException {
        text(() -> {
            Profile lines = profile.get();
            warnings.addAll(lines.warnings());
            return DxfWriter.of(lines, scene);
        });
    }

    /** Writes the holes of the parts that are shown as CSV. A byte order mark tells spreadsheets that it is UTF-8. */
    public void holes(Scene scene) throws ExportException {
        text(() -> {
            warnings.addAll(HoleText.unread(
                    scene.inspector().unreadFaces(scene.state().inspection().parts())));
            return "\uFEFF" + HoleCsv.of(scene.holes(), scene.units());
        });
    }

    public void table(ResultTable table, Units units) throws ExportException {
        text(() -> "\uFEFF" + TableText.csv(table, units));
    }

    public void camera(CameraShot shot, CameraFormat format) throws ExportException {
        text(() -> format.write(shot));
    }

    private void text(Supplier<String> content) throws ExportException {
        write(() -> {
            byte[] bytes = content.get().getBytes(StandardCharsets.UTF_8);
            return out -> out.write(bytes);
        });
    }

    /** Writes a glTF camera that moves. */
    public void cameraFlight(Supplier<CameraTrack> source) throws ExportException {
        text(() -> {
            CameraTrack track = source.get();
            warnings.addAll(track.warnings());
            return track.gltf();
        });
    }

    /** Writes a GIF that loops. */
    public void animation(Supplier<AnimationFrames> source) throws ExportException {
        write(() -> {
            AnimationFrames frames = source.get();
            warnings.addAll(frames.warnings());
            return GifEncoder.encode(frames, progress)::writeTo;
        });
    }

    /**
     * Writes a PNG for each frame, under this file's {@link FrameNames}. If any would replace an input, none is written.
     * After a later failure, those written so far stay.
     */
    public void frames(Supplier<AnimationFrames> source, Collection<Path> inputs) throws ExportException {
        FrameNames names = FrameNames.of(file);
        attempt(file, "the picture", () -> {
            AnimationFrames frames = source.get();
            int count = frames.scenes().size();
            for (int i = 1; i <= count; i++) {
                Path frame = names.frame(i);
                attempt(frame, "the picture", () -> OutputFiles.check(frame, inputs));
            }
            for (int i = 1; i <= count; i++) {
                new Export(names.frame(i), progress.between((i - 1.0) / count, (double) i / count))
                        .picture(frames.scenes().get(i - 1));
            }
            warnings.addAll(frames.warnings());
            names.leftOverAfter(count).ifPresent(warnings::add);
        });
    }

    /** Writes the shown parts as a model. An OBJ's material library and images replace none of the inputs. */
    public void model(Conversion conversion, Collection<Path> inputs) throws ExportException {
        Path library = MaterialLibraryFile.beside(file);
        attempt(file, "the model", () -> {
            ConvertedModel model = conversion.prepare(FileNames.name(library), progress);
            String materials = model.materialLibrary().orElse(null);
            if (materials != null) {
                attempt(library, "the model", () -> MaterialLibraryFile.check(file, inputs));
            }
            Map<Path, byte[]> images = new LinkedHashMap<>();
            model.imageFiles().forEach((name, bytes) -> images.put(file.resolveSibling(FileNames.path(name)), bytes));
            for (Map.Entry<Path, byte[]> image : images.entrySet()) {
                attempt(
                        image.getKey(),
                        "the model",
                        () -> MaterialLibraryFile.checkImage(file, image.getKey(), image.getValue(), inputs));
            }
            try (AtomicFile replacement = AtomicFile.prepare(file, model.content())) {
                progress.reach(1);
                for (Map.Entry<Path, byte[]> image : images.entrySet()) {
                    attempt(
                            image.getKey(),
                            "the model",
                            () -> AtomicFile.write(image.getKey(), out -> out.write(image.getValue())));
                }
                if (materials != null) {
                    byte[] bytes = materials.getBytes(StandardCharsets.UTF_8);
                    attempt(library, "the model", () -> AtomicFile.write(library, out -> out.write(bytes)));
                }
                replacement.commit();
            }
            warnings.addAll(model.warnings());
        });
    }

    /** What the written file lacks, a sentence each. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    private void write(Preparation preparation) throws ExportException {
        attempt(file, "the picture", () -> {
            // Refuse a missing folder before the slow work, not after it.
            Files.readAttributes(file.resolveSibling("."), BasicFileAttributes.class);
            AtomicFile.Content content = preparation.prepare();
            AtomicFile.write(file, out -> {
                content.writeTo(out);
                progress.reach(1);
            });
        });
    }

    /** Turns a failure into a message about a file. The subject is what may be too large for the memory. */
    private static void attempt(Path output, String subject, FileWork work) throws ExportException {
        String name = FileNames.text(output);
        try {
            work.run();
        } catch (ScaleException | RefusedException refusal) {
            throw new ExportException(name + ": " + refusal.getMessage());
        } catch (IOException failure) {
            throw new ExportException(name + ": cannot be written: " + IoErrorText.of(failure));
        } catch (OutOfMemoryError tooLarge) {
            throw new ExportException(name + ": " + subject + " is " + Failures.tooLargeForMemory());
        }
    }
}
