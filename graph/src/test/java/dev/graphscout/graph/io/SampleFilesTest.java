package dev.graphscout.graph.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graphscout.graph.kit.Kit;
import dev.graphscout.graph.samples.CostSamples;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SampleFilesTest {
  private static final String WIDE = "source,target,mon,tue,wed\na,b,1,,3\nb,c,4,5,6\n";
  private static final String LONG =
      "sample,source,target,cost\nmon,a,b,1\nmon,b,c,4\ntue,c,b,5\nwed,a,b,3\nwed,b,c,6\n";

  @TempDir Path folder;

  private void assertTheWeek(Path file, ReadOptions options) {
    List<String> notes = new ArrayList<>();
    CostSamples samples = SampleFiles.read(file, options.notes(notes::add));
    assertThat(
            IntStream.range(0, samples.count()).mapToObj(samples::costs).toArray(double[][]::new))
        .isDeepEqualTo(new double[][] {{1, 4}, {2, 5}, {3, 6}});
    assertThat(notes).singleElement().asString().contains("1 missing costs took their edge's mean");
  }

  @Test
  void everyFormFillsAGapWithTheEdgesMean() {
    assertTheWeek(Kit.write(folder, "wide", WIDE), ReadOptions.defaults());
    assertTheWeek(
        Kit.write(folder, "bare", WIDE.substring(WIDE.indexOf('\n') + 1)), ReadOptions.defaults());
    assertTheWeek(
        Kit.write(folder, "numbered", WIDE.replace("mon,tue,wed", "1,2,3").replace(",,", ",0,")),
        ReadOptions.defaults().missing("0"));
    assertTheWeek(Kit.write(folder, "long", LONG), ReadOptions.defaults());
    Path days = folder.resolve("days");
    Kit.write(days, "day1", "0 1 0\n1 0 4\n0 4 0\n");
    Kit.write(days, "day2", "0 0 0\n0 0 5\n0 5 0\n");
    Kit.write(days, "day10", "0 3 0\n3 0 6\n0 6 0\n");
    assertTheWeek(days, ReadOptions.defaults().missing("0"));
  }

  @Test
  void refusesBadCostsAndEdgesWithoutAny() {
    assertThatThrownBy(() -> CostSamples.read(Kit.write(folder, "s", WIDE.replace("5", "-5"))))
        .hasMessageContainingAll("line 3", "negative");
    assertThatThrownBy(() -> CostSamples.read(Kit.write(folder, "s", WIDE + "c,d,,,\n")))
        .hasMessageContainingAll("line 4", "no sample");
    assertThatThrownBy(() -> CostSamples.read(Kit.write(folder, "s", WIDE + "x,y,1,1,1\n")))
        .hasMessageContaining("--largest-component");
  }

  @Test
  void aWrittenTableReadsBack() {
    CostSamples samples = CostSamples.read(Kit.write(folder, "long", LONG));
    SampleFiles.write(folder.resolve("out.csv"), samples);
    assertThat(folder.resolve("out.csv")).hasContent(WIDE.replace(",,", ",2,"));
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {WIDE, LONG})
  void mutatedTablesGiveSamplesOrARefusal(String valid) {
    Kit.fuzz(folder, "samples", valid, 1500, file -> CostSamples.read(file).graph(0));
  }
}
