package dev.graphscout.experiment.report;

import com.github.mustachejava.DefaultMustacheFactory;
import dev.graphscout.experiment.results.ByChange;
import dev.graphscout.experiment.results.Summary;
import dev.graphscout.graph.storage.Json;
import dev.graphscout.graph.storage.OutputFile;
import dev.graphscout.prediction.model.Card;
import dev.graphscout.prediction.model.Model;
import dev.graphscout.training.evaluate.HindsightSolver;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a report shows. The template writes the text, and its script draws the charts from this
 * data.
 *
 * @param config the config or the command that made the report
 */
public record Page(
    String title,
    List<String> remarks,
    List<Section> sections,
    List<BySize> sizes,
    List<ByChange> changes,
    List<Curve> curves,
    List<WalkMap> maps,
    @Nullable String config,
    Map<String, String> environment) {

  private static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/";

  /** A method's mean ratio at each number of vertices. */
  public record BySize(String dataset, String label, Map<Integer, Double> ratios) {}

  /**
   * A model's learning curve.
   *
   * @param tree whether its error is the weight above the MST
   * @param guaranteed whether the PAC bound is proved for this model
   */
  public record Curve(
      String model, List<Card.CurvePoint> points, boolean tree, boolean guaranteed) {
    public static Curve of(String name, Model model) {
      Card.Pac pac = model.card().pac();
      return new Curve(
          name,
          Objects.requireNonNullElse(model.card().learningCurve(), List.of()),
          HindsightSolver.isTree(model),
          pac != null && pac.guaranteed());
    }
  }

  /** The report of one traced run. */
  public static Page of(String title, String remark, WalkMap map) {
    return new Page(
        title,
        List.of(remark),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of(map),
        null,
        Summary.machine());
  }

  public void write(Path file) {
    Map<String, Object> parts = new HashMap<>();
    parts.put("page", Json.MAPPER.convertValue(this, Map.class));
    parts.put(
        "environment",
        environment.entrySet().stream()
            .map(entry -> Map.of("key", entry.getKey(), "value", entry.getValue()))
            .toList());
    // Users' text stands in this JSON, and must not be able to end the script element.
    parts.put("data", Json.line(this).replace("<", "\\u003c"));
    parts.put("style", resource("report.css"));
    parts.put(
        "script",
        Stream.of("layout.js", "charts.js", "player.js", "report.js")
            .map(Page::resource)
            .collect(Collectors.joining()));
    parts.put("echarts", resource(ECHARTS + "dist/echarts.min.js"));
    OutputFile.write(
        file,
        out ->
            new DefaultMustacheFactory()
                .compile(new StringReader(resource("report.html")), "report")
                .execute(out, parts)
                .flush());
  }

  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
