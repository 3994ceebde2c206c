package dev.graphscout.experiment.report;

import com.github.mustachejava.DefaultMustacheFactory;
import dev.graphscout.experiment.chart.Chart;
import dev.graphscout.experiment.chart.FigureTable;
import dev.graphscout.experiment.results.Comparison;
import dev.graphscout.experiment.results.Summary;
import dev.graphscout.graph.storage.Json;
import dev.graphscout.graph.storage.OutputFile;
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
    List<Comparison> comparisons,
    List<Block> blocks,
    List<WalkMap> maps,
    @Nullable String config,
    Map<String, String> environment) {

  private static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/";

  /** Either a chart with its data, or a table. */
  public record Block(@Nullable Chart chart, @Nullable String csv, @Nullable FigureTable table) {
    static Block of(Chart chart) {
      return new Block(chart, chart.csv(), null);
    }

    static Block of(FigureTable table) {
      return new Block(null, null, table);
    }
  }

  /** The charts, without the maps. */
  public List<Chart> charts() {
    return blocks.stream().flatMap(block -> Stream.ofNullable(block.chart)).toList();
  }

  /** The report of one traced run. */
  public static Page of(String title, String remark, WalkMap map) {
    return new Page(
        title, List.of(remark), List.of(), List.of(), List.of(map), null, Summary.machine());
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
