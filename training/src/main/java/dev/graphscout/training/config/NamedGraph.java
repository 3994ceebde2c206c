package dev.graphscout.training.config;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.Limits;
import dev.graphscout.graph.core.Merge;
import dev.graphscout.graph.generate.Generator;
import dev.graphscout.graph.io.BoundingBox;
import dev.graphscout.graph.io.GraphFiles;
import dev.graphscout.graph.io.ReadOptions;
import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.graph.text.DateOrder;
import dev.graphscout.graph.text.Durations;
import dev.graphscout.graph.text.Keywords;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A graph that a config names: a file, one match of a glob, or a generated one. */
public record NamedGraph(String name, Graph graph) {
  /** The keys that say how a file is read; they are the command line's options. */
  public static final String READING =
      "weight source target unweighted round merge largest-component missing gaps format decimal"
          + " network bbox cell shuffle sheet encoding sample columns every dates directed";

  /** The graphs of one entry. */
  public static List<NamedGraph> of(Config entry, ConfigContext context) {
    return read(entry, context).stream()
        .map(named -> new NamedGraph(named.name, context.arranged(entry, named.graph)))
        .toList();
  }

  private static List<NamedGraph> read(Config entry, ConfigContext context) {
    if (entry.has("generate")) {
      return generated(
          entry.allow("generate size level seed count shuffle directed"), context.directs(entry));
    }
    Config pattern =
        entry.hasKeys() ? entry.allow("file generate max-vertices " + READING).get("file") : entry;
    ReadOptions options = options(entry, context);
    int most = entry.integer("max-vertices", 1, Limits.VERTICES, Limits.VERTICES);
    return context.inputs().files(pattern).stream()
        .map(file -> new NamedGraph(stem(file), GraphFiles.read(file, options)))
        .filter(named -> named.graph.vertexCount() <= most)
        .toList();
  }

  /** A file's name without its extensions. */
  public static String stem(Path file) {
    return String.valueOf(file.getFileName())
        .replaceFirst("(?<=.)(\\.[A-Za-z]+)?(\\.gz|\\.bz2|\\.pbf)?$", "");
  }

  static ReadOptions options(Config entry, ConfigContext context) {
    Consumer<String> notes = context.notes();
    Function<String, @Nullable String> text = key -> entry.has(key) ? entry.get(key).text() : null;
    return entry
        .checked(() -> ReadOptions.defaults().text(text.apply("encoding"), text.apply("sheet")))
        .notes(notes)
        .readings((file, reading) -> notes.accept(file + ": " + reading))
        .sample(names(entry, "sample"))
        .columns(names(entry, "columns"))
        .every(
            entry
                .find("every")
                .map(time -> time.checked(() -> Durations.parse(time.text())))
                .orElse(null))
        .dates(entry.choice("dates", DateOrder.class).orElse(null))
        .weight(text.apply("weight"))
        .ends(text.apply("source"), text.apply("target"))
        .missingValues(entry.list("missing").stream().map(Config::text).toList())
        .gaps(entry.choice("gaps", ReadOptions.Gaps.class).orElse(ReadOptions.Gaps.UNMEASURED))
        .network(entry.choice("network", ReadOptions.Network.class).orElse(null))
        .bbox(entry.find("bbox").map(NamedGraph::box).orElse(null))
        .cell(entry.integer("cell", 1, Limits.PIXELS, 1))
        .directed(context.directs(entry))
        .unweighted(entry.flag("unweighted"))
        .largestComponent(entry.flag("largest-component"))
        .merge(entry.choice("merge", Merge.class).orElse(null))
        .round(entry.choice("round", ReadOptions.Rounding.class).orElse(ReadOptions.Rounding.NONE))
        .layout(entry.choice("format", ReadOptions.Layout.class).orElse(ReadOptions.Layout.AUTO))
        .decimal(
            entry
                .find("decimal")
                .map(mark -> mark.oneOf("point comma").equals("point") ? '.' : ',')
                .orElse('\0'));
  }

  private static BoundingBox box(Config edges) {
    String text = edges.list().stream().map(Config::text).collect(Collectors.joining(","));
    return edges.checked(() -> BoundingBox.parse(text));
  }

  /** A list of columns, or one text with commas. */
  private static List<String> names(Config entry, String key) {
    return entry
        .find(key)
        .map(
            given ->
                given.list().size() == 1
                    ? Stream.of(given.list().get(0).text().split(",", -1))
                        .map(String::strip)
                        .toList()
                    : given.list().stream().map(Config::text).toList())
        .orElse(List.of());
  }

  private static List<NamedGraph> generated(Config entry, boolean directed) {
    Generator generator = entry.get("generate").choice(Generator.class);
    int first = entry.integer("seed", 0, Integer.MAX_VALUE, (int) Seeds.DEFAULT);
    int count = entry.integer("count", 1, 100_000, 1);
    List<NamedGraph> graphs = new ArrayList<>();
    List<Config> sizes = entry.get(generator == Generator.ROSENKRANTZ ? "level" : "size").list();
    for (long seed = first; seed < (long) first + count; seed++) {
      for (Config size : sizes) {
        int value = size.integer(1, Limits.VERTICES);
        long own = seed + (long) count * sizes.indexOf(size);
        graphs.add(
            new NamedGraph(
                Keywords.of(generator) + "-" + value + (count > 1 ? "-" + seed : ""),
                size.checked(() -> generator.generate(value, own, directed))));
      }
    }
    return graphs;
  }
}
