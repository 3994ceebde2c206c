package dev.graphscout.experiment.report;

import com.github.mustachejava.DefaultMustacheFactory;
import dev.graphscout.experiment.plan.Plan;
import dev.graphscout.experiment.plan.Source;
import dev.graphscout.experiment.plan.Task;
import dev.graphscout.experiment.results.ByChange;
import dev.graphscout.experiment.results.Comparison;
import dev.graphscout.experiment.results.Result;
import dev.graphscout.experiment.results.Summary;
import dev.graphscout.experiment.run.TaskRunner;
import dev.graphscout.exploration.search.Exploration;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.storage.Json;
import dev.graphscout.graph.storage.OutputFile;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.prediction.model.Card;
import dev.graphscout.prediction.model.Model;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * What a report shows. The template writes the text, and its script draws the charts from this
 * data.
 */
public record Page(
    String title,
    List<String> remarks,
    List<Comparison> comparisons,
    List<BySize> sizes,
    List<ByChange> changes,
    List<Curve> curves,
    List<WalkMap> maps,
    Map<String, String> environment) {

  private static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/";

  /** A method's mean ratio at each number of vertices. */
  public record BySize(String dataset, String label, Map<Integer, Double> ratios) {}

  /** A model's learning curve. */
  public record Curve(String model, List<Card.CurvePoint> points) {}

  /** The report of an experiment. */
  public static Page of(Plan plan, Summary summary, List<Result> results, TaskRunner runner) {
    List<String> remarks = new ArrayList<>();
    remarks.add(
        Figures.count(summary.runs())
            + " runs"
            + (summary.failed() > 0
                ? ", of which " + Figures.count(summary.failed()) + " failed."
                : "."));
    remarks.addAll(summary.failures());
    remarks.addAll(summary.remarks());
    Map<String, Model> cards = new LinkedHashMap<>();
    plan.trainings()
        .forEach(
            training ->
                runner.models().of(training).ifPresent(model -> cards.put(training.name(), model)));
    for (Task task : plan.tasks()) {
      if (task.source() instanceof Source.Loaded loaded
          && loaded.provider() instanceof Model model) {
        cards.putIfAbsent(loaded.name(), model);
      }
    }
    List<Curve> curves = new ArrayList<>();
    cards.forEach(
        (name, model) ->
            curves.add(
                new Curve(
                    name, Objects.requireNonNullElse(model.card().learningCurve(), List.of()))));
    List<WalkMap> maps =
        summary.comparisons().stream()
            .flatMap(comparison -> map(comparison, results, runner).stream())
            .toList();
    return new Page(
        plan.name(),
        remarks,
        summary.comparisons(),
        sizes(results),
        summary.changes(),
        curves,
        maps,
        summary.environment());
  }

  /** The report of one traced run. */
  public static Page of(String title, String remark, Graph graph, Exploration run) {
    return new Page(
        title,
        List.of(remark),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of(WalkMap.of("The walk", graph, run)),
        Summary.machine());
  }

  private static List<BySize> sizes(List<Result> results) {
    List<BySize> sizes = new ArrayList<>();
    results.stream()
        .filter(result -> Double.isFinite(result.measurement().ratio()))
        .collect(
            Collectors.groupingBy(
                result -> List.of(result.task().on().dataset().name(), result.label()),
                LinkedHashMap::new,
                Collectors.groupingBy(
                    result -> result.size().vertices(),
                    TreeMap::new,
                    Collectors.averagingDouble(result -> result.measurement().ratio()))))
        .forEach((key, ratios) -> sizes.add(new BySize(key.get(0), key.get(1), ratios)));
    return sizes.stream().filter(each -> each.ratios().size() > 1).toList();
  }

  /** Draws the best method that shows both kinds of step, a learned one if there is any. */
  private static Optional<WalkMap> map(
      Comparison comparison, List<Result> results, TaskRunner runner) {
    List<Result> own =
        results.stream()
            .filter(
                result ->
                    result.task().on().dataset().name().equals(comparison.dataset())
                        && result.outcome().error() == null
                        && !result.task().startsProgram())
            .toList();
    Map<Integer, Boolean> drawable = new HashMap<>();
    Optional<Task.Trial> first =
        own.stream()
            .map(result -> result.task().on())
            .filter(
                on ->
                    drawable.computeIfAbsent(
                        on.at().instance(), k -> WalkMap.fits(on.world().graph())))
            .findFirst();
    return first.flatMap(
        on ->
            own.stream()
                .filter(result -> result.task().on().equals(on))
                .min(
                    Comparator.comparing((Result result) -> result.outcome().nn() == 0)
                        .thenComparing(result -> result.task().kind() != Task.Kind.MODEL)
                        .thenComparingDouble(Result::cost))
                .map(
                    best ->
                        WalkMap.of(
                            "The walk of "
                                + best.label()
                                + " on "
                                + on.dataset().name()
                                + ", "
                                + on.name(),
                            on.world().graph(),
                            runner.trace(best.task(), best.wantedError(), best.variant()))));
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
    parts.put("script", resource("charts.js") + resource("report.js"));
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
