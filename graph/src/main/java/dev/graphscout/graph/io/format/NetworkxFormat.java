package dev.graphscout.graph.io.format;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.io.read.Direction;
import dev.graphscout.graph.io.read.GraphFormat;
import dev.graphscout.graph.io.read.ReadSettings;
import dev.graphscout.graph.text.Lines;
import dev.graphscout.graph.text.TextInput;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What NetworkX's {@code write_edgelist} writes by default: two ends and a Python dictionary. */
final class NetworkxFormat implements GraphFormat {
  private static final String END = "(\\([^()]*+\\)|[^\\s,;{]++)[\\h,;]++";
  private static final Pattern EDGE = Pattern.compile(END + END + "\\{(.*)\\}");
  private static final Pattern SIGN =
      Pattern.compile("(?m)^[^#\\n{]*[\\h,;]\\{(\\}|'[^'\\n]*': .*\\})\\h*$");
  private static final Pattern ITEM =
      Pattern.compile("\\s*+['\"]([^'\"]*+)['\"]\\s*+:\\s*+(?:np\\.\\w++\\()?'?(.*?)'?\\)?\\s*+");

  @Override
  public boolean recognises(TextInput input) {
    return input.head().contains("}")
        && !Xml.isXml(input)
        && input
            .head()
            .lines()
            .map(Lines::trim)
            .filter(line -> !line.isEmpty() && !line.startsWith("#"))
            .limit(1)
            .anyMatch(line -> SIGN.matcher(line).find());
  }

  @Override
  public Graph read(TextInput input, ReadSettings options) {
    Labels labels = new Labels();
    IntArrayList ends = new IntArrayList();
    EdgeAttributes attributes = new EdgeAttributes(input.file(), options);
    try (Lines lines = input.lines()) {
      lines.forEach(
          line -> {
            if (!line.isEmpty() && !line.startsWith("#")) {
              Matcher edge = EDGE.matcher(line);
              InputException.require(
                  edge.matches(),
                  "expected two vertices and a dictionary, as in A B {'weight': 3}; labels with"
                      + " blanks need networkx.write_graphml");
              ends.add(labels.intern(edge.group(1)));
              ends.add(labels.intern(edge.group(2)));
              attributes.add(items(edge.group(3)), lines.number());
            }
          });
    }
    return attributes
        .edges(labels, ends, attributes.costs(), edge -> Direction.UNSTATED)
        .graph(null);
  }

  /** The items of a dictionary. Commas within quotes and brackets part none. */
  private static Map<String, String> items(String dictionary) {
    Map<String, String> items = new LinkedHashMap<>();
    char quote = 0;
    for (int from = 0, depth = 0, i = 0; i <= dictionary.length(); i++) {
      char c = i < dictionary.length() ? dictionary.charAt(i) : ',';
      if (quote != 0) {
        i += c == '\\' ? 1 : 0;
        quote = c == quote ? 0 : quote;
      } else if (c == '\'' || c == '"') {
        quote = c;
      } else if (c == ',' && depth == 0) {
        Matcher item = ITEM.matcher(dictionary.substring(from, i));
        if (item.matches()) {
          items.put(item.group(1), item.group(2));
        }
        from = i + 1;
      } else {
        depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
      }
    }
    return items;
  }
}
