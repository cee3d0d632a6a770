package io.github.unhinge.format.dxf.dimension;

import static io.github.unhinge.format.dxf.dimension.DimensionStyle.DimensionVariable.DIMASZ;
import static io.github.unhinge.format.dxf.dimension.DimensionStyle.DimensionVariable.DIMBLK;
import static io.github.unhinge.format.dxf.dimension.DimensionStyle.DimensionVariable.DIMCLRD;
import static io.github.unhinge.format.dxf.dimension.DimensionStyle.DimensionVariable.DIMCLRE;
import static io.github.unhinge.format.dxf.dimension.DimensionStyle.DimensionVariable.DIMCLRT;
import static io.github.unhinge.format.dxf.dimension.DimensionStyle.DimensionVariable.DIMEXE;
import static io.github.unhinge.format.dxf.dimension.DimensionStyle.DimensionVariable.DIMEXO;
import static io.github.unhinge.format.dxf.dimension.DimensionStyle.DimensionVariable.DIMGAP;
import static io.github.unhinge.format.dxf.dimension.DimensionStyle.DimensionVariable.DIMSE1;
import static io.github.unhinge.format.dxf.dimension.DimensionStyle.DimensionVariable.DIMSE2;
import static io.github.unhinge.format.dxf.dimension.DimensionStyle.DimensionVariable.DIMTAD;
import static io.github.unhinge.format.dxf.dimension.DimensionStyle.DimensionVariable.DIMTIH;
import static io.github.unhinge.format.dxf.dimension.DimensionStyle.DimensionVariable.DIMTSZ;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.format.dxf.record.DxfAxes;
import io.github.unhinge.format.dxf.record.DxfRecord;
import io.github.unhinge.format.dxf.record.DxfType;
import io.github.unhinge.format.dxf.text.DxfSketch;
import io.github.unhinge.format.dxf.text.TypesetText;
import io.github.unhinge.format.dxf.text.Typesetter;
import io.github.unhinge.geometry.Triangle;
import io.github.unhinge.mesh.Rgb;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.regex.Matcher;
import java.util.stream.IntStream;

/**
 * Draws a DIMENSION. Its block holds the picture that its writer made; where there is none, one is made from its points
 * and its style. All points here are in the world.
 */
public final class DxfDimension {
    private static final int WORDING = 1;
    private static final int TEXT_POINT = 11;
    private static final int BLOCK_OFFSET = 12;
    private static final int FIRST = 13;
    private static final int SECOND = 14;
    private static final int THIRD = 15;
    private static final int ARC_POINT = 16;
    private static final int ROTATION = 50;
    private static final int TEXT_ROTATION = 53;
    private static final int ARROW_BLOCK = 342;

    private static final int KIND_BITS = 15;
    private static final int ALONG_X = 64;
    private static final double ARC_STEP = 3;

    private final DxfRecord entity;
    private final DxfSketch sketch;
    private final DimensionStyle style;
    private final DimensionValueText figure;
    private final DxfAxes axes;
    private final Vec3 normal;
    private final Arrowhead arrow;

    private DxfDimension(DxfRecord entity, DxfSketch sketch) {
        this.entity = entity;
        this.sketch = sketch;
        style = new DimensionStyle(entity, sketch.tables());
        figure = new DimensionValueText(style);
        axes = DxfAxes.of(entity);
        normal = axes.toWorld(Vec3.Z);
        String block = style.arrowBlock(ARROW_BLOCK);
        arrow = style.isOn(DIMTSZ)
                ? new Arrowhead(Arrowhead.TICK, 2 * style.size(DIMTSZ), normal, style.colour(DIMCLRD))
                : new Arrowhead(
                        block.isEmpty() ? style.text(DIMBLK).strip() : block,
                        style.size(DIMASZ),
                        normal,
                        style.colour(DIMCLRD));
    }

    public static void draw(DxfRecord entity, DxfSketch sketch) {
        DxfAxes axes = DxfAxes.of(entity);
        Vec3 offset = axes.toWorld(entity.direction(BLOCK_OFFSET));
        if (!sketch.block(entity.name(), axes.placed(offset, new Vec3(1, 1, 1)), Rgb.NONE)) {
            new DxfDimension(entity, sketch).generate();
        }
    }

