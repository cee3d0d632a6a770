package io.github.unhinge.document;

import io.github.unhinge.brep.ExactShape;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.mesh.detail.LevelsOfDetail;
import io.github.unhinge.mesh.detail.PointSample;
import io.github.unhinge.task.Lazy;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A mesh with its coarser copies. Any number of nodes may place one body. */
public final class Body {
    private final Mesh mesh;
    private final @Nullable ExactShape shape;
    private final Lazy<LevelsOfDetail> levels;
    private final Lazy<List<Mesh>> sample;

    public Body(Mesh mesh) {
        this(mesh, null);
    }

    public Body(Mesh mesh, @Nullable ExactShape shape) {
        this.shape = shape;
        this.mesh = mesh;
        levels = new Lazy<>(() -> new LevelsOfDetail(mesh));
        sample = new Lazy<>(() -> PointSample.suits(mesh) ? List.of(PointSample.of(mesh)) : List.of());
    }

    public Mesh mesh() {
        return mesh;
    }

    /** What the mesh was tessellated from, if it was. */
    public Optional<ExactShape> shape() {
        return Optional.ofNullable(shape);
    }

    public void buildLevels() {
        levels.get();
    }

    /** The coarser copies that can be had at once, from the finest down. */
    public List<Mesh> readyLevels() {
        return levels.ifReady().map(LevelsOfDetail::levels).orElseGet(sample::get);
    }
}
