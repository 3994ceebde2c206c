package dev.graphscout.graph.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.kit.Kit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
  @TempDir Path folder;
  private final List<String> notes = new ArrayList<>();

  private Table open(String text) {
    return new Table(
        new TextInput(Kit.write(folder, "t.csv", text), notes::add),
        row -> row.cell(0).equals("source"),
        notes::add);
  }

  private static List<String> rows(Table table) {
    List<String> rows = new ArrayList<>();
    table.forEach(row -> rows.add(row.line() + ": " + String.join("/", row.cells())));
    return rows;
  }

  @ParameterizedTest
  @ValueSource(strings = {",", ";", "\t", "|", " ", ", "})
  void theDelimiterIsFound(String delimiter) {
    try (Table table = open("a,b,1\nb,c,2\n".replace(",", delimiter))) {
      assertThat(table.header()).isEmpty();
      assertThat(table.width()).isEqualTo(3);
      assertThat(table.isDelimitedBySpaces()).isEqualTo(delimiter.equals(" "));
      assertThat(rows(table)).containsExactly("1: a/b/1", "2: b/c/2");
      assertThat(notes).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"source,target\na,b\nb,c", "here,there,minutes\na,b,1\nb,c,2"})
  void aHeaderIsKnownByItsNamesOrByStandingAboveNumbers(String text) {
    try (Table table = open(text)) {
      assertThat(table.header().map(Row::line)).contains(1L);
      assertThat(table.preview()).extracting(Row::line).containsExactly(2L, 3L);
    }
  }

  @Test
  void aTitleIsSkippedWithANote() {
    try (Table table = open("Travel times\nsource,target,cost\na,b,1\nb,c,2\n")) {
      assertThat(rows(table)).containsExactly("3: a/b/1", "4: b/c/2");
      assertThat(notes).singleElement().asString().endsWith("skipped the title above line 2");
    }
  }

  @Test
  void commentsAndBlankLinesAreSkippedButCounted() {
    try (Table table = open("# one\na,b,1\n\n% two\n// three\nb,c,2\n")) {
      assertThat(rows(table)).containsExactly("2: a/b/1", "6: b/c/2");
    }
  }

  @Test
  void aMarkThatBeginsALabelIsDataWithOneNote() {
    try (Table table = open("a,b,1\n#1,b,2\n#2,b,3\n")) {
      assertThat(rows(table)).containsExactly("1: a/b/1", "2: #1/b/2", "3: #2/b/3");
      assertThat(notes).singleElement().asString().contains("line 2", "'#1' is read as a label");
    }
  }

  @Test
  void quotesProtectDelimitersAndQuotes() {
    try (Table table = open("\"a, north\",b,1\nb,\"the \"\"c\"\"\",2\n")) {
      assertThat(rows(table)).containsExactly("1: a, north/b/1", "2: b/the \"c\"/2");
    }
  }

  @Test
  void rowsBeyondThePreviewFollowInOrder() {
    try (Table table = open("a,b,1\n".repeat(300) + "# late\nb,c,2\n")) {
      assertThat(table.isAllInPreview()).isFalse();
      assertThat(rows(table))
          .hasSize(301)
          .doesNotHaveDuplicates()
          .endsWith("300: a/b/1", "302: b/c/2");
    }
  }

  @Test
  void theDecimalMarkIsLearnedFromTheChosenColumnsOnly() {
    try (Table table = open("1.5;b;1.234\nb;c;2,5\n")) {
      assertThat(table.numbers((char) 0, column -> column == 2).parse("1.234")).isEqualTo(1234);
    }
  }

  @Test
  void aRowWithTooManyCellsIsRefusedAtItsLine() {
    try (Table table = open("source,target,cost\na,b,1\nb,c,2,5\nc,d,3\n")) {
      assertThatThrownBy(() -> rows(table))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll("t.csv, line 3", "4 cells where the table has 3");
    }
  }

  @Test
  void aReadersRefusalGetsTheFileAndTheLine() {
    try (Table table = open("a,b,1\nb,c,2\n")) {
      assertThatThrownBy(
              () -> table.forEach(row -> InputException.require(row.cell(0).equals("a"), "no")))
          .isInstanceOf(InputException.class)
          .hasMessageEndingWith("t.csv, line 2: no");
    }
  }
}
