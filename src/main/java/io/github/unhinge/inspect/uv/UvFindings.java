package io.github.unhinge.inspect.uv;

import io.github.unhinge.document.Instance;
import io.github.unhinge.document.PartNames;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.inspect.analysis.Finding;
import io.github.unhinge.text.NumberText;
import java.util.AbstractList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** The findings of the UV check. There may be a million, so each small one is made when it is asked for. */
public final class UvFindings extends AbstractList<Finding> {
    /** The event thread may outline a group of up to this many faces. */
    private static final int MAX_SMALL = 50;

    /** A finding is marked on no more instances than this. */
    private static final int MAX_PLACES = 50;

    /** A finding with a longer outline is marked by its box. */
    private static final int MAX_EDGES = 10_000;

    private final UvSurvey survey;
    private final List<FaultGroup> groups;
    private final Map<FaultGroup, Finding> large = new HashMap<>();

    UvFindings(UvSurvey survey) {
        this.survey = survey;
        groups = FaultGroup.of(survey);
        groups.stream().filter(group -> group.faces().length > MAX_SMALL).forEach(group -> {
            large.put(group, findingOf(group));
            group.uvBox();
        });
    }

    @Override
    public Finding get(int index) {
        return Objects.requireNonNullElseGet(large.get(groups.get(index)), () -> findingOf(groups.get(index)));
    }

    @Override
    public int size() {
        return groups.size();
    }

    public FaultGroup groupAt(int index) {
        return groups.get(index);
    }

    /** Its faces, with each instance counted. */
    long faceCount(FaultGroup group) {
        return (long) group.faces().length * survey.instancesOf(group.body()).size();
    }

    private Finding findingOf(FaultGroup group) {
        List<Instance> all = survey.instancesOf(group.body());
        List<Instance> marked = all.subList(0, Math.min(MAX_PLACES, all.size()));
        int[] outline = group.outline();
        int[] ends = (long) outline.length * marked.size() > 2 * MAX_EDGES ? new int[0] : outline;
        Box box = group.box();
        return new Finding(
                group.fault().kind(),
                marked.stream()
                        .map(each -> new Finding.Place(
                                each.worldFromBody().boxAround(box),
                                each,
                                IntStream.of(ends).mapToObj(each::position).toList()))
                        .toList(),
                units -> "of " + PartNames.known(all.get(0).part()) + ": " + NumberText.count(faceCount(group), "face"),
                "",
                false);
    }
}
