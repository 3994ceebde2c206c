package dev.graphscout.graph.text;

import java.util.Locale;

/** Writes numbers in ways that do not depend on the locale. */
public final class Figures {

  private Figures() {}

  /** The shortest form that reads back as the same double; whole numbers have no point. */
  public static String exact(double value) {
    return value == Math.rint(value) && Math.abs(value) < 1e15
        ? Long.toString((long) value)
        : Double.toString(value);
  }

  /** A cost for people: thousands apart, and as many decimals as its size calls for. */
  public static String cost(double value) {
    double size = Math.abs(value);
    if (size >= 1e15 || (size < 1e-2 && size > 0)) {
      return String.format(Locale.ROOT, "%.4g", value);
    }
    return fixed(value, value == Math.rint(value) ? 0 : size >= 100 ? 1 : 3);
  }

  /** A number with thousands apart and the given number of decimals. */
  public static String fixed(double value, int decimals) {
    return String.format(Locale.ROOT, "%,." + decimals + "f", value);
  }

  /** A count with thousands apart. */
  public static String count(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  /** A ratio as a signed change, such as {@code -14.2%}. */
  public static String change(double ratio) {
    return String.format(Locale.ROOT, "%+.1f%%", 100 * (ratio - 1));
  }
}
