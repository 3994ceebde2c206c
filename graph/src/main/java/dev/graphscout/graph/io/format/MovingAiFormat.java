package dev.graphscout.graph.io.format;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.GridFrame;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Limits;
import dev.graphscout.graph.io.read.GraphFormat;
import dev.graphscout.graph.io.read.ReadSettings;
import dev.graphscout.graph.text.Lines;
import dev.graphscout.graph.text.Numbers;
import dev.graphscout.graph.text.TextInput;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The grid maps of the Moving AI benchmarks. */
final class MovingAiFormat implements GraphFormat {
  private static final Pattern SIGN =
      Pattern.compile(
          "(?im)^\\h*(type\\h+\\w+\\s+)?(height|width)\\h+\\d+\\s+(height|width)\\h+\\d+\\s+map\\h*$");

  @Override
  public boolean recognises(TextInput input) {
    return SIGN.matcher(input.head()).find();
  }

  @Override
  public Set<String> options() {
    return Set.of("cell");
  }

  @Override
  public Graph read(TextInput input, ReadSettings options) {
    return input.parse(lines -> grid(lines).graph(options, input.file()));
  }

  private static OccupancyGrid grid(Lines lines) {
    Map<String, String> header = new HashMap<>();
    for (String line;
        (line = lines.next()) != null && !Lines.trim(line).equalsIgnoreCase("map"); ) {
      List<String> words = Lines.words(line.toLowerCase(Locale.ROOT));
      if (words.size() == 2) {
        header.put(words.get(0), words.get(1));
      }
    }
    int width =
        (int) Numbers.whole(header.getOrDefault("width", ""), 1, Limits.PIXELS, "the width");
    int height =
        (int) Numbers.whole(header.getOrDefault("height", ""), 1, Limits.PIXELS, "the height");
    OccupancyGrid.checkSize(width, height);
    BitSet free = new BitSet();
    int rows = 0;
    for (String line; (line = lines.next()) != null; ) {
      String row = Lines.trim(line);
      if (!row.isEmpty()) {
        InputException.require(
            rows < height && row.length() == width,
            "this row does not fit a map of width " + width + " and height " + height);
        for (int x = 0; x < width; x++) {
          free.set(rows * width + x, ".GS".indexOf(row.charAt(x)) >= 0);
        }
        rows++;
      }
    }
    InputException.require(
        rows == height,
        "the map has " + rows + " of its " + height + " rows; the file may be truncated");
    return new OccupancyGrid(width, height, free, 1, new GridFrame.Pose(0, 0, 0));
  }
}
