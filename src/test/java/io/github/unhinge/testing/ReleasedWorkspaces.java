package io.github.unhinge.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Body;
import io.github.unhinge.document.Instance;
import io.github.unhinge.document.Node;
import io.github.unhinge.document.PartFilter;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.history.HistoryEntry;
import io.github.unhinge.workspace.LoadedFile;
import io.github.unhinge.workspace.MovedModelException;
import io.github.unhinge.workspace.source.ModelOpener;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Compares a saved workspace with the JSON that an earlier release saved for the same work. */
public final class ReleasedWorkspaces {
    /** How version 1 chose parts: the names are the shown ones if it is isolating, and else the hidden ones. */
    private record NameSet(boolean isolating, Set<String> names) {
        NameSet after(JsonNode change) {
            Set<String> changed = new HashSet<>(names);
            change.path("remove").forEach(name -> changed.remove(name.asText()));
            change.path("add").forEach(name -> changed.add(name.asText()));
            return new NameSet(change.path("isolating").asBoolean(isolating), changed);
        }
    }

    private ReleasedWorkspaces() {}

    /** Every key has its value, but for the version and each entry's {@code parts}, which must show the same parts. */
    public static void assertKeeps(Path saved, JsonNode released)
            throws IOException, ModelException, MovedModelException {
        JsonNode actual = new ObjectMapper().readTree(saved.toFile());
        assertIncludes("", actual, released);
        JsonNode pictures = released.at("/display/pictures");
        if (!pictures.isEmpty()) {
            // Version 2's pictures are the first entry's, and no other entry changes them.
            assertIncludes("/history/0/pictures", actual.at("/history/0/pictures"), pictures);
            assertThat(actual.findValues("pictures")).hasSize(1);
        }
        if (released.path("version").asInt(1) == 1) {
            assertShowsTheSameParts(saved, released);
        }
    }

    private static void assertShowsTheSameParts(Path saved, JsonNode released)
            throws ModelException, MovedModelException {
        Set<String> names = new HashSet<>(Set.of("a part that no move names"));
        released.findValues("parts").forEach(change -> change.path("add").forEach(name -> names.add(name.asText())));
        Body body = new Body(Models.mesh(Models.cube()));
        Assembly assembly =
                new Assembly(names.stream().map(name -> Node.of(name, body)).toList());
        List<HistoryEntry> entries = LoadedFile.of(List.of(saved), null, ModelOpener.USUAL)
                .start(null, Randoms.PANE)
                .history()
                .entries();
        List<NameSet> sets = new ArrayList<>();
        for (JsonNode entry : released.path("history")) {
            NameSet before = sets.isEmpty()
                    ? new NameSet(false, Set.of())
                    : sets.get(entry.get("parent").asInt());
            NameSet set = before.after(entry.path("parts"));
            PartFilter filter = entries.get(sets.size()).state().inspection().parts();
            assertThat(assembly.instances(filter.in(assembly)))
                    .as("the parts that entry %d shows", sets.size())
                    .extracting(Instance::partName)
                    .containsExactlyElementsOf(names.stream()
                            .filter(name -> set.names().contains(name) == set.isolating())
                            .toList());
            sets.add(set);
        }
    }

    private static void assertIncludes(String place, JsonNode actual, JsonNode expected) {
        if (place.matches("/version|/display/pictures|/history/\\d+/parts")) {
            return;
        }
        assertThat(actual.getNodeType()).as(place).isEqualTo(expected.getNodeType());
        if (expected.isObject()) {
            expected.properties()
                    .forEach(field -> assertIncludes(
                            place + "/" + field.getKey(), actual.path(field.getKey()), field.getValue()));
        } else if (expected.isArray()) {
            assertThat(actual.size()).as(place + " size").isEqualTo(expected.size());
            for (int i = 0; i < expected.size(); i++) {
                assertIncludes(place + "/" + i, actual.get(i), expected.get(i));
            }
        } else {
            assertThat((Object) actual).as(place).isEqualTo(expected);
        }
    }
}
