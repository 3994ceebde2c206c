package dev.graphscout.graph.io.read;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.text.Lines;
import dev.graphscout.graph.text.Numbers;
import java.text.Normalizer;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What columns and attributes are usually called. */
public final class Names {
  /** In order of preference. */
  public static final List<String> WEIGHTS =
      List.of("length", "weight", "cost", "distance", "dist");

  /** Each name for a source, with the name that its target then has. */
  public static final List<List<String>> ENDS =
      Stream.of(
              "source target",
              "from to",
              "src dst",
              "src dest",
              "src tgt",
              "source destination",
              "origin destination",
              "u v",
              "node1 node2",
              "vertex1 vertex2",
              "tail head",
              "start end",
              "sourceid targetid",
              "sourceid dstid",
              "fromid toid",
              "fromnode tonode",
              "fromnodeid tonodeid",
              "startnode endnode",
              "sourcenode targetnode")
          .map(Lines::words)
          .toList();

  /** What the label of a point is called, in order of preference. */
  public static final List<String> POINT_LABELS =
      Lines.words("id nodeid node vertex osmid stopid stationid label name");

  /**
   * Each name for the eastward coordinate with that for the northward; all but the first two are
   * degrees.
   */
  private static final List<List<String>> AXES =
      Stream.of(
              "x y",
              "easting northing",
              "lon lat",
              "lng lat",
              "long lat",
              "longitude latitude",
              "stoplon stoplat")
          .map(Lines::words)
          .toList();

  private static final Set<String> IDENTIFIERS =
      Set.of(
          "",
          "id",
          "key",
          "osmid",
          "u",
          "v",
          "index",
          "edgeid",
          "edge",
          "row",
          "unnamed0",
          "label",
          "edgelabel");
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");

  private Names() {}

  /** A name without case, padding and punctuation. */
  public static String plain(String name) {
    return PUNCTUATION.matcher(name).replaceAll("").toLowerCase(Locale.ROOT);
  }

  public static boolean isIdentifier(String name) {
    return IDENTIFIERS.contains(plain(name));
  }

  /** Whether a label may be a room's 1001-01 or a shelf's 1-2-10, although it reads as a date. */
  public static boolean mayBeCode(String label) {
    return label.matches("(\\d+|\\d\\d?[-.]\\d\\d?)[-.]\\d\\d?");
  }

  public static String list(Collection<String> names) {
    return names.stream().limit(12).map(InputException::quote).collect(Collectors.joining(", "))
        + (names.size() > 12 ? ", ..." : "");
  }

  /** The usual name for a cost that is among {@code names}, with a note if there are several. */
  public static Optional<String> usualWeight(Collection<String> names, Consumer<String> notes) {
    List<String> found =
        WEIGHTS.stream().filter(names.stream().map(Names::plain).toList()::contains).toList();
    if (found.size() > 1) {
      notes.accept(tookCosts(found.get(0), found));
    }
    return found.stream().findFirst();
  }

  public static String tookCosts(String taken, List<String> all) {
    return "took the costs from " + list(List.of(taken)) + "; --weight chooses among " + list(all);
  }

  /** Labels are opaque, but two that a reader would take for one are most likely a slip. */
  public static void noteLookAlikes(Labels labels, Consumer<String> notes) {
    Map<String, String> seen = new HashMap<>();
    for (String label : labels.asList().subList(0, Math.min(labels.size(), 100_000))) {
      String other =
          label.length() < 3 || !Double.isNaN(Numbers.plain(label))
              ? null
              : seen.put(withoutSlips(label), label);
      if (other != null) {
        notes.accept(
            "the labels "
                + list(List.of(other, label))
                + " look alike, but are different vertices");
        return;
      }
    }
  }

  /** A label in one form and case, without punctuation at its end. */
  private static String withoutSlips(String label) {
    boolean stop = ".,;:".indexOf(label.charAt(label.length() - 1)) >= 0;
    return Normalizer.normalize(
            label.substring(0, label.length() - (stop ? 1 : 0)), Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT);
  }

  /** The axes among some plain names. Degrees win, because layout tools overwrite x and y. */
  public static Optional<List<String>> axes(Collection<String> names) {
    return AXES.stream().filter(names::containsAll).reduce((earlier, later) -> later);
  }

  /** A plain name without its unit, or a word such as "coordinate". */
  public static String axis(String name) {
    return plain(name.replaceFirst("\\s*[(\\[].*", ""))
        .replaceFirst("^(coord|pos|point)(?=[xy]$)|(coord(inate)?s?|pos|deg(rees)?)$", "")
        .replaceFirst("^(latitud|longitud)(e|ine|o|ea)?$", "$1e");
  }

  public static boolean areDegrees(List<String> axes) {
    return AXES.indexOf(axes) > 1;
  }

  /** The property that labels a point, or the empty string. */
  public static String pointLabel(Map<String, String> properties) {
    return POINT_LABELS.stream()
        .flatMap(
            name ->
                properties.entrySet().stream().filter(each -> plain(each.getKey()).equals(name)))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse("");
  }

  /** The points' names as labels; numbers from 0 if some lack a name or share one. */
  public static Labels pointLabels(List<String> names, Consumer<String> notes) {
    if (!names.contains("") && names.stream().distinct().count() == names.size()) {
      return Labels.of(names);
    }
    if (names.stream().anyMatch(name -> !name.isEmpty())) {
      notes.accept("some points lack a name or share one, so all are numbered from 0");
    }
    return Labels.numbered(0, names.size());
  }

  public static String noWeight(Collection<String> candidates) {
    return candidates.isEmpty()
        ? "the edges have no costs; name them with --weight, or use --unweighted to make each 1"
        : "the cost could be any of "
            + list(candidates)
            + "; choose one with --weight, or use --unweighted";
  }
}
