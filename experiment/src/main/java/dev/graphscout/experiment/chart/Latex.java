package dev.graphscout.experiment.chart;

import java.util.Map;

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

  private Latex() {}

  /** Users' names must not become commands. */
  static String text(String plain) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < plain.length(); i++) {
      char c = Character.isISOControl(plain.charAt(i)) ? ' ' : plain.charAt(i);
      text.append(COMMANDS.getOrDefault(c, ("#$%&_{}".indexOf(c) >= 0 ? "\\" : "") + c));
    }
    return text.toString().replaceAll("(^| )-(?=\\d)", "$1\\$-\\$");
  }
}
