package io.github.unhinge.workspace.source;

import io.github.unhinge.document.Document;
import io.github.unhinge.inspect.Inspector;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The models that are open together, and the document that they make. It never changes. */
public record OpenModels(List<LoadedModel> all, Inspector inspector) {
    public static OpenModels of(List<LoadedModel> all) {
        return new OpenModels(List.of(), new Inspector(Document.EMPTY)).with(all);
    }

    /** Putting a large document together takes a while, unless it differs from this one only in what its unit is called. */
    public OpenModels with(List<LoadedModel> others) {
        return new OpenModels(
                List.copyOf(others),
                inspector.of(document()
                        .withModels(others.stream().map(LoadedModel::model).toList())));
    }

    /** With each model changed, or left as it is. */
    public OpenModels map(UnaryOperator<LoadedModel> change) {
        return with(all.stream().map(change).toList());
    }

    public Document document() {
        return inspector.document();
    }

    /** The first model's source, which identifies the workspace. */
    public ModelSource source() {
        return all.isEmpty() ? ModelSource.NONE : all.get(0).source();
    }

    public List<ModelLoader> loaders() {
        return all.stream().flatMap(each -> Stream.ofNullable(each.loader())).toList();
    }
}
