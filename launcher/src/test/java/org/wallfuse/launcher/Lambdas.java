package org.wallfuse.launcher;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/** Lambdas of every kind, and what each gives. */
public final class Lambdas implements Supplier<List<Object>> {
  private final int offset = Integer.parseInt("7");

  interface Scale {
    double factor();

    default DoubleUnaryOperator times(long more) {
      return value -> value * factor() + more;
    }
  }

  @Override
  public List<Object> get() {
    List<Object> results = new ArrayList<>(conversions());
    results.addAll(captures(3L, 0.25, 'x'));
    results.addAll(targets());
    results.add(Stream.of(capturesNothing(), capturesNothing()).distinct().count());
    results.add(wrongArgument());
    Runnable serializable = (Runnable & Serializable) () -> {};
    results.add(serializable instanceof Serializable);
    return results;
  }

  private static List<Object> conversions() {
    IntToDoubleFunction widensArgument = Math::sqrt;
    ToDoubleFunction<String> widensResult = String::length;
    Function<String, Object> boxesResult = String::length;
    IntFunction<String> boxesArgument = Lambdas::kind;
    Function<Integer, Double> unboxesArgument = Math::cbrt;
    ToLongFunction<List<Integer>> unboxesResult = Lambdas::first;
    Function<Character, Double> widensCharacter = Math::sqrt;
    Predicate<Boolean> unboxesBoolean = Lambdas::not;
    AtomicLong sum = new AtomicLong();
    LongConsumer dropsResult = sum::addAndGet;
    dropsResult.accept(5);
    return List.of(
        widensArgument.applyAsDouble(2),
        widensResult.applyAsDouble("abc"),
        boxesResult.apply("abcd"),
        boxesArgument.apply(1),
        unboxesArgument.apply(27),
        unboxesResult.applyAsLong(List.of(-4)),
        widensCharacter.apply('d'),
        unboxesBoolean.test(true),
        sum.get());
  }

  private List<Object> captures(long wide, double wider, char narrow) {
    int[] array = {1, 2};
    IntFunction<String> all = place -> wide + " " + wider + " " + narrow + array[place] + offset;
    IntFunction<IntUnaryOperator> nested = outer -> inner -> outer - inner;
    Scale half = () -> 0.5;
    return List.of(all.apply(1), nested.apply(9).applyAsInt(4), half.times(2).applyAsDouble(3));
  }

  private List<Object> targets() {
    IntUnaryOperator privateMethod = this::shift;
    Function<String, BigDecimal> constructor = BigDecimal::new;
    ToLongFunction<List<?>> ofInterface = List::size;
    Function<String, List<String>> staticOfInterface = List::of;
    Function<int[], int[]> ofArray = int[]::clone;
    return List.of(
        privateMethod.applyAsInt(1),
        constructor.apply("1.50"),
        ofInterface.applyAsLong(List.of(1, 2)),
        staticOfInterface.apply("one"),
        ofArray.apply(new int[] {6})[0],
        Stream.of("a", "b").toArray(String[]::new).length);
  }

  @SuppressWarnings("unchecked") // The wrong type is what is tried.
  private static String wrongArgument() {
    Function<String, String> onlyText = Lambdas::kind;
    try {
      return ((Function<Object, String>) (Object) onlyText).apply(1);
    } catch (ClassCastException refused) {
      return "refused";
    }
  }

  @SuppressWarnings("UnnecessaryLambda") // Its identity is what is tried.
  private static Object capturesNothing() {
    return (Runnable) () -> {};
  }

  private int shift(int value) {
    return value + offset;
  }

  private static String kind(Object value) {
    return value.getClass().getName();
  }

  private static <T> T first(List<T> values) {
    return values.get(0);
  }

  private static boolean not(boolean value) {
    return !value;
  }
}
