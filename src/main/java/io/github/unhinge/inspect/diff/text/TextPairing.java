package io.github.unhinge.inspect.diff.text;

import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.drafting.DrawnText;
import io.github.unhinge.document.drafting.LetterRun;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.mesh.search.BoxIndex;
import io.github.unhinge.task.Progress;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Pairs the texts of two revisions of a drawing: first those with the same words in the same place, then those in the same
 * place, then those with the same words, and last those that overlap. What is left was added or removed.
 */
public final class TextPairing {
    /** Unless a tolerance is stated, a text that has moved by less than this fraction of its height is where it was. */
    private static final double STILL = 0.01;

    /** At most this many texts with the same words are searched for the nearest. */
    private static final int MAX_TRIED = 200;

    /** One use of a text. It has no {@code equals}, since a drawing may have the same text twice in one place. */
    private static final class PlacedText {
        final DrawnText text;
        final Box box;
        boolean paired;

        PlacedText(DrawnText text) {
            this.text = text;
            box = text.box();
        }

        double distanceTo(PlacedText other) {
            return text.anchor().distanceTo(other.text.anchor());
        }
    }

    private final @Nullable Double tolerance;
    private final List<PlacedText> olds;
    private final List<PlacedText> news;
    private final List<TextChange> changes = new ArrayList<>();

    private TextPairing(Assembly old, Assembly now, @Nullable Double tolerance) {
        this.tolerance = tolerance;
        olds = textsOf(old);
        news = textsOf(now);
    }

    /** The changes by kind, and within a kind in the order of their files. */
    public static List<TextChange> changes(Assembly old, Assembly now, @Nullable Double tolerance) {
        TextPairing pairing = new TextPairing(old, now, tolerance);
        pairing.pairInPlace(true);
        pairing.pairInPlace(false);
        pairing.pairByWords();
        pairing.pairOverlapping();
        unpaired(pairing.olds)
                .forEach(was -> pairing.changes.add(
                        new TextChange(TextChange.Kind.REMOVED, was.text.words(), null, 0, was.box)));
        unpaired(pairing.news)
                .forEach(is ->
                        pairing.changes.add(new TextChange(TextChange.Kind.ADDED, null, is.text.words(), 0, is.box)));
        pairing.changes.sort(Comparator.comparing(TextChange::kind));
        return List.copyOf(pairing.changes);
    }

    private static List<PlacedText> textsOf(Assembly assembly) {
        return assembly.shownAtFirst().stream()
                .flatMap(instance -> Stream.ofNullable(instance.body().drafting())
                        .flatMap(drafting -> drafting.texts().stream())
                        .map(text -> new PlacedText(text.transformed(instance.worldFromBody()))))
                .toList();
    }

    private static List<PlacedText> unpaired(List<PlacedText> texts) {
        return texts.stream().filter(each -> !each.paired).toList();
    }

    private double slackOf(PlacedText placed) {
        return Math.max(STILL * placed.text.height(), tolerance == null ? 0 : tolerance);
    }

    private void pairInPlace(boolean sameWords) {
        List<PlacedText> left = unpaired(olds);
        if (left.isEmpty()) {
            return;
        }
        BoxIndex<PlacedText> anchors = BoxIndex.of(left, was -> Box.of(was.text.anchor()));
        for (PlacedText is : unpaired(news)) {
            pairWithNearest(
                    is,
                    anchors.touching(Box.of(is.text.anchor()).grown(slackOf(is))).stream()
                            .filter(was -> was.text.words().equals(is.text.words()) == sameWords));
        }
    }

    private void pairByWords() {
        Map<String, Set<PlacedText>> byWords = unpaired(olds).stream()
                .collect(Collectors.groupingBy(was -> was.text.words(), Collectors.toCollection(LinkedHashSet::new)));
        for (PlacedText is : unpaired(news)) {
            Set<PlacedText> same = byWords.getOrDefault(is.text.words(), Set.of());
            pairWithNearest(is, same.stream().limit(MAX_TRIED)).ifPresent(same::remove);
        }
    }

    private void pairOverlapping() {
        List<PlacedText> left = unpaired(olds);
        if (left.isEmpty()) {
            return;
        }
        BoxIndex<PlacedText> boxes = BoxIndex.of(left, was -> was.box);
        unpaired(news).forEach(is -> pairWithNearest(is, boxes.touching(is.box).stream()));
    }

    private Optional<PlacedText> pairWithNearest(PlacedText is, Stream<PlacedText> candidates) {
        Progress.stopIfCancelled();
        Optional<PlacedText> nearest =
                candidates.filter(was -> !was.paired).min(Comparator.comparingDouble(is::distanceTo));
        nearest.ifPresent(was -> pair(was, is));
        return nearest;
    }

    private void pair(PlacedText was, PlacedText is) {
        was.paired = true;
        is.paired = true;
        double slack = slackOf(is);
        double moved = was.distanceTo(is) > slack ? was.distanceTo(is) : 0;
        LetterRun before = was.text.runs().get(0);
        LetterRun after = is.text.runs().get(0);
        boolean reworded = !was.text.words().equals(is.text.words());
        if (reworded
                || moved > 0
                || before.up().distanceTo(after.up()) > slack
                || before.along().distanceTo(after.along()) > slack) {
            changes.add(new TextChange(
                    reworded ? TextChange.Kind.REWORDED : TextChange.Kind.MOVED,
                    was.text.words(),
                    is.text.words(),
                    moved,
                    is.box));
        }
    }
}
