package dev.graphscout.graph.io.format;

import dev.graphscout.graph.core.Coordinates;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.io.read.Direction;
import dev.graphscout.graph.io.read.GraphFormat;
import dev.graphscout.graph.io.read.Names;
import dev.graphscout.graph.io.read.Places;
import dev.graphscout.graph.io.read.ReadSettings;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.graph.text.Lines;
import dev.graphscout.graph.text.Numbers;
import dev.graphscout.graph.text.TextInput;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A network of the Transportation Networks collection, with its node file if that lies beside it.
 */
final class TntpFormat implements GraphFormat {
  private static final Pattern SIGN =
      Pattern.compile("(?im)^\\h*<(NUMBER OF (NODES|LINKS|ZONES)|END OF METADATA)>");
  private static final Pattern LINKS = Pattern.compile("(?i)<NUMBER OF LINKS>\\h*(\\d{1,9})");
  private static final Pattern FIRST_THRU = Pattern.compile("(?i)<FIRST THRU NODE>\\h*(\\d{1,9})");
  private static final List<String> COLUMNS =
      Lines.words(
          "init_node term_node capacity length free_flow_time b power speed toll link_type");

  @Override
  public boolean recognises(TextInput input) {
    return SIGN.matcher(input.head()).find();
  }

  @Override
  public List<Path> companions(TextInput input) {
    String stem =
        String.valueOf(input.file().getFileName())
            .replaceFirst("(?i)(_net(work)?)?(\\.tntp|\\.txt)*(\\.gz)?$", "");
    return Stream.of("_node", "_Node", "_nodes", "_Nodes")
        .flatMap(
            suffix ->
                Stream.of(".tntp", ".txt")
                    .map(extension -> input.file().resolveSibling(stem + suffix + extension)))
        .filter(Files::isRegularFile)
        .limit(1)
        .toList();
  }

  @Override
  public Graph read(TextInput input, ReadSettings options) {
    Labels labels = new Labels();
    IntArrayList ends = new IntArrayList();
    EdgeAttributes attributes = new EdgeAttributes(input.file(), options);
    List<String> header = new ArrayList<>();
    boolean[] closed = {false};
    // The nodes below this one are zones, where trips begin and end but which no path may pass.
    Matcher declared = FIRST_THRU.matcher(input.head());
    int firstThru = declared.find() ? Integer.parseInt(declared.group(1)) : 1;
    Predicate<String> isZone = node -> firstThru > 1 && Numbers.plain(node) < firstThru;
    int[] zoneLinks = {0};
    try (Lines lines = input.lines()) {
      lines.forEach(
          line -> {
            List<String> cells = Lines.words(line.replace(';', ' '));
            if (line.startsWith("~") && ends.isEmpty() && Names.plain(line).contains("length")) {
              header.clear();
              Arrays.stream(
                      line.substring(1)
                          .replace(';', ' ')
                          .split(line.contains("\t") ? "\t" : " ", -1))
                  .map(Lines::trim)
                  .filter(name -> !name.isEmpty())
                  .map(name -> name.replaceAll("\\(.*\\)", ""))
                  .forEach(header::add);
            } else if (!cells.isEmpty() && "~<#".indexOf(line.charAt(0)) < 0) {
              InputException.require(
                  cells.size() > 2 && cells.stream().limit(2).allMatch(Numbers::isNumeric),
                  "expected a link: two node numbers, its capacity and its length");
              InputException.require(
                  line.contains(";") || !closed[0],
                  "this link lacks the ; that ends the others; the file may be truncated");
              closed[0] = line.contains(";");
              if (cells.stream().limit(2).anyMatch(isZone)) {
                zoneLinks[0]++;
                return;
              }
              List<String> names = header.size() == cells.size() ? header : COLUMNS;
              Map<String, String> values = new LinkedHashMap<>();
              IntStream.range(2, Math.min(names.size(), cells.size()))
                  .forEach(c -> values.put(names.get(c), cells.get(c)));
              attributes.add(values, lines.number());
              cells.stream().limit(2).mapToInt(labels::intern).forEach(ends::add);
            }
          });
    }
    requireLinks(input, ends.size() / 2 + zoneLinks[0]);
    if (zoneLinks[0] > 0) {
      String zones =
          "the nodes below <FIRST THRU NODE> " + firstThru + " are zones, which no path may pass";
      if (ends.isEmpty()) {
        throw InputException.in(
            input.file(), zones + ", and every link has one; correct that line");
      }
      options.note(
          input.file(),
          zones + "; left them out, with their " + Figures.count(zoneLinks[0]) + " links");
    }
    double[] costs = attributes.costs();
    List<Path> nodes = companions(input);
    return attributes
        .edges(labels, ends, costs, edge -> Direction.FORWARD)
        .graph(nodes.isEmpty() ? null : coordinates(nodes.get(0), labels, options));
  }

  private static void requireLinks(TextInput input, int links) {
    Matcher promised = LINKS.matcher(input.head());
    if (promised.find() && Integer.parseInt(promised.group(1)) > links) {
      throw InputException.in(
          input.file(),
          "the header promises "
              + promised.group(1)
              + " links, but there are "
              + links
              + "; the file may be truncated");
    }
  }

  private static @Nullable Coordinates coordinates(Path file, Labels labels, ReadSettings options) {
    Places places = new Places();
    try (Lines lines = new TextInput(file, options.notes).lines()) {
      lines.forEach(
          line -> {
            List<String> cells = Lines.words(line.replace(';', ' '));
            int vertex = cells.size() > 2 ? labels.indexOf(cells.get(0)) : -1;
            if (vertex >= 0) {
              places.set(vertex, Numbers.plain(cells.get(1)), Numbers.plain(cells.get(2)));
            }
          });
    }
    if (places.placed(labels.size()) == 0) {
      options.note(file, "this file has none of the network's nodes");
    }
    return places.first(
        labels.size(), places.resembleDegrees(labels.size()), options.notesOn(file));
  }
}
