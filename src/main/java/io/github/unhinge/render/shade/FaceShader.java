package io.github.unhinge.render.shade;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Frame;
import io.github.unhinge.camera.Vec4;
import io.github.unhinge.document.Body;
import io.github.unhinge.mesh.CornerAttributes;
import io.github.unhinge.mesh.CornerNormals;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.mesh.PackedNormal;
import io.github.unhinge.mesh.Polygons;
import io.github.unhinge.mesh.Rgb;
import io.github.unhinge.mesh.texture.TextureMap;
import io.github.unhinge.render.pipeline.ColourMapper;
import io.github.unhinge.render.pipeline.Distortion;
import io.github.unhinge.render.pipeline.PlacedMesh;
import io.github.unhinge.render.pipeline.Primitive;
import io.github.unhinge.render.pipeline.Projector;
import io.github.unhinge.render.pipeline.RenderLayer;
import io.github.unhinge.task.Lazy;
import io.github.unhinge.view.PaneView;
import io.github.unhinge.view.StageTransform;
import io.github.unhinge.view.style.Colouring;
import java.util.IdentityHashMap;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.jspecify.annotations.Nullable;

/** Says what each triangle of one placed mesh looks like in a layer. Both sides of a face are lit. Any thread may use it. */
public final class FaceShader {
    /** Beyond this many faces, those of a pixel or less are flat-shaded, which leaves a slight grain. */
    private static final int ALWAYS_SMOOTH_FACES = 200_000;

    final PlacedMesh placed;
    final Mesh mesh;
    final Projector projector;
    final ColourMapper ink;
    final Matrix3dc cameraFromNormal;
    /** In the mesh's coordinates. */
    final Vec4 eye;

    final @Nullable ZebraStripes zebra;
    final @Nullable Distortion distortion;
    /** Whether a face's corners blend their own colours. */
    final boolean blends;

    private final RenderLayer layer;
    private final Colouring colouring;
    private final IdentityHashMap<TextureMap, TextureSampler> samplers = new IdentityHashMap<>();
    private final boolean trueColours;
    private final boolean cutsOut;
    private final int contourColour;
    private final Lazy<CornerNormals> computedNormals = new Lazy<>(this::computeNormals);

    /** {@code projector} takes world coordinates. */
    public FaceShader(RenderLayer layer, PlacedMesh placed, Projector projector) {
        this.layer = layer;
        this.placed = placed;
        this.projector = projector.of(placed);
        mesh = placed.mesh();
        ink = layer.ink();
        colouring = layer.colouring();
        eye = placed.shownFromMesh().pullBack(layer.projection().eye());
        Frame frame = lightingCamera(layer.projection().view()).frame();
        cameraFromNormal = new Matrix3d(
                        frame.u().toJoml(), frame.v().toJoml(), frame.w().toJoml())
                .transpose()
                .mul(placed.shownFromMesh().forNormals().toJoml().get3x3(new Matrix3d()));
        zebra = colouring == Colouring.ZEBRA ? new ZebraStripes(layer.projection()) : null;
        distortion = layer.distortion();
        if (colouring == Colouring.FILE) {
            for (TextureMap map : mesh.attributes().textureMaps()) {
                layer.imageOf(map.texture()).ifPresent(image -> samplers.put(map, new TextureSampler(map, image)));
            }
        }
        cutsOut = samplers.values().stream().anyMatch(TextureSampler::cutsOut);
        blends = colouring == Colouring.FILE && mesh.attributes().hasColours();
        trueColours = layer.colours().hasTrueColours(placed);
        contourColour = layer.edges().hasContours(placed)
                ? layer.colours().lineColour(placed, placed.lineColour().orElse(placed.colour()))
                : Rgb.NONE;
    }

    /** Whether any of its textures makes holes. */
    public boolean cutsOut() {
        return cutsOut;
    }

