package io.github.unhinge.inspect;

import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Document;
import io.github.unhinge.document.Instance;
import io.github.unhinge.document.PartFilter;
import io.github.unhinge.geometry.Plane;
import io.github.unhinge.inspect.feature.Features;
import io.github.unhinge.inspect.feature.UnreadFace;
import io.github.unhinge.inspect.health.Health;
import io.github.unhinge.inspect.hole.HoleGroup;
import io.github.unhinge.inspect.measure.MeasurementSolver;
import io.github.unhinge.inspect.section.Section;
import io.github.unhinge.inspect.solid.Solids;
import io.github.unhinge.task.Cache;
import io.github.unhinge.task.Lazy;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** A document, with the latest answers to the costly questions about it. Any thread may use it. */
public final class Inspector {
    /** Enough for the window's own view to stay while a preview and an export ask for others. */
    private static final int KEPT = 4;

    private record Cut(PartFilter shown, Plane plane) {}

    private static final class Answers {
        final Cache<PartFilter, List<Instance>> shown;
        final Cache<Cut, Section> sections;
        final Cache<Visibility, VisibleGeometry> geometries;
        final Lazy<Solids> solids;
        final Lazy<Health> health;
        final Map<Class<?>, Object> kept = new ConcurrentHashMap<>();
        final Features features = new Features();
        final MeasurementSolver solver;
        final Cache<PartFilter, List<HoleGroup>> holes;

        Answers(Assembly assembly) {
            solids = new Lazy<>(() -> new Solids(assembly.instances()));
            shown = new Cache<>(KEPT, filter -> assembly.instances(filter.in(assembly)));
            sections = new Cache<>(
                    KEPT, cut -> new Section(shown.get(cut.shown()), cut.plane(), assembly.caveats(), solids::get));
            geometries = new Cache<>(
                    KEPT,
                    visibility -> new VisibleGeometry(
                            assembly,
                            visibility,
                            shown.get(visibility.shown()),
                            plane -> sections.get(new Cut(visibility.shown(), plane))));
            solver = new MeasurementSolver(assembly, features);
            holes = new Cache<>(KEPT, filter -> HoleGroup.of(features, shown.get(filter)));

            health = new Lazy<>(() -> Health.of(assembly.instances(), solids.get()));
        }
    }

    private final Document document;
    private final Answers answers;

    public Inspector(Document document) {
        this(document, new Answers(document.assembly()));
    }

    private Inspector(Document document, Answers answers) {
        this.document = document;
        this.answers = answers;
    }

    /** An inspector of another document, which keeps the answers if that has the same assembly. */
    public Inspector of(Document other) {
        return other.assembly().equals(document.assembly()) ? new Inspector(other, answers) : new Inspector(other);
    }

    public Document document() {
        return document;
    }

    public VisibleGeometry visible(Visibility visibility) {
        return answers.geometries.get(visibility);
    }

    /** Those of some parts. The first call finds them, which is not for the event thread. */
    public List<HoleGroup> holes(PartFilter shown) {
        return answers.holes.get(shown);
    }

    /** The round concave faces of some parts that are in none of their holes. It is not for the event thread. */
    public List<UnreadFace> unreadFaces(PartFilter shown) {
        return answers.features.unread(answers.shown.get(shown));
    }

    public MeasurementSolver solver() {
        return answers.solver;
    }

    public Features features() {
        return answers.features;
    }

    /** Those of all the material. The first call sorts them, which is not for the event thread. */
    public Solids solids() {
        return answers.solids.get();
    }

    /** That of all the material. The first call checks it, which is not for the event thread. */
    public Health health() {
        return answers.health.get();
    }

    /** The one value of a type that an analysis derives from the assembly alone. It is made if it has not been yet. */
    public <T> T kept(Class<T> type, Supplier<T> maker) {
        Object known = answers.kept.get(type);
        T value = known == null ? maker.get() : type.cast(known);
        answers.kept.put(type, value);
        return value;
    }
}
