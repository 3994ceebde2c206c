package dev.graphscout.graph.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graphscout.graph.kit.Kit;
import dev.graphscout.graph.samples.Closures;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.samples.Reachable;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClosedEdgesTest {
  private static final double X = Closures.CLOSED;
  private static final ReadOptions CLOSED = ReadOptions.defaults().gaps(ReadOptions.Gaps.CLOSED);

  @TempDir Path folder;

  private static double[][] rows(Path file, ReadOptions options) {
    CostSamples samples = SampleFiles.read(file, options);
    return IntStream.range(0, samples.count()).mapToObj(samples::costs).toArray(double[][]::new);
  }

  @Test
  void aWordClosesAnEdgeAndAGapTakesTheMeanOfTheOpenDays() {
    Path wide =
        Kit.write(
            folder, "w.csv", "source,target,mon,tue,wed\na,b,Closed,,3\nb,c,inf,INF,closed\n");
    assertThat(rows(wide, ReadOptions.defaults()))
        .isDeepEqualTo(new double[][] {{X, X}, {3, X}, {3, X}});
    assertThat(rows(wide, CLOSED.unweighted(true)))
        .isDeepEqualTo(new double[][] {{X, X}, {X, X}, {1, X}});
  }

  @Test
  void whatALongTableLeavesOutIsClosedUnlessItIsCalledMissing() {
    Path table =
        Kit.write(
            folder,
            "l.csv",
            "sample,source,target,cost\n"
                + "mon,a,b,1\n"
                + "mon,b,c,4\n"
                + "tue,b,c,-1\n"
                + "wed,a,b,closed\n"
                + "wed,b,a,3\n");
    assertThat(rows(table, CLOSED.missing("-1")))
        .isDeepEqualTo(new double[][] {{1, 4}, {X, 4}, {3, X}});
  }

  @Test
  void theFilesOfAFolderMayLeaveAnEdgeOutOrCallItClosed() {
    Kit.write(folder, "1.csv", "source,target,cost\na,b,1\nb,c,closed\n");
    Kit.write(folder, "2.csv", "source,target,cost\nb,c,5\n");
    Kit.write(folder, "3.csv", ",a,b,c\na,0,inf,inf\nb,inf,0,7\nc,inf,7,0\n");
    assertThat(rows(folder, ReadOptions.defaults()))
        .isDeepEqualTo(new double[][] {{1, X}, {1, 5}, {X, 7}});
    assertThat(rows(folder, CLOSED)).isDeepEqualTo(new double[][] {{1, X}, {X, 5}, {X, 7}});
  }

  @Test
  void aSampleThatFallsApartIsWrittenAndExploredAsFarAsItReaches() {
    String table = "source,target,mon\na,b,closed\nb,c,2\nc,d,3\n";
    CostSamples samples = CostSamples.read(Kit.write(folder, "w.csv", table));
    SampleFiles.write(folder.resolve("again.csv"), samples);
    assertThat(folder.resolve("again.csv")).hasContent(table);
    Reachable part = Reachable.of(samples, 0, 2);
    assertThat(Kit.describe(part.graph())).isEqualTo("b c d | b-c:2 c-d:3");
    assertThat(List.of(part.start(), part.unreachable())).containsExactly(1, 1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "source,target,cost\na,b,COST\nb,c,4\n",
        "a b {'weight': COST}\nb c {'weight': 4}\n",
        "graph [ node [ id a ] node [ id b ] node [ id c ] edge [ source a target b weight COST ]"
            + " edge [ source b target c weight 4 ] ]",
        "%%MatrixMarket matrix coordinate real symmetric\n3 3 2\n2 1 COST\n3 2 4\n",
        "{\"features\": [{\"properties\": {\"cost\": \"COST\"}, \"geometry\": {\"type\":"
            + " \"LineString\", \"coordinates\": [[0, 0], [1, 0]]}}, {\"properties\": {\"cost\":"
            + " 4}, \"geometry\": {\"type\": \"LineString\", \"coordinates\": [[1, 0], [2, 0]]}}]}",
        "<graphml><key id='w' attr.name='weight'/><graph><edge source='a' target='b'><data"
            + " key='w'>COST</data></edge><edge source='b' target='c'><data"
            + " key='w'>4</data></edge></graph></graphml>"
      })
  void aClosedEdgeIsClosedInEveryFormatAndWithoutWeights(String text) {
    Kit.write(folder, "1.txt", text.replace("COST", "2"));
    Kit.write(folder, "2.txt", text.replace("COST", "inf"));
    assertThat(rows(folder, ReadOptions.defaults())).isDeepEqualTo(new double[][] {{2, 4}, {X, 4}});
    assertThat(rows(folder, ReadOptions.defaults().unweighted(true)))
        .isDeepEqualTo(new double[][] {{1, 1}, {X, 1}});
  }
}
