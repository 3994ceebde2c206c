package dev.graphscout.graph.text;

import java.util.Locale;

/** The words that stand for enum constants. */
public final class Keywords {
  private Keywords() {}

  /** An enum constant as commands and files spell it. */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
