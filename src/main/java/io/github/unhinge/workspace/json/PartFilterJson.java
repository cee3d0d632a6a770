package io.github.unhinge.workspace.json;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.unhinge.document.PartFilter;
import io.github.unhinge.text.Keywords;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A part filter as a JSON object: the rules that it adds to the one before it, or a {@code start} and all its rules. */
final class PartFilterJson {
    private PartFilterJson() {}

    static void write(ObjectNode json, PartFilter before, PartFilter now) {
        Optional<List<PartFilter.Rule>> added = now.rulesAfter(before);
        if (added.isEmpty()) {
            json.put("start", Keywords.of(now.start()));
        }
        ArrayNode rules = json.putArray("rules");
        for (PartFilter.Rule rule : added.orElseGet(now::rules)) {
            rule.names().forEach(rules.addObject().putArray(rule.includes() ? "include" : "exclude")::add);
        }
    }

    static PartFilter read(JsonField json, PartFilter before) {
        PartFilter filter =
                json.get("start").orElse(before, word -> PartFilter.of(word.asKeyword(PartFilter.Start.class)));
        for (JsonField rule : json.get("rules").asObjects()) {
            boolean includes = !rule.get("include").isMissing();
            filter = filter.with(rule.get(includes ? "include" : "exclude").asTexts(), includes);
        }
        return filter;
    }

    /**
     * Version 1 has one set of names, which are the shown parts if {@code isolating} and else the hidden ones, and stores
     * the names that each entry adds and removes.
     */
    static PartFilter readVersion1(JsonField change, PartFilter before) {
        boolean isolating = change.get("isolating").asBoolean();
        List<String> added = change.get("add").asTexts();
        List<String> removed = change.get("remove").asTexts();
        boolean wasIsolating = before.start() == PartFilter.Start.NONE;
        if (isolating == wasIsolating) {
            return withAny(withAny(before, removed, !isolating), added, isolating);
        }
        Set<String> names = new LinkedHashSet<>();
        before.rules()
                .forEach(rule -> rule.names().forEach(rule.includes() == wasIsolating ? names::add : names::remove));
        removed.forEach(names::remove);
        names.addAll(added);
        return withAny(isolating ? PartFilter.NONE : PartFilter.AS_IN_FILE, List.copyOf(names), isolating);
    }

    private static PartFilter withAny(PartFilter filter, List<String> names, boolean included) {
        return names.isEmpty() ? filter : filter.with(names, included);
    }
}
