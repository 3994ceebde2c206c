package dev.graphscout.experiment.chart;

import java.text.Normalizer;
import java.util.Map;
import java.util.regex.Pattern;

/** Text for LaTeX. */
final class Latex {
  private static final Map<Character, String> COMMANDS =
      Map.ofEntries(
          Map.entry('\\', "\\textbackslash{}"),
          Map.entry('~', "\\textasciitilde{}"),
          Map.entry('^', "\\textasciicircum{}"),
          Map.entry('<', "\\textless{}"),
          Map.entry('>', "\\textgreater{}"),
          Map.entry('|', "\\textbar{}"),
          Map.entry('÷', "/"),
          Map.entry('[', "{[}"),
          Map.entry('*', "{*}"),
          Map.entry('≈', "$\\approx$"),
          Map.entry('λ', "$\\lambda$"),
          Map.entry('ε', "$\\varepsilon$"),
          Map.entry('η', "$\\eta$"));

  private static final Pattern LATIN =
      Pattern.compile("[ -~ßæÆøØłŁ]|[A-Za-z][\\x{300}-\\x{30C}\\x{327}]");

  private Latex() {}

  /** Users' names must not become commands. */
  static String text(String plain) {
    StringBuilder text = new StringBuilder();
    for (int code : plain.codePoints().map(c -> Character.isISOControl(c) ? ' ' : c).toArray()) {
      String letter = Character.toString(code);
      // pdfLaTeX stops at a character that it lacks, where the newer engines can set it.
      text.append(
          COMMANDS.getOrDefault(
              letter.charAt(0),
              code < 0x180
                      && LATIN.matcher(Normalizer.normalize(letter, Normalizer.Form.NFD)).matches()
                  ? ("#$%&_{}".contains(letter) ? "\\" : "") + letter
                  : "{\\ifdefined\\Uchar " + letter + "\\else?\\fi}"));
    }
    return text.toString().replaceAll("(^| )-(?=\\d)", "$1\\$-\\$");
  }
}
