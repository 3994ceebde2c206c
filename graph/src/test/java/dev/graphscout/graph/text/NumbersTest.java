package dev.graphscout.graph.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graphscout.graph.core.InputException;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
  private static Numbers undecided(char delimiter) {
    return new Numbers((char) 0, delimiter);
  }

  @Property(seed = "1", tries = 1000)
  void plainNumbersAreRoundedAsJavaRoundsThem(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    StringBuilder digits = new StringBuilder();
    random.ints(random.nextInt(1, 20), 0, 10).forEach(digits::append);
    String whole = digits.toString();
    String pointed = digits.insert(random.nextInt(digits.length() + 1), '.').toString();
    for (String text : List.of(whole, pointed, "-" + pointed, pointed + "E-7")) {
      assertThat(Numbers.plain(text)).as(text).isEqualTo(Double.parseDouble(text));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ".", "-", "1.2.3", "1,5", "1e", "1d", "0x10", "Infinity", " 1"})
  void otherTextIsNotPlain(String text) {
    assertThat(Numbers.plain(text)).isNaN();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "1.5 | 1.5",
        "1,5 | 1.5",
        "0,125 | 0.125",
        "1,234.5 | 1234.5",
        "1.234,5 | 1234.5",
        "1.234.567 | 1234567",
        "1 234,5 | 1234.5",
        "1'234.5 | 1234.5",
        "−2 | -2"
      })
  void aNumberWithOneReadingNeedsNoDeclaredMark(String text, double value) {
    assertThat(undecided('\t').parse(text)).isEqualTo(value);
  }

  @Test
  void theDelimiterDecidesWhichMarkIsInDoubt() {
    assertThat(undecided(',').parse("1.234")).isEqualTo(1.234);
    assertThat(undecided(';').parse("1,234")).isEqualTo(1.234);
    assertThatThrownBy(() -> undecided(',').parse("1,234"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("thousands mark", "--decimal");
    assertThatThrownBy(() -> undecided(';').parse("1.234"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("thousands mark", "--decimal");
  }

  @Test
  void aDeclaredOrObservedMarkSettlesTheDoubt() {
    assertThat(new Numbers('.', ',').parse("1,234")).isEqualTo(1234);
    Numbers numbers = undecided(';');
    numbers.observe("2,5");
    assertThat(numbers.parse("1.234")).isEqualTo(1234);
  }

  @Test
  void aFileMayNotChangeItsMark() {
    Numbers numbers = undecided('\t');
    numbers.parse("2.5");
    assertThatThrownBy(() -> numbers.parse("2,5"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("does not use the decimal mark '.'");
  }

  @ParameterizedTest
  @CsvSource({
    "-1, is negative",
    "1e101, is too large",
    "inf, is too large",
    "far, is not a number",
    "NaN, is not a number",
    "'', has no cost"
  })
  void aBadCostIsRefusedWithItsReason(String text, String reason) {
    assertThatThrownBy(() -> undecided(',').cost(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void costsRunFromAnUnsignedZeroToTheLimit() {
    assertThat(Double.doubleToRawLongBits(undecided(',').cost("-0"))).isZero();
    assertThat(undecided(',').cost("1e100")).isEqualTo(1e100);
  }

  @Test
  void aWholeNumberMayLieAtEitherEndOfItsRange() {
    assertThat(Numbers.whole("1", 1, 10, "the size")).isEqualTo(1);
    assertThat(Numbers.whole("1e1", 1, 10, "the size")).isEqualTo(10);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "11", "2.5", "two"})
  void anyOtherIsRefusedByName(String text) {
    assertThatThrownBy(() -> Numbers.whole(text, 1, 10, "the size"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("the size must be a whole number", "'" + text + "'");
  }

  @ParameterizedTest
  @CsvSource({
    "'', true, false",
    "N/A, true, false",
    "-, true, false",
    "0, false, true",
    "'1,5', false, true",
    "Inf, false, true",
    "nan, true, true",
    "cost, false, false"
  })
  void aCellIsAbsentNumericOrAWord(String text, boolean absent, boolean numeric) {
    assertThat(Numbers.isAbsent(text)).isEqualTo(absent);
    assertThat(Numbers.isNumeric(text)).isEqualTo(numeric);
  }
}
