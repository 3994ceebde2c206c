package dev.graphscout.cli.main;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.graphscout.exploration.live.Session;
import dev.graphscout.exploration.strategy.Algorithms;
import dev.graphscout.graph.kit.Kit;
import dev.graphscout.graph.text.Lines;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What needs real processes: kills, pipes, class paths and the examples. */
@Timeout(180)
class ProcessesTest {
  private static final String MAIN = Scout.class.getName();
  private static final Path EXAMPLES = Kit.root().resolve("examples");

  @TempDir Path folder;
  private Path graph;

  @BeforeEach
  void generate() {
    graph = folder.resolve("town.csv");
    Cli.run("generate street --size 300 --out {}", graph).ok();
  }

  static void needPython() {
    assumeTrue(
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(place -> Files.isExecutable(Path.of(place, "python3"))),
        "python3 is not on the PATH");
  }

  private String compiled(String source, String classPath) {
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-proc:none",
                    "-cp",
                    classPath,
                    "-d",
                    folder.resolve("classes").toString(),
                    EXAMPLES.resolve(source).toString()))
        .isZero();
    return classPath + File.pathSeparator + folder.resolve("classes");
  }

  @Test
  @Tag("slow")
  void aKilledExperimentResumesToTheSameResults() throws Exception {
    Path config =
        Kit.write(
            folder,
            "c.yaml",
            "graphs: town.csv\nrobustify: [hdfs, blocking]\nlambdas: [1, 2]\nstarts: {count: 150}");
    Path ledger = folder.resolve("killed/runs.jsonl");
    Process process =
        new ProcessBuilder(
                Cli.command(Cli.classPath(), MAIN + " run {} --out {}", config, ledger.getParent()))
            .start();
    while (process.isAlive() && (!Files.exists(ledger) || Files.size(ledger) < 2000)) {
      Thread.sleep(2);
    }
    process.destroyForcibly().waitFor();
    assertThat(folder.resolve("killed/results.csv")).doesNotExist();
    assertThat(Cli.run("run {} --out {}", config, ledger.getParent()).ok().err())
        .contains("resuming");
    Cli.run("run {} --out {} --threads 1", config, folder.resolve("whole")).ok();
    assertThat(folder.resolve("killed/results.csv"))
        .hasSameTextualContentAs(folder.resolve("whole/results.csv"));
  }

  @Test
  void thePythonPredictorWalksAsDfsDoes() {
    needPython();
    assertThat(
            Cli.run(
                    "explore {} --predictor {} --robust none --json",
                    graph,
                    "python3 '" + EXAMPLES.resolve("python/predictor.py") + "'")
                .json()
                .get("order"))
        .isEqualTo(Cli.run("explore {} --algorithm dfs --json", graph).json().get("order"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "input(); sys.exit(3) | has exited",
        "time.sleep(600) | no answer within",
        "[print(json.dumps({\"next\": \"1\"}), flush=True) for _ in sys.stdin] | no frontier"
            + " vertex",
        "[print(\"hello\", flush=True) for _ in sys.stdin] | not JSON"
      })
  void aFailingPredictorIsReplacedByNnAndLeavesNoProcess(String behaviour, String warning)
      throws Exception {
    needPython();
    Path pids = folder.resolve("pids");
    Path script =
        Kit.write(
            folder,
            "bad.py",
            "import json, os, subprocess, sys, time\n"
                + "child = subprocess.Popen([sys.executable, '-c', 'import time;"
                + " time.sleep(600)'])\n"
                + "with open(sys.argv[1], 'w') as out: print(os.getpid(), child.pid, file=out)\n"
                + "time.sleep(0.3)\n"
                + behaviour);
    Cli result =
        Cli.run(
            "explore {} --predictor {} --timeout 2s --json",
            graph,
            "python3 '" + script + "' '" + pids + "' ; exit");
    assertThat(result.cost()).isEqualTo(Cli.run("explore {} --json", graph).cost());
    assertThat(result.err()).containsOnlyOnce(warning);
    for (String pid : Lines.words(Files.readString(pids))) {
      // An orphan that has ended may linger as a zombie, which has no command.
      Supplier<Optional<String>> command =
          () -> ProcessHandle.of(Long.parseLong(pid)).flatMap(process -> process.info().command());
      for (int tries = 0; tries < 100 && command.get().isPresent(); tries++) {
        Thread.sleep(20);
      }
      assertThat(command.get()).isEmpty();
    }
  }

  @Test
  @Tag("slow")
  void aProviderInAUsersJarIsFoundByName() throws Exception {
    String classPath =
        compiled("provider/example/Alphabetical.java", Cli.classPath())
            + File.pathSeparator
            + EXAMPLES.resolve("provider");
    assertThat(
            Cli.spawn(
                    folder,
                    Cli.command(classPath, MAIN + " explore {} --model alphabetical", graph))
                .ok()
                .out())
        .contains("guarded(alphabetical");
    Path config = Kit.write(folder, "c.yaml", "graphs: town.csv\nmodels: alphabetical");
    assertThat(
            Cli.spawn(
                    folder,
                    Cli.command(
                        classPath, MAIN + " run {} --out {}", config, folder.resolve("out")))
                .ok()
                .out())
        .contains("alphabetical, guarded");
  }

  @Test
  void anEmbeddedPolicyNeedsNoLearningLibrary() throws Exception {
    String classPath =
        compiled(
            "embed/src/main/java/example/Embed.java",
            Cli.classPathWithout(
                "nd4j|deeplearning4j|bytedeco|smile|picocli|[/-]training|[/-]experiment"));
    assertThat(
            Cli.spawn(
                    folder,
                    Cli.command(
                        classPath,
                        "example.Embed {} {}",
                        graph,
                        Kit.root().resolve("models/streets.json")))
                .ok()
                .out())
        .startsWith("visited 300 vertices");
  }

  @Test
  @Tag("slow")
  void withoutNativeLibrariesOnlyPolicyTrainingFails() throws Exception {
    String classPath = Cli.classPathWithout("-(linux|macosx|windows)-");
    Cli policy =
        Cli.spawn(
            folder,
            Cli.command(
                classPath,
                MAIN + " train policy --graphs {} {} --out {}",
                graph,
                graph,
                folder.resolve("m")));
    assertThat(policy.status()).isEqualTo(1);
    assertThat(policy.err()).contains("native libraries").doesNotContain("\tat ");
    assertThat(
            Cli.spawn(
                    folder,
                    Cli.command(
                        classPath, "-verbose:class " + MAIN + " explore {} --model streets", graph))
                .ok()
                .out())
        .doesNotContain(" org.nd4j", " smile.");
  }

  @Test
  void runningOutOfMemorySaysHowToGetMore() throws Exception {
    Cli result =
        Cli.spawn(
            folder,
            Cli.command(
                Cli.classPath(),
                "-Xmx24m " + MAIN + " generate grid --size 5000000 --out {}",
                graph));
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("JAVA_OPTS=-Xmx").doesNotContain("\tat ");
  }

  @Test
  void aRefusedSecondSessionLeavesTheJournalLocked() throws Exception {
    Path journal = folder.resolve("journal");
    Path link = folder.resolve("link");
    try (Session session = Session.open(Algorithms.nearestNeighbor(), journal)) {
      Files.createLink(link, journal);
      assertThatThrownBy(() -> Session.open(Algorithms.nearestNeighbor(), link))
          .hasMessageContaining("another run is using");
      // Another strategy, so that the process ends at once even if it gets the file.
      assertThat(
              Cli.spawn(
                      folder,
                      Cli.command(
                          Cli.classPath(), MAIN + " live --algorithm dfs --journal {}", journal))
                  .err())
          .contains("another run is using");
      assertThat(session.lastMove()).isEmpty();
    }
  }
}
