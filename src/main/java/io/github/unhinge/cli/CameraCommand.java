package io.github.unhinge.cli;

import io.github.unhinge.camera.Camtrans;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.model.MeshBuilder;
import io.github.unhinge.move.ScriptException;
import io.github.unhinge.text.Numbers;
import io.github.unhinge.text.Quote;
import io.github.unhinge.workspace.Opening;
import io.github.unhinge.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "camera", description = "Prints the camera after the moves, with its matrices.")
final class CameraCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(
            paramLabel = "FILE",
            arity = "0..1",
            description = "The model or workspace. With none, a sphere of radius 1.")
    private @Nullable Path file;

    @Option(names = "--project", paramLabel = "X,Y,Z", description = "A point to follow to its pixel. May be repeated.")
    private List<Vec3> points = new ArrayList<>();

    @Mixin
    private SizeOption size = new SizeOption();

    @Mixin
    private JsonOption jsonOption = new JsonOption();

    @Mixin
    private MoveOptions moveOptions = new MoveOptions();

    @Mixin
    private ModelOptions modelOptions = new ModelOptions();

    @Mixin
    private SaveOption saveOption = new SaveOption();

    CameraCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    static Vec3 parsePoint(String text) {
        String[] xyz = text.split(",", -1);
        if (xyz.length != 3) {
            throw new IllegalArgumentException(Quote.of(text) + " is not a point such as 1,2,3");
        }
        Vec3 point = new Vec3(Numbers.parseTyped(xyz[0]), Numbers.parseTyped(xyz[1]), Numbers.parseTyped(xyz[2]));
        if (!MeshBuilder.accepts(point.x(), point.y(), point.z())) {
            throw new IllegalArgumentException(Quote.of(text) + " is beyond the limit of ±1e100");
        }
        return point;
    }

    @Override
    public Integer call() throws ModelException, ScriptException, IOException {
        Opening opening = file == null ? Opening.ofNothing() : modelOptions.open(file, terminal);
        Workspace workspace = moveOptions.open(opening, size.viewport(), terminal);
        saveOption.save(workspace);
        Camtrans camtrans = Camtrans.of(
                workspace.state().camera(),
                size.viewport(),
                workspace.model().mesh().bounds().sphere());
        CameraReport report = new CameraReport(camtrans, points);
        if (jsonOption.isChosen()) {
            Json.write(terminal.out(), report::writeJson);
        } else {
            report.writeRows(terminal);
        }
        return ExitCode.OK;
    }
}
