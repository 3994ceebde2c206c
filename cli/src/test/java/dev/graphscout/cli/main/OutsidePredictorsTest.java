package dev.graphscout.cli.main;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.graphscout.graph.kit.Kit;
import dev.graphscout.graph.storage.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Predictors that serve many runs, and predictors in {@code evaluate}. */
class OutsidePredictorsTest {
  /** Takes the last candidate, and logs all else that it is told. */
  private static final String MANY =
      """
      import json, os, sys
      log = open(sys.argv[1], "a", buffering=1)
      print(json.dumps({"runs": "many", "observe": {"candidates": int(sys.argv[2])}}), flush=True)
      input()
      for line in sys.stdin:
          told = json.loads(line)
          if "candidates" not in told:
              print(json.dumps({"pid": os.getpid(), **told}), file=log)
          print(json.dumps({"next": told.get("candidates", [None])[-1]}), flush=True)
      print(json.dumps({"pid": os.getpid(), "finished": True}), file=log)
      """;

  @TempDir Path folder;
  private Path samples;

  @BeforeEach
  void write() {
    ProcessesTest.needPython();
    samples =
        Kit.write(
            folder,
            "days.csv",
            "source,target,mon,tue,wed\na,b,1,2,3\nb,c,1,2,1\na,c,4,1,2\nc,d,2,2,5\nb,d,7,3,1\n");
  }

  private String many(int candidates) {
    return "python3 '"
        + Kit.write(folder, "many.py", MANY)
        + "' '"
        + folder.resolve("log")
        + "' "
        + candidates;
  }

  private List<JsonNode> logged(String field) throws IOException {
    return Files.readAllLines(folder.resolve("log")).stream()
        .map(line -> Json.parse(line, JsonNode.class).orElseThrow())
        .filter(line -> line.has(field))
        .map(line -> line.get(field))
        .toList();
  }

  @Test
  void oneProcessHearsEachNameAndFinalCostAndMayFinish() throws IOException {
    List<JsonNode> runs =
        Cli.run("explore --samples {} --predictor {} --threads 1 --json", samples, many(2)).lines();
    assertThat(logged("begin"))
        .extracting(begin -> begin.get("instance").asText())
        .containsExactly("mon", "tue", "wed");
    assertThat(logged("end"))
        .extracting(end -> end.get("cost").asDouble())
        .isEqualTo(runs.stream().map(run -> run.get("cost").asDouble()).toList());
    assertThat(logged("pid").stream().distinct()).hasSize(1);
    assertThat(logged("finished")).hasSize(1);
  }

  @Test
  void evaluateTakesSeveralOfEitherKind() throws IOException {
    String dfs = "python3 '" + Kit.root().resolve("examples/python/predictor.py") + "'";
    List<JsonNode> rows =
        Cli.run(
                "evaluate --samples {} --predictor {} --predictor {} --threads 2 --json",
                samples,
                many(1),
                dfs)
            .lines();
    assertThat(rows)
        .extracting(row -> row.get("name").asText())
        .containsExactly("nn", "dfs", many(1), many(1), dfs, dfs);
    assertThat(rows.get(2).get("againstNn").asDouble()).isCloseTo(1, within(1e-12));
    assertThat(rows.get(4).get("cost")).isEqualTo(rows.get(1).get("cost"));
    assertThat(logged("end")).hasSize(6);
    assertThat(logged("finished")).hasSizeBetween(1, 2);
  }

  @Test
  void aLiveRunThatBeginsAgainEndsWithoutACost() throws IOException {
    Cli.feed(
            """
            {"vertex": "a", "edges": [{"to": "b", "cost": 1}]}
            {"at": "a", "changes": [{"from": "a", "to": "b", "cost": 3}]}
            {"vertex": "b", "edges": [{"to": "a", "cost": 3}]}
            """,
            "live --predictor {}",
            many(2))
        .ok();
    assertThat(logged("end"))
        .extracting(JsonNode::toString)
        .containsExactly("{}", "{\"cost\":6.0}");
    assertThat(logged("finished")).hasSize(1);
  }

  @Test
  void aPredictorThatFailsEndsAnEvaluationWithTheCause() {
    Cli died = Cli.run("evaluate --samples {} --predictor {}", samples, "python3 -c 'exit(3)'");
    assertThat(died.status()).isEqualTo(1);
    assertThat(died.err()).contains("the predictor has exited with status 3 (python3 -c exit(3))");
    Cli greedy = Cli.run("evaluate --samples {} --predictor {}", samples, many(0));
    assertThat(greedy.status()).isEqualTo(1);
    assertThat(greedy.err())
        .contains("the number of candidates must lie between 1 and 1000, not 0");
  }
}
