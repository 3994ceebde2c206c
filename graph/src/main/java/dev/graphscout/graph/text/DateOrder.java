package dev.graphscout.graph.text;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Optional;

/** The order of the three numbers in a date such as 01/02/03. */
public enum DateOrder {
  DMY,
  MDY,
  YMD;

  /** The date that three numbers stand for in this order, if there is one. */
  Optional<LocalDate> date(int[] numbers) {
    int year = numbers[name().indexOf('Y')];
    try {
      return Optional.of(
          LocalDate.of(
              year >= 100 ? year : year + (year < 70 ? 2000 : 1900),
              numbers[name().indexOf('M')],
              numbers[name().indexOf('D')]));
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }
}