    private void generate() {
        int flags = (int) entity.numberOrZero(DxfRecord.FLAGS);
        int kind = entity.type() == DxfType.ARC_DIMENSION ? 5 : flags & KIND_BITS;
        if (entity.type() == DxfType.JOGGED_DIMENSION || !entity.has(kind == 3 || kind == 4 ? THIRD : FIRST)) {
            sketch.spoil();
            return;
        }
        switch (kind) {
            case 0 -> linear(axes.rotated(entity.number(ROTATION, 0)).toWorld(Vec3.X));
            case 1 -> linear(point(SECOND).minus(point(FIRST)).unitOrZero());
            case 2 -> betweenLines();
            case 3 -> radial(true);
            case 4 -> radial(false);
            case 5 -> aboutVertex();
            case 6 -> ordinate(axes.toWorld((flags & ALONG_X) != 0 ? Vec3.X : Vec3.Y));
            default -> sketch.spoil();
        }
    }

    private Vec3 point(int code) {
        return entity.pointOrOrigin(code);
    }

    private void linear(Vec3 along) {
        Vec3 through = point(DxfRecord.X);
        Vec3 from = through.plus(point(FIRST).minus(through).dot(along), along);
        Vec3 to = through.plus(point(SECOND).minus(through).dot(along), along);
        extension(point(FIRST), from, DIMSE1);
        extension(point(SECOND), to, DIMSE2);
        Vec3 forward = to.minus(from).unitOrZero();
        // Arrows that do not fit between the extension lines stand outside them.
        boolean inside = from.distanceTo(to) >= 2 * arrow.size();
        double tail = inside ? 0 : 2 * arrow.size();
        arrow.draw(sketch, from, inside ? forward.negated() : forward);
        arrow.draw(sketch, to, inside ? forward : forward.negated());
        labelled(
                List.of(from.plus(-tail, forward), to.plus(tail, forward)),
                figure.length("", from.distanceTo(to)),
                from.plus(to).times(0.5),
                along);
    }

    private void radial(boolean isDiameter) {
        Vec3 start = point(DxfRecord.X);
        Vec3 rim = point(THIRD);
        Vec3 outward = rim.minus(start).unitOrZero();
        double length = start.distanceTo(rim);
        double reach = statedTextPoint().map(at -> at.minus(start).dot(outward)).orElse(length / 2);
        boolean outside = reach > length;
        arrow.draw(sketch, rim, outside && !isDiameter ? outward.negated() : outward);
        if (isDiameter) {
            arrow.draw(sketch, start, outward.negated());
        }
        labelled(
                List.of(
                        outside && !isDiameter ? rim : start.plus(Math.min(0, reach), outward),
                        start.plus(Math.max(length, reach), outward)),
                figure.length(isDiameter ? "⌀" : "R", length),
                start.plus(reach, outward),
                outward);
    }

    /** Of the four angles between two lines, the one that its arc's point lies in. */
    private void betweenLines() {
        Vec3 one = point(SECOND).minus(point(FIRST)).unitOrZero();
        Vec3 other = point(DxfRecord.X).minus(point(THIRD)).unitOrZero();
        double sine = one.cross(other).dot(normal);
        Vec3 vertex =
                point(FIRST).plus(point(THIRD).minus(point(FIRST)).cross(other).dot(normal) / sine, one);
        Vec3 onArc = axes.toWorld(point(ARC_POINT)).minus(vertex);
        Vec3 first = one.times(Math.signum(onArc.cross(other).dot(normal) / sine));
        Vec3 second = other.times(Math.signum(one.cross(onArc).dot(normal) / sine));
        double radius = onArc.length();
        extension(
                Triangle.nearestOn(point(FIRST), point(SECOND), vertex.plus(radius, first)),
                vertex.plus(radius, first),
                DIMSE1);
        extension(
                Triangle.nearestOn(point(THIRD), point(DxfRecord.X), vertex.plus(radius, second)),
                vertex.plus(radius, second),
                DIMSE2);
        double sweep = angular(vertex, first, second, onArc, figure::angle);
        if (!(sweep > 0)) {
            sketch.spoil();
        }
    }

