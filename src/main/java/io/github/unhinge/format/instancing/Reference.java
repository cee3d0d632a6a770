package io.github.unhinge.format.instancing;

import io.github.unhinge.document.NodeRole;
import io.github.unhinge.document.drafting.InheritedDashes;
import io.github.unhinge.geometry.Transform;
import io.github.unhinge.mesh.Rgb;
import java.util.function.UnaryOperator;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;

/**
 * One use of a prototype in another.
 *
 * @param formerParentFromPrototype where releases 1 and 2 put it
 * @param place where the file states it, for messages
 * @param colour the {@link Rgb} for geometry that has no colour of its own
 * @param dashes changes the line types that its content inherits
 */
public record Reference(
        Prototype prototype,
        Transform parentFromPrototype,
        Transform formerParentFromPrototype,
        String place,
        ReferenceNames names,
        int colour,
        NodeRole role,
        UnaryOperator<InheritedDashes> dashes) {
    /**
     * What a reference is called.
     *
     * @param node its name in the tree; if null, its contents join the enclosing node
     * @param part the name that its bodies are listed under; null to inherit it
     * @param use the name of this use, which a named reference's node takes in place of {@code node}
     */
    record ReferenceNames(
            @Nullable String node,
            @Nullable String part,
            @Nullable String use) {}

    /** An unnamed reference with the identity transform. Its prototype may be filled later. */
    public static Reference to(Prototype prototype, String place) {
        return new Reference(
                prototype,
                Transform.IDENTITY,
                Transform.IDENTITY,
                place,
                new ReferenceNames(null, null, null),
                Rgb.NONE,
                NodeRole.MATERIAL,
                UnaryOperator.identity());
    }

    public Reference at(Matrix4dc affine) {
        Transform both = Transform.of(affine);
        return new Reference(prototype, both, both, place, names, colour, role, dashes);
    }

    /** Says, after {@link #at}, that releases 1 and 2 put it elsewhere, so that their workspaces can follow it. */
    public Reference formerlyAt(Matrix4dc affine) {
        Transform former = affine.equals(parentFromPrototype.toJoml(), 0) ? parentFromPrototype : Transform.of(affine);
        return new Reference(prototype, parentFromPrototype, former, place, names, colour, role, dashes);
    }

    public Reference usedAs(@Nullable String use) {
        return with(new ReferenceNames(names.node(), names.part(), use));
    }

    /** Names it in the tree, and lists its bodies under that name. */
    public Reference named(@Nullable String both) {
        return with(new ReferenceNames(both, both, names.use()));
    }

    /** Names it in the tree alone. */
    public Reference labelled(@Nullable String label) {
        return with(new ReferenceNames(label, names.part(), names.use()));
    }

    Reference pointingTo(Prototype other) {
        return new Reference(other, parentFromPrototype, formerParentFromPrototype, place, names, colour, role, dashes);
    }

    public Reference coloured(int rgb) {
        return new Reference(
                prototype, parentFromPrototype, formerParentFromPrototype, place, names, rgb, role, dashes);
    }

    public Reference as(NodeRole other) {
        return new Reference(
                prototype, parentFromPrototype, formerParentFromPrototype, place, names, colour, other, dashes);
    }

    public Reference dashed(UnaryOperator<InheritedDashes> change) {
        return new Reference(
                prototype, parentFromPrototype, formerParentFromPrototype, place, names, colour, role, change);
    }

    private Reference with(ReferenceNames other) {
        return new Reference(
                prototype, parentFromPrototype, formerParentFromPrototype, place, other, colour, role, dashes);
    }
}
