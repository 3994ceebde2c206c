package dev.graphscout.formats.ros;

import com.google.auto.service.AutoService;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.GridFrame;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.io.format.OccupancyGrid;
import dev.graphscout.graph.io.read.GraphFormat;
import dev.graphscout.graph.io.read.ReadSettings;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.graph.text.Numbers;
import dev.graphscout.graph.text.TextInput;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;
import org.yaml.snakeyaml.error.YAMLException;

/** The YAML file of ROS's {@code map_server}, with the image that it names. */
@AutoService(GraphFormat.class)
public final class RosMapFormat implements GraphFormat {
  private static final int UNKNOWN = 205;
  private static final Pattern IMAGE = Pattern.compile("(?m)^\\h*image\\h*:");
  private static final Pattern OTHER_KEY =
      Pattern.compile("(?m)^\\h*(resolution|origin|free_thresh)\\h*:");

  @Override
  public boolean recognises(TextInput input) {
    return !input.isBinary()
        && IMAGE.matcher(input.head()).find()
        && OTHER_KEY.matcher(input.head()).find();
  }

  @Override
  public Set<String> options() {
    return Set.of("cell");
  }

  @Override
  public List<Path> companions(TextInput input) {
    return List.of(image(input.file(), keys(input)));
  }

  @Override
  public Graph read(TextInput input, ReadSettings options) {
    try {
      Map<?, ?> keys = keys(input);
      double resolution = number(keys.get("resolution"), "resolution");
      InputException.require(resolution > 0, "'resolution' must be above 0");
      if (!(keys.get("origin") instanceof List<?> origin) || origin.size() != 3) {
        throw new InputException(
            "'origin' must be a list of x, y and the rotation, such as [0, 0, 0]");
      }
      Consumer<String> notes = options.notesOn(input.file());
      GridFrame.Pose pose =
          new GridFrame.Pose(
              number(origin.get(0), "origin"),
              number(origin.get(1), "origin"),
              rotation(origin.get(2), notes));
      MapImage image = pixels(image(input.file(), keys), keys, notes);
      return new OccupancyGrid(image.width(), image.height(), image.free(), resolution, pose)
          .placedGraph(options, input.file());
    } catch (InputException e) {
      throw e.in(input.file());
    }
  }

  /** Some savers derive the rotation from an empty quaternion. */
  private static double rotation(@Nullable Object value, Consumer<String> notes) {
    if (String.valueOf(value).matches("(?i)[+-]?nan")) {
      notes.accept("the origin's rotation is nan, as in -nan, which counts as no rotation");
      return 0;
    }
    return number(value, "origin");
  }

  private static String mode(Map<?, ?> keys) {
    String mode = Objects.toString(keys.get("mode"), "trinary").toLowerCase(Locale.ROOT);
    InputException.require(
        mode.matches("trinary|scale|raw"),
        "'mode' must be trinary, scale or raw, not " + InputException.quote(mode));
    return mode;
  }

  /**
   * The savers paint unknown space in one grey, which the threshold that ROS 2 writes would make
   * free. In a drawing, that grey is no commoner than the shades around it.
   */
  private static MapImage pixels(Path file, Map<?, ?> keys, Consumer<String> notes) {
    DoublePredicate free = freeShades(keys);
    if (!mode(keys).equals("trinary") || !free.test(UNKNOWN / 255.0)) {
      return MapImage.read(file, free);
    }
    long[] counts = new long[256];
    MapImage mapped =
        MapImage.read(
            file,
            shade -> {
              int value = (int) Math.round(255 * shade);
              counts[value]++;
              return value != UNKNOWN && free.test(shade);
            });
    long around = Arrays.stream(counts, UNKNOWN - 2, UNKNOWN + 3).sum() - counts[UNKNOWN];
    if (counts[UNKNOWN] > around && !mapped.free().isEmpty()) {
      notes.accept(
          Figures.count(counts[UNKNOWN])
              + " pixels have the grey 205 of unknown space, and are not free although"
              + " 'free_thresh' would make them so; 'mode: scale' takes the threshold at its word");
      return mapped;
    }
    return counts[UNKNOWN] == 0 ? mapped : MapImage.read(file, free);
  }

  /**
   * Which brightness, from 0 to 1, is free. As in ROS, the threshold for obstacles is tested first.
   */
  private static DoublePredicate freeShades(Map<?, ?> keys) {
    double free = number(keys.get("free_thresh"), "free_thresh");
    double occupied = number(keys.get("occupied_thresh"), "occupied_thresh");
    String negate = String.valueOf(keys.get("negate"));
    InputException.require(negate.matches("0|1|true|false"), "'negate' must be 0 or 1");
    boolean inverted = negate.matches("1|true");
    boolean raw = mode(keys).equals("raw");
    return shade -> {
      double occupancy = raw ? shade * 2.55 : inverted ? shade : 1 - shade;
      return occupancy < free && occupancy <= occupied;
    };
  }

  private static Map<?, ?> keys(TextInput input) {
    LoaderOptions strict = new LoaderOptions();
    strict.setAllowDuplicateKeys(false);
    try (Reader reader = input.reader()) {
      if (new Yaml(new SafeConstructor(strict)).load(reader) instanceof Map<?, ?> keys) {
        return keys;
      }
      throw InputException.in(input.file(), "a ROS map must hold keys and their values");
    } catch (YAMLException | IllegalArgumentException | ClassCastException e) {
      throw InputException.in(
          input.file(),
          "this is not valid YAML: " + String.valueOf(e.getMessage()).replaceAll("\\s+", " "));
    } catch (IOException e) {
      throw TextInput.unreadable(input.file(), e);
    }
  }

  /**
   * Saved maps often name the image by a path of the robot, so it is also looked for beside them.
   */
  private static Path image(Path yaml, Map<?, ?> keys) {
    String name = String.valueOf(keys.get("image"));
    try {
      return Stream.of(name, name.replaceAll(".*[/\\\\]", ""))
          .map(yaml::resolveSibling)
          .filter(Files::isRegularFile)
          .findFirst()
          .orElseThrow(
              () ->
                  InputException.in(
                      yaml,
                      "its image "
                          + InputException.quote(name)
                          + " is missing; put it beside this file, or correct 'image'"));
    } catch (InvalidPathException e) {
      throw InputException.in(yaml, "'image' is no path");
    }
  }

  private static double number(@Nullable Object value, String key) {
    double number = Numbers.plain(String.valueOf(value));
    InputException.require(Math.abs(number) < 1e15, "'" + key + "' is missing or is no number");
    return number;
  }
}
