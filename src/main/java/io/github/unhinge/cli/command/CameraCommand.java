package io.github.unhinge.cli.command;

import io.github.unhinge.camera.Camtrans;
import io.github.unhinge.camera.Sphere;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.cli.option.AnimationOptions;
import io.github.unhinge.cli.option.JsonOption;
import io.github.unhinge.cli.option.ModelOptions;
import io.github.unhinge.cli.option.MoveOptions;
import io.github.unhinge.cli.option.SaveOption;
import io.github.unhinge.cli.option.SizeOption;
import io.github.unhinge.cli.report.CameraReport;
import io.github.unhinge.export.Export;
import io.github.unhinge.export.ExportException;
import io.github.unhinge.export.animation.Animation;
import io.github.unhinge.export.camera.CameraFormat;
import io.github.unhinge.export.camera.CameraShot;
import io.github.unhinge.export.camera.CameraTrack;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.move.script.ScriptException;
import io.github.unhinge.task.Progress;
import io.github.unhinge.view.FilmGate;
import io.github.unhinge.view.ViewState;
import io.github.unhinge.view.flight.Flight;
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
            description = "The models, or a workspace. If none is given, the camera frames a sphere of radius 1.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--project",
            paramLabel = "X,Y,Z",
            description = "A point to project to its pixel. May be" + " repeated.")
    private List<Vec3> points = new ArrayList<>();

    @Option(
            names = "--export",
            paramLabel = "OUT",
            description = "Writes the camera as .gltf, or as a script for Blender (.py) or Maya (.mel).")
    private @Nullable Path export;

    @Option(
            names = "--gate",
            paramLabel = "W:H",
            description = "Computes the matrices and pixels for a frame of this aspect ratio, 1080 pixels high.")
    private @Nullable FilmGate gate;

    @Mixin
    private final AnimationOptions animationOptions = new AnimationOptions();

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
        checkAnimation(format);
        LoadedFile loaded = files.isEmpty() ? LoadedFile.empty() : modelOptions.load(files, terminal());
        Workspace workspace =
                modelOptions.withDisplayUnit(moveOptions.start(loaded, size.viewport(), terminal()), terminal());
        Camtrans camtrans = camtransOf(workspace.state(), workspace);

        CameraReport report = new CameraReport(
                camtrans, points, MoveOptions.lastMatch(workspace).orElse(null));
        saveOption.saveWith(workspace, () -> export(workspace, format), terminal());
        json.printOrElse(report.toJson(), terminal(), () -> report.printRows(terminal()));
        return ExitCode.OK;
    }

    private void checkAnimation(@Nullable CameraFormat format) {
        animationOptions.validate(commandLine());
        if (!animationOptions.hasKind()) {
            AnimationOptions.NAMES.stream()
                    .filter(commandLine().getParseResult()::hasMatchedOption)
                    .forEach(option ->
                            terminal().printMessage("warning: " + option + " has no effect without --animate"));
        } else if (format != CameraFormat.GLTF) {
            throw new ParameterException(commandLine(), "--animate needs an --export that ends in .gltf");
        } else if (animationOptions.animation().kind() == Animation.Kind.UNHINGE) {
            throw new ParameterException(
                    commandLine(),
                    "--animate unhinge does not move the camera; use turntable, views, history or dolly-zoom");
        }
    }

    private Camtrans camtransOf(ViewState state, Workspace workspace) {
        Sphere bounds = state.extentOf(workspace.assembly());
        return gate == null
                ? Camtrans.of(state.camera(), size.viewport(), bounds)
                : gate.pipeline(state.camera(), bounds);
    }

    private CameraShot shotOf(ViewState state, Workspace workspace) {
        return new CameraShot(
                camtransOf(state, workspace), state.up(), workspace.document().unit());
    }

    private void exportFlight(Workspace workspace, Export output) throws ExportException {
        Animation animation = animationOptions.animation();
        List<String> warnings = new ArrayList<>();
        output.cameraFlight(() -> {
            Flight flight = animationOptions.flight(workspace);
            animation.warning(flight).ifPresent(warnings::add);
            return new CameraTrack(
                    animation.states(workspace.state(), flight).stream()
                            .map(state -> shotOf(state, workspace))
                            .toList(),
                    animation.rate(),
                    workspace.state().up());
        });
        warnings.addAll(output.warnings());
        warnings.forEach(warning -> terminal().printMessage("warning: " + warning));
    }

    private void export(Workspace workspace, @Nullable CameraFormat format) throws ExportException {
        if (export != null && format != null) {
            saveOption.checkOutput(export, workspace);
            Export output = new Export(export, Progress.UNWATCHED);
            if (animationOptions.hasKind()) {
                exportFlight(workspace, output);
                return;
            }
            CameraShot shot = shotOf(workspace.state(), workspace);
            output.camera(shot, format);

            format.loss(shot).ifPresent(loss -> terminal().printMessage("warning: " + loss));
        }
    }
}
