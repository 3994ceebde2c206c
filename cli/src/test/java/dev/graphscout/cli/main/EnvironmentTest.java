package dev.graphscout.cli.main;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.graphscout.graph.kit.Kit;
import dev.graphscout.graph.storage.Json;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EnvironmentTest {
  private static final String BEGIN = "{\"episodes\": [{\"instance\": 0}]}\n";
  private static final String NEAREST = "{\"episodes\": [{}]}\n";
  private static final String CLOSE = "{\"close\": true}\n";

  @TempDir Path folder;

  private static List<JsonNode> states(Cli session) {
    return session.lines().stream().skip(1).map(reply -> reply.get("episodes").get(0)).toList();
  }

  private Path path() {
    return Kit.write(folder, "path.csv", "source,target,cost\na,b,1\nb,c,2\na,d,5\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " --directed"})
  void theFirstCandidatesAreNnsWalk(String kind) {
    Path town = folder.resolve("town.graphml");
    Cli.run("generate street --size 60 --out {}" + kind, town).ok();
    JsonNode nn = Cli.run("explore {} --json" + kind, town).json();
    int steps = nn.get("vertices").asInt() - 1;
    List<JsonNode> states =
        states(
            Cli.feed(
                BEGIN + NEAREST.repeat(steps) + CLOSE,
                "environment --features one-way --graphs {}" + kind,
                town));
    for (int k = 0; k < steps; k++) {
      assertThat(states.get(k).get("candidates").get(0)).isEqualTo(nn.get("order").get(k + 1));
      assertThat(states.get(k).get("distances").valueStream().map(JsonNode::asDouble).toList())
          .isSorted();
    }
    assertThat(states.get(steps).get("done").asBoolean()).isTrue();
    assertThat(states.get(steps).get("cost").asDouble()).isEqualTo(nn.get("cost").asDouble());
    assertThat(states.stream().mapToDouble(state -> state.get("paid").asDouble()).sum())
        .isCloseTo(nn.get("cost").asDouble(), within(1e-6));
  }

  @Test
  void nothingUnrevealedChangesAState() {
    Path other =
        Kit.write(folder, "other.csv", "source,target,cost\na,b,1\nb,c,2\na,d,5\nc,d,1\nd,e,9\n");
    String requests = BEGIN + NEAREST + CLOSE;
    assertThat(Cli.feed(requests, "environment --graphs {}", path()).lines().subList(1, 3))
        .isEqualTo(Cli.feed(requests, "environment --graphs {}", other).lines().subList(1, 3));
  }

  @Test
  void aRefusalMovesNoEpisode() {
    List<JsonNode> replies =
        Cli.feed(
                """
                {"episodes": [{}]}
                {"episodes": [{"instance": 1}]}
                {"episodes": [{"instance": 0}, {"instance": 0, "start": "c"}]}
                {"episodes": [{"next": "d"}, {"next": "d"}]}
                not json
                {"episodes": [{"next": "d"}, {"next": "d", "orNearest": true}]}
                """
                    + CLOSE,
                "environment --graphs {}",
                path())
            .lines();
    assertThat(replies.get(1).get("error").asText()).contains("has not begun");
    assertThat(replies.get(2).get("error").asText()).contains("between 0 and 0, not 1");
    assertThat(replies.get(4).get("error").asText())
        .isEqualTo("episode 1: 'd' is not on the frontier");
    assertThat(replies.get(5).get("error").asText()).contains("no request");
    assertThat(replies.get(6).findValuesAsText("vertex")).containsExactly("d", "b");
    assertThat(replies.get(6).findValuesAsText("cost")).contains("5.0", "2.0");
  }

  @Test
  void aReadingOptionThatADistributionWouldIgnoreIsRefused() {
    Path noise =
        Kit.write(
            folder,
            "noise.yaml",
            "graph: " + path().getFileName() + "\ncosts: {kind: lognormal, sigma: 0.1}");
    assertThat(Cli.run("environment --distribution {} --unweighted", noise).err())
        .contains("--unweighted does not apply");
    assertThat(
            Cli.feed(CLOSE, "environment --distribution {} --shuffle --count 2", noise)
                .json()
                .get("instances"))
        .hasSize(2);
  }

  @Test
  void aClientThatGoesAwayIsNamedAsTheCause() {
    Cli session = Cli.feed(BEGIN, "environment --graphs {}", path());
    assertThat(session.status()).isEqualTo(1);
    assertThat(session.err()).contains("the client has gone");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"environment --graphs none.csv", "environment --graph x", "live --model none"})
  void aClientCanAskForErrorsAsJson(String line) {
    Cli plain = Cli.run(line);
    Cli json = Cli.run(line + " --json-errors");
    assertThat(json.status()).isEqualTo(2);
    assertThat(json.err()).isEmpty();
    assertThat(
            "error: "
                + Json.parse(json.out(), JsonNode.class).orElseThrow().get("error").asText()
                + "\n")
        .isEqualToNormalizingNewlines(plain.err());
  }
}
