package dev.graphscout.experiment.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.graphscout.experiment.folder.Experiment;
import dev.graphscout.experiment.plan.PlanFile;
import dev.graphscout.experiment.run.Backend;
import dev.graphscout.graph.kit.Kit;
import dev.graphscout.graph.storage.Json;
import dev.graphscout.training.config.Inputs;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportTest {
  private static final String HOSTILE = "<img src=x onerror=console.error(1)><!--<script>";

  @TempDir static Path folder;

  @BeforeAll
  static void runAnExperiment() {
    String config =
        """
        name: "%s</script>"
        graphs: {generate: street, size: [40, 80]}
        samples:
          train: 20
          test: 3
          distribution:
            graph: &town {generate: street, size: 30}
            costs: [{kind: gamma, shape: 9}, {kind: closures, probability: 0.1, connected: true}]
        models:
          - {train: tree, name: "<b onclick=x>&"}
          - {train: tour, name: "=a tour of a very long name, with $ and %% and {braces} in it, for a phone"}
          - {map: *town}
        synthetic: {kinds: [tour, tree], errors: [0, 0.3]}
        lambdas: [0.25, 1]
        """
            .formatted(HOSTILE);
    PlanFile plan = PlanFile.read(Kit.write(folder, "c.yaml", config), Inputs.in(null), note -> {});
    new Experiment(plan, folder.resolve("out"), new Backend.Threads(2), false, false, note -> {})
        .run();
  }

  private static Path report() {
    return folder.resolve("out/report.html");
  }

  private static JsonNode data() throws IOException {
    String page = Files.readString(report());
    int from = page.indexOf('>', page.indexOf("<script id=\"data\"")) + 1;
    return Json.MAPPER.readTree(page.substring(from, page.indexOf("</script>", from)));
  }

  @Test
  void theTableKeepsNamesAsTextInCsvAndLatex() throws IOException {
    JsonNode table = data().at("/sections/1/table");
    assertThat(table.get("csv").asText()).startsWith("method,cost,").contains("\"'=a tour");
    assertThat(table.get("latex").asText())
        .contains("with \\$ and \\% and \\{braces\\}", "\\textless{}b onclick=x\\textgreater{}\\&");
  }

  @Test
  void theGapRunsFromNnToTheHindsightTour() throws IOException {
    JsonNode section = data().at("/sections/1");
    assertThat(section.at("/spreads/nn/gapClosed").asDouble(-1)).isZero();
    assertThat(section.at("/spreads/perfect tour/gapClosed").asDouble()).isEqualTo(1);
    for (JsonNode method : section.at("/comparison/standings")) {
      JsonNode quantiles =
          section.get("spreads").get(method.get("label").asText()).get("quantiles");
      // Of three runs, these are all.
      double sum =
          quantiles.get(0).asDouble() + quantiles.get(2).asDouble() + quantiles.get(4).asDouble();
      assertThat(method.at("/againstNn/mean").asDouble()).isCloseTo(sum / 3, within(1e-12));
    }
  }

  @Test
  void theMapShowsTheCostsOfTheResultsAndTheClosures() throws IOException {
    JsonNode map = data().at("/maps/1");
    assertThat(map.get("closed")).isNotEmpty();
    assertThat(map.get("added")).isEmpty();
    JsonNode totals = map.at("/walks/1/totals");
    assertThat(
            Files.readAllLines(folder.resolve("out/results.csv")).stream()
                .map(row -> row.split(","))
                .filter(row -> row[1].equals("samples") && row[8].equals("nn"))
                .findFirst()
                .orElseThrow()[12])
        .satisfies(
            cost ->
                assertThat(totals.get(totals.size() - 1).asDouble())
                    .isCloseTo(Double.parseDouble(cost), within(1e-6)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"streets, guarded", "synthetic tour 0.5"})
  void aNameThatSpellsAnotherRowIsRefused(String name) {
    Path config =
        Kit.write(
            folder,
            "twins.yaml",
            """
            graphs: {generate: street, size: 20}
            models: [{map: {generate: street, size: 20}, name: "%s"}, {map: {generate: street, size: 20}, name: streets}]
            synthetic: {errors: 0.5}
            """
                .formatted(name));
    assertThatThrownBy(() -> PlanFile.read(config, Inputs.in(null), note -> {}))
        .hasMessageContaining("two methods would be shown as '" + name + "'");
  }

  @Test
  void aLearningCurveSaysThatItsBoundIsNotGuaranteed() throws IOException {
    assertThat(data().get("curves").findValuesAsText("guaranteed"))
        .containsExactly("false", "false");
    assertThat(data().get("curves").findValuesAsText("tree"))
        .containsExactlyInAnyOrder("true", "false");
  }

  @Test
  void usersTextStaysText() throws IOException {
    assertThat(Files.readString(report()))
        .contains("&lt;img src")
        .doesNotContain("<img src=x", "<b onclick");
  }

  @ParameterizedTest
  @ValueSource(ints = {1300, 390})
  @Tag("slow")
  void aBrowserWithoutNetworkDrawsLegibleChartsAndPlaysTheWalk(int width) throws Exception {
    Optional<Path> browser =
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .flatMap(
                place ->
                    Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(place, name)))
            .filter(Files::isExecutable)
            .findFirst();
    assumeTrue(browser.isPresent(), "Chromium is not on the PATH");
    // Chromium's window cannot be as narrow as a phone, so the page is narrowed instead.
    String inspection =
        Files.readString(Kit.root().resolve("experiment/src/test/resources/inspect-report.js"));
    Path page =
        Kit.write(
            folder,
            "inspected.html",
            Files.readString(report())
                    .replace("</head>", "<style>html{width:" + width + "px}</style></head>")
                + "<script>"
                + inspection
                + "</script>");
    List<String> command =
        new ArrayList<>(
            List.of(
                browser.get().toString(),
                "--headless",
                "--disable-gpu",
                "--disable-dev-shm-usage",
                "--disable-background-networking",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--no-proxy-server",
                "--enable-logging=stderr",
                "--user-data-dir=" + folder.resolve("profile"),
                "--virtual-time-budget=10000",
                "--dump-dom",
                page.toUri().toString()));
    if (System.getProperty("user.name").equals("root")) {
      // Chromium refuses to start as root otherwise.
      command.add(1, "--no-sandbox");
    }
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(folder.resolve("dom").toFile())
            .redirectError(folder.resolve("log").toFile())
            .start();
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.destroyForcibly();
    }
    String dom = Files.readString(folder.resolve("dom"));
    String charts = dom.substring(dom.indexOf("<main"), dom.indexOf("</main>"));
    assertThat(Files.readAllLines(folder.resolve("log")))
        .noneMatch(line -> line.contains("CONSOLE"));
    assertThat(charts)
        .contains(
            "Against NN",
            "hindsight tour",
            "Good and bad days",
            "against relative error, for tours",
            "against relative error, for trees",
            "against λ",
            "against size",
            "Learning curve",
            "The walk of",
            "walked again",
            "closed")
        .doesNotContain("<b ", "NaN");
    List<String> sections = Arrays.stream(charts.split("<h2>")).skip(1).toList();
    assertThat(sections)
        .allMatch(
            section ->
                section.contains("<svg")
                    && section.contains("<path")
                    && section.contains("Save as SVG"));
    assertThat(dom.substring(dom.lastIndexOf("<output>"), dom.lastIndexOf("</output>")))
        .isEqualTo("<output>inspected");
    assertThat(dom).contains("data-drawn=\"" + sections.size() + "\"");
  }
}
