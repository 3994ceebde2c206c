package dev.graphscout.training.config;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Suggests the known word that is nearest to a mistyped one. */
public final class Spelling {
  private Spelling() {}

  static String hint(String word, List<String> known) {
    return "did you mean '"
        + nearest(word, known)
        + "'? The choices are "
        + String.join(", ", known);
  }

  public static String nearest(String word, Collection<String> known) {
    String typed = word.substring(0, Math.min(word.length(), 40)).toLowerCase(Locale.ROOT);
    return known.stream().min(Comparator.comparingInt(each -> edits(typed, each))).orElseThrow();
  }

  private static int edits(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j <= b.length(); j++) {
        int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
