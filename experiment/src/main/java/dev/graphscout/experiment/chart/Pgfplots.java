package dev.graphscout.experiment.chart;

import dev.graphscout.graph.text.Figures;
import dev.graphscout.graph.text.Keywords;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a chart as a picture that is as wide as the line on which it stands. */
final class Pgfplots {
  private static final String FILE =
      """
      %% %s. %s
      %% Compile it by itself, or \\input it into a paper that has \\usepackage{pgfplots}.
      \\ifdefined\\pgfplotsset\\def\\graphscoutend{}\\else
      \\documentclass[twocolumn]{article}\\usepackage{pgfplots}\\pagestyle{empty}
      \\def\\graphscoutend{\\end{document}}\\begin{document}\\noindent
      \\fi
      \\begin{tikzpicture}[font=\\footnotesize]
      \\pgfplotsset{compat=1.16}
      %s\\begin{axis}[scale only axis, scaled ticks=false, grid=major, grid style={black!8},
        tick label style={/pgf/number format/fixed, /pgf/number format/precision=4},
      %s]
      %s\\end{axis}
      \\end{tikzpicture}%%
      \\graphscoutend
      """;
  private static final List<String> MARKS =
      List.of("*", "square*", "triangle*", "diamond*", "o", "square", "triangle", "diamond");
  // About as many characters fit into half a column.
  private static final int HALF_LINE = 20;
  private static final int LONGEST_NAME = 80;
  private static final Pattern WORD_PIECE = Pattern.compile("[^ /]{1,15}[ /]?|[ /]");
  private static final int MOST_TICKS = 7;
  private static final int MOST_MARKED = 30;

  private final Set<String> colours = new TreeSet<>();
  private final List<String> options = new ArrayList<>();
  private final StringBuilder plots = new StringBuilder();

  private Pgfplots() {}

  static String of(Chart chart) {
    Pgfplots picture = new Pgfplots();
    if (chart instanceof LineChart lines) {
      picture.draw(lines);
    } else {
      picture.draw((RowChart) chart);
    }
    return FILE.formatted(
        Latex.text(chart.title()),
        Latex.text(chart.caption()),
        picture.colours.stream()
            .map(hex -> "\\definecolor{c" + hex + "}{HTML}{" + hex.toUpperCase(Locale.ROOT) + "}\n")
            .collect(Collectors.joining()),
        picture.options.stream().map(line -> "  " + line).collect(Collectors.joining(",\n")),
        picture.plots);
  }

  private void draw(LineChart chart) {
    List<Series.Point> points =
        chart.series().stream().flatMap(each -> each.points().stream()).toList();
    boolean paired = chart.series().stream().allMatch(each -> each.name().length() <= HALF_LINE);
    options.add("width=\\linewidth-52pt, height=0.55\\linewidth, enlargelimits=0.05");
    axis("x", chart.x(), points.stream().mapToDouble(Series.Point::x));
    axis("y", chart.y(), points.stream().mapToDouble(Series.Point::y));
    options.add("legend columns=" + (paired ? 2 : 1) + ", legend cell align=left");
    options.add(
        "legend style={at={(1,1.02)}, anchor=south east, draw=none, inner sep=0pt,"
            + " font=\\scriptsize, nodes={inner sep=1pt, align=left, text width="
            + (paired ? "0.33" : "0.78")
            + "\\linewidth}}");
    for (Series series : chart.series()) {
      Series.Look look = series.look();
      boolean marked = look.marker() != Series.Look.NO_MARKER;
      String style =
          (look.line() == Series.Line.NONE ? "only marks" : Keywords.of(look.line()))
              + ", semithick, mark options=solid, mark="
              + (marked ? MARKS.get(look.marker()) : "none")
              + (series.points().size() > MOST_MARKED ? ", mark size=0.5pt" : ", mark size=1.8pt");
      plot(
          look.colour(),
          style + (series.name().isEmpty() ? ", forget plot" : ""),
          series.points().stream()
              .flatMapToDouble(at -> DoubleStream.of(at.x(), at.y()))
              .toArray());
      if (!series.name().isEmpty()) {
        plots.append("\\addlegendentry{").append(name(series.name())).append("}\n");
      }
      series.points().forEach(point -> whiskers(look.colour(), point));
    }
  }

  private void whiskers(String colour, Series.Point at) {
    Series.Range across = at.across();
    Series.Range up = at.up();
    if (across != null) {
      plot(colour, "forget plot, mark=|", across.low(), at.y(), across.high(), at.y());
    }
    if (up != null) {
      plot(colour, "forget plot, mark=-", at.x(), up.low(), at.x(), up.high());
    }
  }