    /** The {@link Rgb} in which its silhouette is traced, or none. */
    public int contourColour() {
        return contourColour;
    }

    /** At a stage of the pipeline, faces are lit as the camera sees them. */
    private static Camera lightingCamera(PaneView view) {
        StageTransform stageTransform = view.stageTransform();
        return stageTransform == null
                ? view.camera()
                : stageTransform.stage().camtrans().camera();
    }

    /** Whether a selected part is only tinted, since its faces show something that would otherwise be lost. */
    boolean tintsSelection() {
        return placed.selected() && (trueColours || colouring.isDiagnostic());
    }

    /** The texture of a face that has UVs. */
    @Nullable
    TextureSampler samplerOf(int face) {
        TextureMap map = mesh.attributes().textureMap(face);
        return colouring == Colouring.CHECKER ? Checker.replacing(map) : map == null ? null : samplers.get(map);
    }

    /** Whether any face may have a texture, so that its UVs matter. */
    boolean usesUvs() {
        return mesh.attributes().hasUvs() && (colouring == Colouring.CHECKER || !samplers.isEmpty());
    }

    /** The {@link Rgb} of a triangle where it has no texture. */
    int colourOf(int triangle, boolean seenFromBehind) {
        return switch (colouring) {
            case TOPOLOGY -> topologyColour(triangle);

            case ORIENTATION -> orientationColour(triangle, seenFromBehind).rgb();

            case CHECKER -> DiagnosticColour.NO_UV.rgb();
            case ZEBRA, DISTORTION -> Rgb.NONE;
            case FILE, PARTS, NONE ->
                tintsSelection()
                        ? mesh.elements().faceColours.get(mesh.triangles().faceOf(triangle))
                        : placed.colourOf(Primitive.TRIANGLE, triangle);
        };
    }

    /** Whether a colour is to be shown as it is. */
    boolean isTrue(int rgb) {
        return Rgb.isColour(rgb) && (trueColours || colouring.isDiagnostic());
    }

    /**
     * The {@link PackedNormal} at a triangle's corner, or none if the face's own will do.
     *
     * @param large whether the triangle is large enough on the screen for smooth shading to be worth working out
     */
    int normalAt(int triangle, int corner, boolean large) {
        CornerAttributes attributes = mesh.attributes();
        int authored = attributes.hasNormals()
                ? attributes.normal(mesh.triangles().faceCorner(triangle, corner))
                : PackedNormal.NONE;
        boolean computes = authored == PackedNormal.NONE
                && (large || zebra != null || mesh.faceCount() <= ALWAYS_SMOOTH_FACES)
                && mesh.faceCount() <= CornerNormals.MAX_FACES;
        return computes ? computedNormals.get().get(triangle, corner) : authored;
    }

    /** A level of detail may have faces turned over where the model has none. */
    private DiagnosticColour orientationColour(int triangle, boolean seenFromBehind) {
        if (placed.body() == null) {
            return DiagnosticColour.FRONT;
        }
        return seenFromBehind
                ? DiagnosticColour.BACK
                : Polygons.hasReversedNormals(mesh, mesh.triangles().faceOf(triangle))
                        ? DiagnosticColour.REVERSED_NORMALS
                        : DiagnosticColour.FRONT;
    }

    private int topologyColour(int triangle) {
        Body body = placed.body();
        return body == null || mesh.elements().isTessellation()
                ? Rgb.NONE
                : TopologyColours.of(body).ofFace(mesh.triangles().faceOf(triangle));
    }

    /** Stripes would show the errors of averaged normals, so an exact body gives its own. */
    private CornerNormals computeNormals() {
        Body body = placed.body();
        if (zebra != null && body != null && body.isExact()) {
            return body.exactNormals();
        }
        return mesh.smoothNormals(
                mesh.elements().isTessellation()
                        ? CornerNormals.FACET_CREASE
                        : layer.edges().shadedCrease(placed));
    }
}