    private void aboutVertex() {
        Vec3 vertex = point(THIRD);
        Vec3 onArc = point(DxfRecord.X).minus(vertex);
        Vec3 first = point(FIRST).minus(vertex).unitOrZero();
        Vec3 second = point(SECOND).minus(vertex).unitOrZero();
        extension(point(FIRST), vertex.plus(onArc.length(), first), DIMSE1);
        extension(point(SECOND), vertex.plus(onArc.length(), second), DIMSE2);
        double radius = point(FIRST).distanceTo(vertex);
        angular(
                vertex,
                first,
                second,
                onArc,
                entity.type() == DxfType.ARC_DIMENSION
                        ? degrees -> figure.length("⌒", Math.toRadians(degrees) * radius)
                        : figure::angle);
    }

    /** Draws the arc between two directions that passes an offset from the vertex, and returns its angle. */
    private double angular(Vec3 vertex, Vec3 one, Vec3 other, Vec3 onArc, DoubleFunction<String> wording) {
        boolean forward = turn(one, onArc) <= turn(one, other);
        Vec3 start = (forward ? one : other).times(onArc.length());
        double sweep = forward ? turn(one, other) : turn(other, one);
        DoubleFunction<Vec3> radial =
                degrees -> start.times(DxfAxes.cos(degrees)).plus(DxfAxes.sin(degrees), normal.cross(start));
        int chords = (int) Math.max(1, Math.ceil(sweep / ARC_STEP));
        // An arrow lies along the chord that is as long as it is.
        double lean = Math.min(sweep / 2, Math.toDegrees(arrow.size() / start.length()));
        arrow.draw(sketch, vertex.plus(start), start.minus(radial.apply(lean)));
        arrow.draw(sketch, vertex.plus(radial.apply(sweep)), radial.apply(sweep).minus(radial.apply(sweep - lean)));
        labelled(
                IntStream.rangeClosed(0, chords)
                        .mapToObj(i -> vertex.plus(radial.apply(sweep * i / chords)))
                        .toList(),
                wording.apply(sweep),
                vertex.plus(radial.apply(sweep / 2)),
                normal.cross(radial.apply(sweep / 2)).unitOrZero());
        return sweep;
    }

    /** A leader from the feature, with a jog where its end is to one side. */
    private void ordinate(Vec3 measured) {
        Vec3 feature = point(FIRST);
        Vec3 end = point(SECOND);
        Vec3 square = normal.cross(measured);
        Vec3 out = end.minus(feature).dot(square) < 0 ? square.negated() : square;
        double length = end.minus(feature).dot(out);
        double leg = Math.min(2 * arrow.size(), length / 3);
        sketch.line(
                List.of(
                        feature.plus(Math.min(leg, style.size(DIMEXO)), out),
                        feature.plus(length - 2 * leg, out),
                        end.plus(-leg, out),
                        end),
                style.colour(DIMCLRE));
        TypesetText text = typeset(
                figure.length("", Math.abs(feature.minus(point(DxfRecord.X)).dot(measured))));
        Vec3 x = readable(out);
        Vec3 middle = statedTextPoint().orElse(end.plus(text.width() / 2 + style.size(DIMGAP), out));
        sketch.write(text, middle, x, normal.cross(x), style.colour(DIMCLRT));
    }

    private void extension(Vec3 from, Vec3 to, DimensionStyle.DimensionVariable suppressor) {
        Vec3 out = to.minus(from).unitOrZero();
        if (!style.isOn(suppressor) && !out.equals(Vec3.ZERO)) {
            sketch.line(
                    List.of(
                            from.plus(Math.min(from.distanceTo(to), style.size(DIMEXO)), out),
                            to.plus(style.size(DIMEXE), out)),
                    style.colour(DIMCLRE));
        }
    }

