package io.github.unhinge.inspect.analysis;

import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Instance;
import io.github.unhinge.document.NodeRole;
import io.github.unhinge.document.PartNames;
import io.github.unhinge.inspect.Inspector;
import io.github.unhinge.inspect.solid.InstanceIndex;
import io.github.unhinge.inspect.solid.Solid;
import io.github.unhinge.inspect.solid.Solids;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.text.Quote;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The result of an analysis that judges a model's solids. */
public interface CheckResult extends Analysis.Result {
    /** The findings for programs, by their keys in JSON. */
    Map<String, @Nullable Object> figures();

    /** Whether the model fails. */
    boolean isDefective();

    /** A model's solids. Refuses one with no faces, or too many. */
    static Solids solidsOf(Inspector model) {
        InstanceIndex.checkSize(model.document().assembly().material());
        Solids solids = model.solids();
        if (solids.all().isEmpty()) {
            throw new RefusedException("the model has no faces to check");
        }
        return solids;
    }

    /** Says which parts no check includes, since they may be on show all the same. */
    static List<String> notesOnLeftOut(Assembly assembly) {
        List<Instance> hidden = assembly.instances().stream()
                .filter(each -> each.part().node().role() == NodeRole.AUXILIARY)
                .toList();
        return hidden.isEmpty()
                ? List.of()
                : List.of("parts that the file hides are not checked, even when shown: "
                        + Quote.of(PartNames.known(hidden.get(0).part()))
                        + NumberText.andMore(hidden.size() - 1));
    }

    /** What the figures of some solids were measured on, such as "on facets". */
    static String basisOf(Solids solids) {
        return solids.areAllExact()
                ? "on exact surfaces"
                : solids.all().stream().anyMatch(Solid::isExact) ? "partly on facets" : "on facets";
    }
}
