package dev.graphscout.experiment.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.graphscout.experiment.plan.Plan;
import dev.graphscout.experiment.run.Backend;
import dev.graphscout.experiment.run.Experiment;
import dev.graphscout.graph.kit.Kit;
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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
  private static final String HOSTILE = "<img src=x onerror=console.error(1)><!--<script>";

  @TempDir Path folder;

  private Path report() {
    String config =
        """
        name: "%s</script>"
        graphs: {generate: street, size: [40, 80]}
        samples: {train: 20, test: 3, distribution: {graph: {generate: street, size: 30}, costs: {kind: gamma, shape: 9}}}
        models: {train: tree, name: "<b onclick=x>&"}
        synthetic: {errors: [0, 0.3]}
        lambdas: [0.25, 1]
        """
            .formatted(HOSTILE);
    Plan plan = Plan.read(Kit.write(folder, "c.yaml", config), Inputs.in(null), note -> {});
    new Experiment(plan, folder.resolve("out"), new Backend.Threads(2), 2, false, false, note -> {})
        .run();
    return folder.resolve("out/report.html");
  }

  @Test
  void usersTextStaysText() throws IOException {
    assertThat(Files.readString(report()))
        .contains("&lt;img src")
        .doesNotContain("<img src=x", "<b onclick");
  }

  @Test
  void aBrowserWithoutNetworkDrawsEveryChartWithoutAnError() throws Exception {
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
                "--dump-dom",
                report().toUri().toString()));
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
            "against relative error",
            "against λ",
            "against size",
            "Learning curve",
            "The walk of",
            "NN steps")
        .doesNotContain("<b ", "NaN");
    List<String> sections = Arrays.stream(charts.split("<h2>")).skip(1).toList();
    assertThat(sections)
        .allMatch(
            section ->
                section.contains("<svg")
                    && section.contains("<path")
                    && section.contains("Save as SVG"));
    assertThat(dom).contains("data-drawn=\"" + sections.size() + "\"");
  }
}
