package io.github.unhinge.workspace;

import io.github.unhinge.format.ModelException;
import io.github.unhinge.io.FileNames;
import io.github.unhinge.text.Quote;
import io.github.unhinge.workspace.json.StoredModel;
import io.github.unhinge.workspace.source.LoadedModel;
import io.github.unhinge.workspace.source.ModelOpener;
import io.github.unhinge.workspace.source.ModelSource;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Loads the models that a workspace file names, wherever they are now. */
final class StoredModelFinder {
    private final Path workspace;
    private final ModelOpener opener;
    private final List<String> notices;

    /** What the user should know about where a model was found is added to {@code notices}. */
    StoredModelFinder(Path workspace, ModelOpener opener, List<String> notices) {
        this.workspace = workspace;
        this.opener = opener;
        this.notices = notices;
    }

    /** The first model, without which the workspace does not open; empty if the workspace has none. */
    Optional<LoadedModel> first(StoredModel stored, @Nullable Path instead) throws ModelException, MovedModelException {
        String written = stored.file();
        Path file = instead != null || written == null
                ? instead
                : find(written).orElseThrow(() -> new MovedModelException(workspace, written));
        LoadedModel loaded = file != null
                ? LoadedModel.of(file, opener)
                : stored.sample() != null ? LoadedModel.of(stored.sample()) : null;
        return Optional.ofNullable(loaded).map(model -> model.with(stored.unit()));
    }

    /** One that cannot be read keeps its place, so that saving does not lose it. One that is already open is not read again. */
    List<LoadedModel> added(List<StoredModel> stored, List<LoadedModel> open) throws ModelException {
        List<LoadedModel> loaded = new ArrayList<>();
        for (StoredModel each : stored) {
            Path file = findOrExpect(Objects.requireNonNull(each.file()));
            loaded.add(open.stream()
                    .filter(model -> model.source().equals(ModelSource.of(file)))
                    .findFirst()
                    .orElseGet(() -> LoadedModel.orPlaceholder(file, opener))
                    .with(each.unit()));
        }
        return loaded;
    }

    private Path findOrExpect(String written) throws ModelException {
        try {
            return find(written).orElse(ModelPaths.expected(workspace, written));
        } catch (IOException | InvalidPathException noSuchPlace) {
            throw new ModelException(FileNames.text(workspace), Quote.of(written) + " is not the path of a model");
        }
    }

    private Optional<Path> find(String written) {
        return ModelPaths.resolve(workspace, written).or(() -> {
            Optional<Path> beside = ModelPaths.findBeside(workspace, written);
            beside.ifPresent(found -> notices.add(Quote.printable(FileNames.text(workspace) + ": its model is not at "
                    + written + ", so the " + FileNames.name(found) + " beside it is used")));
            return beside;
        });
    }
}
