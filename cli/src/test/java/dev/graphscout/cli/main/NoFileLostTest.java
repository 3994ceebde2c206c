package dev.graphscout.cli.main;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graphscout.graph.kit.Kit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No command may destroy what it reads, or what it was not asked to replace. */
@DisabledOnOs(OS.WINDOWS)
class NoFileLostTest {
  private static final String TABLE = "source,target,cost\na,b,1\nb,c,2\nc,a,4\n";

  @TempDir Path folder;
  private Path input;

  @BeforeEach
  void writeInput() {
    input = Kit.write(folder.resolve("data"), "w.csv", TABLE);
  }

  private Cli shell(String line, String redirection, Object... values) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of("sh", "-c", "cd \"$0\" && \"$@\" " + redirection, folder.toString()));
    command.addAll(Cli.command(Cli.classPath(), Scout.class.getName() + " " + line, values));
    return Cli.spawn(folder, command);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "train tour --samples {} --out {}",
        "explore {} --walk {}",
        "solve {} --out {}",
        "perturb tree {} --error 0 --out {}"
      })
  void anOutputThatIsAnInputIsRefusedByAnyName(String line) throws IOException {
    for (Path name :
        List.of(
            input,
            folder.resolve("new/../data/w.csv"),
            Files.createSymbolicLink(folder.resolve("soft"), input),
            Files.createLink(folder.resolve("hard"), input))) {
      Cli refused = Cli.run(line, input, name);
      assertThat(refused.status()).as(name.toString()).isEqualTo(2);
      assertThat(refused.err()).contains("would replace the input").doesNotContain("fitting");
      assertThat(input).hasContent(TABLE);
    }
  }

  @Test
  void soIsAFileThatAFolderOrADistributionHolds() {
    Path distribution = Kit.write(folder, "d.yaml", "graph: data/w.csv\ncosts: []");
    assertThat(Cli.run("train tree --samples {} --out {}", input.getParent(), input).status())
        .isEqualTo(2);
    assertThat(Cli.run("train tree --distribution {} --out {}", distribution, input).status())
        .isEqualTo(2);
    assertThat(Cli.run("sample {} --count 2 --out {}", distribution, input).status()).isEqualTo(2);
    assertThat(input).hasContent(TABLE);
  }

  @Test
  void anExperimentSparesAnInputNamedLikeItsResults() {
    Path results = Kit.write(folder, "results.csv", TABLE);
    assertThat(
            Cli.run(
                    "run {} --out {} --fresh",
                    Kit.write(folder, "c.yaml", "graphs: results.csv"),
                    folder)
                .err())
        .contains("would replace the input");
    assertThat(results).hasContent(TABLE);
  }

  @Test
  void startingAfreshSparesAModelThatIsNowAnInput() {
    Path out = folder.resolve("out");
    Cli.run(
            "run {} --out {}",
            Kit.write(
                folder, "a.yaml", "samples: {train: data, test: data}\nmodels: {train: tree}"),
            out)
        .ok();
    Path config =
        Kit.write(folder, "b.yaml", "samples: {test: data}\nmodels: out/models/samples-tree.json");
    assertThat(Cli.run("run {} --out {} --fresh", config, out).status()).isEqualTo(2);
    assertThat(out.resolve("models/samples-tree.json")).exists();
  }

  @Test
  void anExperimentSparesResultsThatAreNotItsOwn() {
    Path results = Kit.write(folder, "results.csv", "mine");
    assertThat(
            Cli.run("run {} --out {}", Kit.write(folder, "c.yaml", "graphs: data/w.csv"), folder)
                .err())
        .contains("not from this experiment");
    assertThat(results).hasContent("mine");
  }

  @Test
  void aReplacedFileKeepsItsMode() throws IOException {
    Path walk = Kit.write(folder, "walk.csv", "old");
    Files.setPosixFilePermissions(walk, PosixFilePermissions.fromString("rw-------"));
    Cli.run("explore {} --walk {}", input, walk).ok();
    assertThat(walk).content().startsWith("step,");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(walk)))
        .isEqualTo("rw-------");
  }

  @Test
  void aWalkToStandardOutputIsAppendedToALog() throws Exception {
    Path log = Kit.write(folder, "log.txt", "earlier\n");
    shell("explore {} --walk /dev/stdout", ">> log.txt", input).ok();
    assertThat(log).content().startsWith("earlier\nstep,").contains("strategy");
  }

  @Test
  void aReaderThatLeavesEarlyIsNoError() throws Exception {
    Path large = folder.resolve("large.csv");
    Cli.run("generate grid --size 30000 --out {}", large).ok();
    Cli result = shell("explore {} --json", "| head -c 5", large);
    assertThat(result.out()).hasSize(5);
    assertThat(result.err().lines())
        .containsExactly(large + ": ends in 'source', 'target'; costs in 'weight'; one graph");
  }

  @ParameterizedTest
  @ValueSource(strings = {"hdfs:///results", "s3a://bucket/results", "file:/results"})
  void aUrlIsNoOutput(String url) {
    Path config = Kit.write(folder, "c.yaml", "graphs: data/w.csv");
    for (Cli refused :
        List.of(
            Cli.run("run {} --out {}", config, url),
            Cli.run("train tree --samples {} --out {}", input, url))) {
      assertThat(refused.status()).isEqualTo(2);
      assertThat(refused.err()).contains("is a URL");
    }
    assertThat(Path.of(url).getName(0)).doesNotExist();
  }
}