  private void draw(RowChart chart) {
    List<RowChart.Row> rows = chart.rows();
    int longest =
        rows.stream().mapToInt(row -> Math.min(LONGEST_NAME, row.name().length())).max().orElse(0);
    int lines = 1 + longest / (HALF_LINE + 4);
    options.add("width=0.5\\linewidth, height=" + rows.size() * (3 + 8 * lines) + "pt");
    axis("x", chart.x(), DoubleStream.empty());
    options.add("max space between ticks=40pt, try min ticks=3, ymajorgrids=false, y dir=reverse");
    options.add("ymin=-0.5, ymax=" + (rows.size() - 0.5) + ", ytick style={draw=none}");
    options.add(
        "yticklabel style={font=\\scriptsize, align=flush right, text width=0.4\\linewidth}");
    options.add(
        ticks(
            "y",
            IntStream.range(0, rows.size()).asDoubleStream().toArray(),
            rows.stream().map(row -> name(row.name()))));
    plot(Series.Look.GREY, "dashed", 0, -0.5, 0, rows.size() - 0.5);
    for (int k = 0; k < rows.size(); k++) {
      String colour = rows.get(k).colour();
      List<Double> at = rows.get(k).values();
      double middle = at.get(at.size() / 2);
      plot(colour, "mark=|", at.get(0), k, at.get(at.size() - 1), k);
      if (chart.boxes()) {
        double top = k - 0.7 / (1 + lines) / 1.2;
        double bottom = 2 * k - top;
        double left = at.get(1);
        double right = at.get(3);
        plot(colour, "fill=white", left, top, right, top, right, bottom, left, bottom, left, top);
        plot(colour, "thick", middle, top, middle, bottom);
      } else {
        plot(colour, "mark=*, mark size=1.8pt", middle, k);
      }
    }
  }

  private void axis(String letter, Axis axis, DoubleStream values) {
    options.add(
        letter + "label={" + Latex.text(axis.title() + (axis.percent() ? " (%)" : "")) + "}");
    if (axis.log()) {
      DoubleSummaryStatistics range =
          values.map(value -> Math.log(value) / Math.log(2)).summaryStatistics();
      int first = (int) Math.floor(range.getMin());
      int last = (int) Math.ceil(range.getMax());
      int step = 1 + (last - first) / MOST_TICKS;
      double[] powers =
          IntStream.iterate(first, k -> k <= last, k -> k + step)
              .mapToDouble(k -> Math.pow(2, k))
              .toArray();
      options.add(
          letter
              + "mode=log, "
              + ticks(letter, powers, Arrays.stream(powers).mapToObj(Pgfplots::number)));
    }
  }

  private static String ticks(String letter, double[] places, Stream<String> labels) {
    return letter
        + "tick={"
        + Arrays.stream(places).mapToObj(Pgfplots::number).collect(Collectors.joining(","))
        + "}, "
        + letter
        + "ticklabels={"
        + labels.map(label -> "{" + label + "}").collect(Collectors.joining(","))
        + ",}";
  }

  /** Draws a path through points that are given as x, y, x, y and so on. */
  private void plot(String colour, String style, double... places) {
    colours.add(colour);
    plots
        .append("\\addplot[color=c")
        .append(colour)
        .append(", ")
        .append(style)
        .append("] coordinates {");
    for (int k = 0; k < places.length; k += 2) {
      plots
          .append(k % 12 == 10 ? "\n  (" : " (")
          .append(number(places[k]))
          .append(',')
          .append(number(places[k + 1]))
          .append(')');
    }
    plots.append("};\n");
  }

  /** TeX's arithmetic fails on a range that is only rounding noise. */
  private static String number(double value) {
    return Figures.plain(Math.rint(value * 1e6) / 1e6);
  }

  /**
   * A name that can be broken into lines, as a path has no spaces. A very long one loses its
   * middle.
   */
  private static String name(String whole) {
    String text =
        whole.length() <= LONGEST_NAME
            ? whole
            : whole.replaceFirst("(?s)^(.{38}).+(.{39})$", "$1...$2");
    return WORD_PIECE
        .matcher(text)
        .results()
        .map(piece -> Latex.text(piece.group()))
        .collect(Collectors.joining("\\allowbreak{}"))
        .replace(" \\allowbreak{}", " ");
  }
}
