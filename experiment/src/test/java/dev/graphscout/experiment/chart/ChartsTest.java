package dev.graphscout.experiment.chart;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graphscout.graph.kit.Kit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChartsTest {
  private static final Panels PANELS =
      new Panels("Cost against λ", "", Axis.linear("λ", "lambda"), Axis.AGAINST_NN, List.of());

  @TempDir Path folder;

  private static Panels.Curve curve(String name, String group, double height) {
    return new Panels.Curve(
        name,
        group,
        name,
        Series.Line.SOLID,
        List.of(new Series.Point(0, 0), new Series.Point(1, height)));
  }

  private static List<String> names(List<Chart> charts) {
    return charts.stream()
        .flatMap(chart -> ((LineChart) chart).series().stream())
        .map(Series::name)
        .toList();
  }

  @Test
  void manyCurvesAreAllDrawnGroupByGroup() {
    List<Panels.Curve> curves =
        IntStream.range(0, 18).mapToObj(k -> curve("c" + k, k < 6 ? "a" : "b", k)).toList();
    List<Chart> charts = PANELS.of(curves);
    assertThat(charts.stream().map(Chart::title))
        .containsExactly(
            "Cost against λ: a",
            "Cost against λ: b, part 1 of 2",
            "Cost against λ: b, part 2 of 2");
    assertThat(names(charts)).isEqualTo(curves.stream().map(Panels.Curve::name).toList());
  }

  @Test
  void whatHasNoRoomIsCountedInTheCaptionAndKeptInTheData() {
    List<Chart> charts =
        PANELS.of(IntStream.range(0, 40).mapToObj(k -> curve("c" + k, "a", k)).toList());
    assertThat(names(charts)).hasSize(16).contains("c0", "c39");
    assertThat(charts).allMatch(chart -> chart.caption().contains("Only 16 of the 40 curves"));
    assertThat(charts.stream().flatMap(chart -> chart.csv().lines().skip(1))).hasSize(80);

    List<RowChart.Row> rows =
        IntStream.range(0, 35)
            .mapToObj(k -> new RowChart.Row("r" + k, "", Series.Look.GREY, List.of(1.0)))
            .toList();
    RowChart chart = RowChart.of("", "", Axis.AGAINST_NN, "", false, rows);
    assertThat(chart.caption()).contains("Only 30 of the 35 rows");
    assertThat(chart.csv().lines()).hasSize(36).endsWith("r34,,1,");
  }

  @Test
  void aHiddenCurveIsNamedAfterTheOneThatHidesIt() {
    List<Chart> charts =
        PANELS.of(List.of(curve("a", "", 10), curve("b", "", 5), curve("c", "", 10.01)));
    assertThat(names(charts)).containsExactly("a", "≈ c", "b");
    assertThat(charts.get(0).csv()).contains("c,1,10.01");
  }

  @Test
  void aNameIsNoCommandInAPicture() {
    assertThat(Pgfplots.of(PANELS.of(List.of(curve("\\input{x} 5%\n$", "", 1))).get(0)))
        .contains("\\addlegendentry{\\textbackslash{}input\\{x\\} 5\\% \\$}", "(0,0) (1,1)");
  }

  @Test
  void aCharacterThatPdfLatexLacksIsLeftToTheEnginesThatHaveIt() {
    assertThat(Latex.text("é∑")).isEqualTo("é{\\ifdefined\\Uchar ∑\\else?\\fi}");
  }

  @Test
  void theFolderReplacesOnlyItsOwnFiles() throws IOException {
    FigureFolder.write(folder, PANELS.of(List.of(curve("a", "", 1))));
    Files.copy(folder.resolve("cost-against-lambda.tex"), folder.resolve("mine.tex"));
    FigureFolder.clear(folder);
    assertThat(folder.toFile().list()).containsExactly("mine.tex");

    Path own = Kit.write(folder, "cost-against-lambda.csv", "mine");
    FigureFolder.write(folder, PANELS.of(List.of(curve("a", "", 1))));
    assertThat(own).hasContent("mine");
    assertThat(folder.resolve("cost-against-lambda-2.csv")).content().contains("a,1,1");
  }
}