    /** Draws a dimension line with its text, and leaves a gap where the text lies on it. */
    private void labelled(List<Vec3> line, String measured, Vec3 middle, Vec3 along) {
        TypesetText text = typeset(measured);
        double gap = style.size(DIMGAP);
        Vec3 x = entity.numberOrZero(TEXT_ROTATION) != 0 || style.isOn(DIMTIH)
                ? axes.rotated(entity.numberOrZero(TEXT_ROTATION)).toWorld(Vec3.X)
                : readable(along);
        Vec3 y = normal.cross(x);
        boolean above = style.isOn(DIMTAD) && Math.abs(x.dot(along)) > 0.99;
        Vec3 centre = statedTextPoint().orElse(above ? middle.plus(gap + text.height() / 2, y) : middle);
        sketch.write(text, centre, x, y, style.colour(DIMCLRT));
        double halfWidth = text.runs().isEmpty() ? 0 : text.width() / 2 + gap;
        double halfHeight = text.height() / 2 + gap / 2;
        for (int i = 1; i < line.size(); i++) {
            Vec3 from = line.get(i - 1);
            Vec3 step = line.get(i).minus(from);
            double[] inX = within(from.minus(centre).dot(x), step.dot(x), halfWidth);
            double[] inY = within(from.minus(centre).dot(y), step.dot(y), halfHeight);
            double enters = Math.max(inX[0], inY[0]);
            double leaves = Math.min(inX[1], inY[1]);
            double[] ends = enters < leaves ? new double[] {0, enters, leaves, 1} : new double[] {0, 1};
            for (int end = 0; end < ends.length; end += 2) {
                if (ends[end] < ends[end + 1]) {
                    sketch.line(
                            List.of(from.plus(ends[end], step), from.plus(ends[end + 1], step)), style.colour(DIMCLRD));
                }
            }
        }
    }

    /** The fractions of a step between which a coordinate is within a distance of zero. */
    private static double[] within(double start, double step, double half) {
        double one = (-half - start) / step;
        double other = (half - start) / step;
        return new double[] {Math.max(0, Math.min(one, other)), Math.min(1, Math.max(one, other))};
    }

    /** The entity's own wording may replace the figure, or hold it as {@code <>}. A space means no text. */
    private TypesetText typeset(String measured) {
        String wording = entity.text(WORDING);
        TypesetText text = Typesetter.unwrapped(sketch.font(), style.letters(), 0.5)
                .setMultiline("\\A1;" + worded(wording, measured))
                .attachedAt(0.5, 0.5);
        // A negative gap marks a basic dimension.
        return style.get(DIMGAP) < 0 ? text.framed(style.size(DIMGAP)) : text;
    }

    /** Some writers put the sign of a radius or a diameter before {@code <>}, though the figure has one. It is not said twice. */
    private static String worded(String wording, String measured) {
        String sign = measured.startsWith("R")
                ? "R"
                : measured.startsWith("⌀") ? "(?:%%[cC]|[⌀∅Øø]|\\\\U\\+(?:2300|2205|00[DdFf]8))" : "";
        String signed = sign.isEmpty()
                ? wording
                : wording.replaceAll("(" + sign + ")<>", "$1" + Matcher.quoteReplacement(measured.substring(1)));
        return wording.isEmpty() ? measured : signed.replace("<>", measured);
    }

    /** Writers that leave the text's place to the reader put the origin there. */
    private Optional<Vec3> statedTextPoint() {
        return Optional.of(point(TEXT_POINT))
                .filter(at -> at.x() != 0 || at.y() != 0)
                .map(axes::toWorld);
    }

    /** Of a line's two directions, the one in which text reads from the bottom or the right of the sheet. */
    private Vec3 readable(Vec3 along) {
        double level = along.dot(axes.toWorld(Vec3.X));
        double sense = Math.abs(level) > 1e-6 ? level : along.dot(axes.toWorld(Vec3.Y));
        return along.equals(Vec3.ZERO) ? axes.toWorld(Vec3.X) : sense < 0 ? along.negated() : along;
    }

    /** Anticlockwise, in degrees from 0 to 360. */
    private double turn(Vec3 from, Vec3 to) {
        return (Math.toDegrees(StrictMath.atan2(from.cross(to).dot(normal), from.dot(to))) + 360) % 360;
    }
}
