package dev.graphscout.experiment.results;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Groups items without changing their order. */
public final class Groups {
  private Groups() {}

  /** The items that share a key, in the order in which the keys first appear. */
  public static <T> Stream<List<T>> of(Stream<T> items, Function<T, Object> key) {
    return items
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream();
  }
}
