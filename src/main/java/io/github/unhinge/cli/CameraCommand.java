package io.github.unhinge.cli;

import io.github.unhinge.camera.Camtrans;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.move.ScriptException;
import io.github.unhinge.workspace.LoadedFile;
import io.github.unhinge.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Path;

final class CameraCommand extends Command {

    private final Argument<Path> file = usage.optionalFile("a sphere of radius 1");
    private final Argument<Vec3> points =
            usage.repeated("--project", "X,Y,Z", Vec3.class, "A point to follow to its pixel.");
    private final SizeOption size = new SizeOption(usage);
    private final JsonOption jsonOption = new JsonOption(usage);
    private final MoveOptions moveOptions = new MoveOptions(usage);
    private final ModelOptions modelOptions = new ModelOptions(usage);
    private final SaveOption saveOption = new SaveOption(usage);

    CameraCommand(Terminal terminal) {
        super(terminal, "camera", "Prints the camera after the moves, with its matrices.");
    }

    @Override
    int run() throws ModelException, ScriptException, IOException {
        LoadedFile opening = file.isGiven() ? modelOptions.open(file.get(), terminal) : LoadedFile.empty();
        Workspace workspace = moveOptions.open(opening, size.viewport(), terminal);
        saveOption.save(workspace);
        Camtrans camtrans = Camtrans.of(
                workspace.state().camera(),
                size.viewport(),
                workspace.model().mesh().bounds().sphere());
        CameraReport report = new CameraReport(camtrans, points.all());
        if (jsonOption.isChosen()) {
            Json.write(terminal.out(), report::writeJson);
        } else {
            report.writeRows(terminal);
        }
        return OK;
    }
}
