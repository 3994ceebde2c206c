package dev.graphscout.experiment.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.graphscout.experiment.folder.Experiment;
import dev.graphscout.experiment.plan.PlanFile;
import dev.graphscout.experiment.run.Backend;
import dev.graphscout.exploration.search.Explorer;
import dev.graphscout.exploration.strategy.Algorithms;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.io.GraphFiles;
import dev.graphscout.graph.kit.Kit;
import dev.graphscout.graph.storage.Json;
import dev.graphscout.training.config.Inputs;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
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
    run("0, 0.3", "out");
  }

  private static Path run(String errors, String out) {
    String config =
        """
        name: "%s</script>"
        graphs: {generate: street, size: [40, 80]}
        samples:
          sizes: [1, 8]
          repeats: 2
          test: 3
          distribution:
            graph: &town {generate: street, size: 30}
            costs: [{kind: gamma, shape: 9}, {kind: closures, probability: 0.1, connected: true}]
          test-distribution: {graph: *town, costs: {kind: lognormal, sigma: 1}}
          shifts: [0, 1]
        models:
          - {train: tree, name: "<b onclick=x>&"}
          - {train: tour, name: "=a tour of a very long name, with $ and %% and {braces} in it, for a phone"}
          - {map: *town}
        synthetic: {kinds: [tour, tree, costs], errors: [%s]}
        adversaries: farthest
        lambdas: [0.25, 1]
        """
            .formatted(HOSTILE, errors);
    PlanFile plan = PlanFile.read(Kit.write(folder, "c.yaml", config), Inputs.in(null), note -> {});
    new Experiment(plan, folder.resolve(out), new Backend.Threads(2), false, false, note -> {})
        .run();
    return folder.resolve(out);
  }

  private static Path report() {
    return folder.resolve("out/report.html");
  }

  private static JsonNode data() throws IOException {
    String page = Files.readString(report());
    int from = page.indexOf('>', page.indexOf("<script id=\"data\"")) + 1;
    return Json.MAPPER.readTree(page.substring(from, page.indexOf("</script>", from)));
  }

  /** The chart or table that has this title on the unshifted samples. */
  private static JsonNode block(String title) throws IOException {
    return data().get("blocks").findParents("title").stream()
        .filter(each -> each.get("title").asText().equals(title + " on samples at shift 0"))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void theTableKeepsNamesAsTextInCsvAndLatex() throws IOException {
    JsonNode table = block("All methods");
    assertThat(table.get("csv").asText()).startsWith("method,cost,").contains("\"'=a tour");
    assertThat(table.get("latex").asText())
        .contains("with \\$ and \\% and \\{braces\\}", "\\textless{}b onclick=x\\textgreater{}\\&");
  }

  @Test
  void theGapRunsFromNnToTheHindsightTour() throws IOException {
    Map<String, JsonNode> means = new HashMap<>();
    block("Against NN").get("rows").forEach(row -> means.put(row.get("name").asText(), row));
    assertThat(means.get("nn").get("note").asText()).isEqualTo("0%");
    assertThat(means.get("perfect tour").get("note").asText()).isEqualTo("100%");
    assertThat(block("Good and bad days").get("rows"))
        .hasSize(means.size() - 1)
        .allSatisfy(
            row -> {
              JsonNode quantiles = row.get("values");
              // A method that is not trained has three runs, and these are all.
              double sum =
                  quantiles.get(0).asDouble()
                      + quantiles.get(2).asDouble()
                      + quantiles.get(4).asDouble();
              String name = row.get("name").asText();
              if (!name.contains(" from 8 samples")) {
                assertThat(means.get(name).at("/values/1").asDouble())
                    .isCloseTo(sum / 3, within(1e-10));
              }
            });
  }

  @Test
  void everyVariantOfASyntheticPredictionIsDrawn() throws IOException {
    assertThat(
            block("Cost against relative error, for tours").get("series").findValuesAsText("name"))
        .map(name -> name.replace("≈ ", ""))
        .contains("alone", "guarded", "modified 0.25", "modified 1", "model map");
    assertThat(
            data().get("blocks").findParents("series").stream()
                .filter(chart -> chart.get("title").asText().startsWith("Cost against λ on graphs"))
                .flatMap(chart -> chart.findValuesAsText("name").stream()))
        .anyMatch(name -> name.endsWith("synthetic tour 0.3, modified"));
  }

  @Test
  void theFolderHasTheDataAndAPictureOfEachChart() throws IOException {
    List<String> tables = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder.resolve("out/figures"))) {
      for (Path file : files.filter(each -> each.toString().endsWith(".csv")).toList()) {
        tables.add(Files.readString(file));
        assertThat(Path.of(file.toString().replaceFirst("csv$", "tex")))
            .content()
            .contains("\\addplot")
            .doesNotContain("NaN", "<b ");
      }
    }
    List<String> drawn = new ArrayList<>();
    for (JsonNode block : data().get("blocks")) {
      if (block.hasNonNull("chart")) {
        drawn.add(block.get("csv").asText());
      }
    }
    assertThat(tables).hasSizeGreaterThan(10).containsExactlyInAnyOrderElementsOf(drawn);
  }

  @Test
  void theMapShowsTheCostsOfTheResultsAndTheClosures() throws IOException {
    assertThat(data().at("/maps/0/title").asText()).matches("The walk on street[^,]*40[^,]*");
    JsonNode map = data().at("/maps/1");
    assertThat(map.get("title").asText()).endsWith(" on samples at shift 0, s1");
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

  @Test
  void costsAreInMetresOnlyIfTheyAreTheLengthsOnTheMap() {
    Graph places =
        GraphFiles.read(
            Kit.write(folder, "places.csv", "name,lat,lon\na,52,13\nb,52.01,13\nc,52,13.02\n"));
    Function<Graph, WalkMap> map =
        graph ->
            WalkMap.of(
                "walk",
                "nn",
                graph,
                Explorer.run(graph, Algorithms.nearestNeighbor(), 0, true),
                new int[0]);
    assertThat(map.apply(places).unit()).isEqualTo(" m");
    assertThat(map.apply(places).labels()).containsExactly("a", "b", "c");
    assertThat(map.apply(places.mapCosts(metres -> metres / 0.9144)).unit()).isEmpty();
    assertThat(map.apply(places.mapCosts(metres -> metres > 1200 ? 9 * metres : metres)).unit())
        .as("a penalty on a few roads")
        .isEmpty();
    Path capitals =
        Kit.write(
            folder,
            "capitals.csv",
            "name,lat,lon\nOslo,60,11\nHelsinki,60,25\nAthens,38,24\nLisbon,39,-9\n");
    assertThat(map.apply(GraphFiles.read(capitals)).unit()).isEqualTo(" m");
    assertThat(
            map.apply(GraphFiles.read(Kit.write(folder, "xy.csv", "x,y\n0,0\n3,4\n900,0\n")))
                .unit())
        .isEmpty();
  }

  @Test
  void aMapNamesAFileWithoutItsFolders() {
    assertThat(WalkMap.nameOf(Kit.write(folder, "old.csv", "").toString())).isEqualTo("old.csv");
    assertThat(WalkMap.nameOf("km/h model")).isEqualTo("km/h model");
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
  void thePacBoundFallsWithTheRootOfTheSizeAndSaysThatItIsNoGuarantee() throws IOException {
    JsonNode table = block("The PAC bound");
    assertThat(table.get("caption").asText()).contains("no guarantee");
    List<String[]> rows =
        table.get("csv").asText().lines().skip(1).map(line -> line.split(",")).toList();
    assertThat(rows).hasSize(4);
    // The first model is the tree, of which 30 vertices have 30^28.
    for (String[] row : rows.subList(0, 2)) {
      double factor = Math.sqrt(2 * (Math.log(2 / 0.05) + 28 * Math.log(30)));
      assertThat(Double.parseDouble(row[3]))
          .isCloseTo(
              factor * Double.parseDouble(row[2]) / Math.sqrt(Double.parseDouble(row[1])),
              within(1e-6));
    }
  }

  @Test
  void usersTextStaysText() throws IOException {
    assertThat(Files.readString(report()))
        .contains("&lt;img src")
        .doesNotContain("<img src=x", "<b onclick");
  }

  /** The page as a browser leaves it, once the inspection has run. */
  private static String inspected(int width) throws Exception {
    // Matching takes long on so small a graph, so only this report has it.
    Path report = run("0, 0.3, matched", "matched").resolve("report.html");
    // Chromium's window cannot be as narrow as a phone, so the page is narrowed instead.
    String inspection =
        Files.readString(Kit.root().resolve("experiment/src/test/resources/inspect-report.js"));
    Path page =
        Kit.write(
            folder,
            "inspected.html",
            Files.readString(report)
                    .replace("</head>", "<style>html{width:" + width + "px}</style></head>")
                + "<script>"
                + inspection
                + "</script>");
    return rendered(page);
  }

  private static String rendered(Path page) throws Exception {
    Optional<Path> browser =
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .flatMap(
                place ->
                    Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(place, name)))
            .filter(Files::isExecutable)
            .findFirst();
    assumeTrue(browser.isPresent(), "Chromium is not on the PATH");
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
    return Files.readString(folder.resolve("dom"));
  }

  @ParameterizedTest
  @ValueSource(ints = {1300, 390})
  @Tag("slow")
  void aBrowserWithoutNetworkDrawsLegibleChartsAndPlaysTheWalk(int width) throws Exception {
    String dom = inspected(width);
    String charts = dom.substring(dom.indexOf("<main"), dom.indexOf("</main>"));
    assertThat(Files.readAllLines(folder.resolve("log")))
        .noneMatch(line -> line.contains("CONSOLE"));
    assertThat(charts)
        .contains(
            "Against NN",
            "perfect tour",
            "Good and bad days",
            "against relative error, for tours",
            "against relative error, for trees",
            "against λ",
            "against size",
            "against noise in the costs",
            "against matched synthetic predictions",
            "Consistency against robustness",
            "Measured ratios and proved bounds",
            "against training samples",
            "The PAC bound",
            "against shift",
            "The walk on",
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

  @Test
  @Tag("slow")
  void aMapPointsAnArrowAlongEachOneWayStreet() throws Exception {
    // 0 -> 1 leads east and 1 -> 2 north; only the way between 2 and 0 is open both ways.
    WalkMap map =
        new WalkMap(
            "walk",
            new float[] {0, 9, 9},
            new float[] {0, 0, 9},
            false,
            "",
            List.of(),
            true,
            new int[] {0, 1, 1, 2, 2, 0, 0, 2},
            Map.of(),
            new int[0],
            new int[0],
            List.of(new WalkMap.Walk("nn", new int[] {0, 1}, new double[] {0, 9}, new int[0])));
    Path page = folder.resolve("one-way.html");
    Page.of("town", "", map).write(page);
    assertThat(rendered(page))
        .containsPattern(
            "d=\"M[^l]+l-3.3 -2.3M[^l]+l-3.3 2.3M[^l]+l-2.3 3.3M[^l]+l2.3"
                + " 3.3\"[^>]*class=\"one-way\"");
  }
}
