package io.github.unhinge.workspace.source;

import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.document.Model;
import io.github.unhinge.document.Node;
import io.github.unhinge.document.UnitChoice;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.io.FileNames;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A model with where it came from.
 *
 * @param loader reloads and watches its file; null if it is not from a file
 */
public record LoadedModel(
        Model model, ModelSource source, @Nullable ModelLoader loader) {
    public static LoadedModel of(Path file, ModelOpener opener) throws ModelException {
        ModelLoader loader = new ModelLoader(file, opener.quality(), opener.scope());
        return new LoadedModel(loader.load(opener.progress(), opener.preview()), ModelSource.of(file), loader);
    }

    public static LoadedModel of(Sample sample) throws ModelException {
        return new LoadedModel(sample.read(), new ModelSource(null, sample), null);
    }

    /** An empty model that keeps the place of one which cannot be read, and is replaced once its file can be. */
    public static LoadedModel orPlaceholder(Path file, ModelOpener opener) {
        ModelLoader loader = new ModelLoader(file, opener.quality(), opener.scope());
        Model model;
        try {
            model = loader.load(opener.progress());
        } catch (ModelException unreadable) {
            String warning = "an added model cannot be read: " + unreadable.getMessage();
            model = new Model(
                    "",
                    Node.group(FileNames.name(file), List.of()),
                    UpAxis.Y,
                    null,
                    null,
                    UnitChoice.NONE,
                    List.of(warning),
                    warning,
                    List.of());
        }
        return new LoadedModel(model, ModelSource.of(file), loader);
    }

    public boolean isPlaceholder() {
        return model.format().isEmpty();
    }

    public LoadedModel with(Model other) {
        return new LoadedModel(other, source, loader);
    }

    public LoadedModel with(UnitChoice choice) {
        return with(model.with(choice));
    }
}
