package dev.graphscout.graph.text;

import dev.graphscout.graph.core.InputException;

/** Reads the durations of one file, and holds it to one way of writing them. */
final class DurationCells {
  private boolean expected;
  private boolean longClocks;
  private boolean shortClocks;
  private boolean bareNumbers;
  private boolean seen;

  /** Says that the cells are times, so that 5m means minutes and not metres. */
  void expect() {
    expected = true;
  }

  /** Says that two numbers with a colon are minutes and seconds. */
  void expectMinutes() {
    longClocks = true;
  }

  /** Looks at an early cell. Beside 1:02:10, the cell 59:30 is minutes and seconds. */
  void observe(String cell) {
    if (!Double.isNaN(Durations.seconds(cell))) {
      seen = true;
      longClocks |= colons(cell) == 2;
      shortClocks |= colons(cell) == 1;
    }
  }

  /** The seconds in a cell, or NaN if it is no duration. */
  double seconds(String cell) {
    double seconds = Durations.seconds(cell);
    if (Double.isNaN(seconds) || (!expected && cell.matches("(?i)[\\d.,]+\\s*m\\.?"))) {
      return Double.NaN;
    }
    InputException.require(
        longClocks || !shortClocks || colons(cell) < 2,
        "it is unclear whether the earlier times are hours:minutes or minutes:seconds; write all as"
            + " 0:30:00");
    observe(cell);
    requireOneUnit();
    return longClocks && colons(cell) == 1 ? seconds / 60 : seconds;
  }

  /** Notes a cost without a unit. */
  void bare(double number) {
    bareNumbers |= number != 0;
    requireOneUnit();
  }

  private void requireOneUnit() {
    InputException.require(
        !(seen && bareNumbers),
        "some costs are durations and others have no unit; write all of them alike");
  }

  /** How the cells so far were read, to follow the name of their column. */
  String describe() {
    return !seen
        ? ""
        : shortClocks && !longClocks ? " (hours:minutes, as seconds)" : " (as seconds)";
  }

  private static long colons(String cell) {
    return cell.chars().filter(c -> c == ':').count();
  }
}
