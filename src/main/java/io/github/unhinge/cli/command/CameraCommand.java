package io.github.unhinge.cli.command;

import io.github.unhinge.camera.Camtrans;
import io.github.unhinge.camera.Sphere;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.cli.option.JsonOption;
import io.github.unhinge.cli.option.ModelOptions;
import io.github.unhinge.cli.option.MoveOptions;
import io.github.unhinge.cli.option.SaveOption;
import io.github.unhinge.cli.option.SizeOption;
import io.github.unhinge.cli.report.CameraReport;
import io.github.unhinge.export.Export;
import io.github.unhinge.export.ExportException;
import io.github.unhinge.export.camera.CameraFormat;
import io.github.unhinge.export.camera.CameraShot;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.move.script.ScriptException;
import io.github.unhinge.task.Progress;
import io.github.unhinge.workspace.LoadedFile;
import io.github.unhinge.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

@Command(name = "camera", description = "Prints the camera after the moves, with its matrices.")
public final class CameraCommand extends Subcommand {
    @Parameters(
            arity = "0..*",
            paramLabel = "FILE",
            description = "The models, or a workspace. With none, a sphere of radius 1.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--project", paramLabel = "X,Y,Z", description = "A point to follow to its pixel. May be repeated.")
    private List<Vec3> points = new ArrayList<>();

    @Option(
            names = "--export",
            paramLabel = "OUT",
            description = "Writes the camera as .gltf, or as a script for Blender (.py) or Maya (.mel).")
    private @Nullable Path export;

    @Mixin
    private final SizeOption size = new SizeOption();

    @Mixin
    private final JsonOption json = new JsonOption();

    @Mixin
    private final MoveOptions moveOptions = new MoveOptions();

    @Mixin
    private final ModelOptions modelOptions = new ModelOptions();

    @Mixin
    private final SaveOption saveOption = new SaveOption();

    @Override
    public Integer call() throws ModelException, ScriptException, IOException, ExportException {
        CameraFormat format = export == null
                ? null
                : CameraFormat.of(export)
                        .orElseThrow(
                                () -> new ParameterException(commandLine(), "--export must end in .gltf, .py or .mel"));
        LoadedFile loaded = files.isEmpty() ? LoadedFile.empty() : modelOptions.load(files, terminal());
        Workspace workspace =
                modelOptions.withDisplayUnit(moveOptions.start(loaded, size.viewport(), terminal()), terminal());
        Sphere bounds = workspace.state().extentOf(workspace.assembly());
        Camtrans camtrans = Camtrans.of(workspace.state().camera(), size.viewport(), bounds);
        CameraReport report = new CameraReport(
                camtrans, points, MoveOptions.lastMatch(workspace).orElse(null));
        saveOption.saveWith(workspace, () -> export(workspace, camtrans, format), terminal());
        json.printOrElse(report.toJson(), terminal(), () -> report.printRows(terminal()));
        return ExitCode.OK;
    }

    private void export(Workspace workspace, Camtrans camtrans, @Nullable CameraFormat format) throws ExportException {
        if (export != null && format != null) {
            CameraShot shot = new CameraShot(
                    camtrans, workspace.state().up(), workspace.document().unit());
            saveOption.checkOutput(export, workspace);
            new Export(export, Progress.UNWATCHED).camera(shot, format);
            format.loss(shot).ifPresent(loss -> terminal().printMessage("warning: " + loss));
        }
    }
}
