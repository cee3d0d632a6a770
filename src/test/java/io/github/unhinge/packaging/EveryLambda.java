package io.github.unhinge.packaging;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;

/** Lists the results of each kind of lambda and method reference. */
public final class EveryLambda extends AbstractList<String> implements Supplier<List<Object>> {
    @Override
    public List<Object> get() {
        long wide = size() + 40L;
        double half = size() / 2.0;
        List<Object> results = new ArrayList<>();
        DoubleUnaryOperator capturing = x -> x * half + wide + size();
        Function<Integer, String> ownPrivate = this::twice;
        Supplier<String> inherited = super::toString;
        BiFunction<String, Integer, Character> unbound = String::charAt;
        ToIntFunction<List<String>> ofInterface = List::size;
        Function<String, StringBuilder> constructor = StringBuilder::new;
        IntFunction<int[]> array = int[]::new;
        IntToLongFunction widened = Math::abs;
        ToDoubleFunction<String> unboxed = Integer::valueOf;
        Function<Character, String> letter = Integer::toHexString;
        Consumer<Object> resultDropped = results::add;
        LongConsumer wideResultDropped = Math::negateExact;
        Supplier<String> serializable = (Supplier<String> & Serializable) () -> "left to Java";
        resultDropped.accept("dropped");
        wideResultDropped.accept(1);
        results.addAll(Arrays.asList(
                capturing.applyAsDouble(3),
                ownPrivate.apply(4),
                inherited.get(),
                unbound.apply("abc", 1),
                ofInterface.applyAsInt(this),
                constructor.apply("made").toString(),
                array.apply(5).length,
                widened.applyAsLong(-6),
                unboxed.applyAsDouble("7"),
                letter.apply('A'),
                serializable.get(),
                constant().equals(constant()),
                ofInterface.getClass().isHidden()));
        return results;
    }

    @Override
    public String get(int index) {
        return "item";
    }

    @Override
    public int size() {
        return 1;
    }

    private String twice(int number) {
        return get(0) + 2 * number;
    }

    private static Runnable constant() {
        return () -> {};
    }
}
