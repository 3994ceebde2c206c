package dev.graphscout.experiment.chart;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The points under one name in a legend.
 *
 * @param name empty for a line that only joins the points of other series
 */
public record Series(String name, Look look, List<Point> points) {
  /** How the points are joined. */
  public enum Line {
    SOLID,
    DASHED,
    DOTTED,
    NONE
  }

  /**
   * How a series is drawn.
   *
   * @param colour six hexadecimal digits
   * @param marker one of {@link #MARKERS}, or {@link #NO_MARKER}
   */
  public record Look(String colour, int marker, Line line) {
    /** Okabe and Ito's colours and two of Tol's stay apart for colour-blind readers. */
    public static final List<String> COLOURS =
        List.of("0072b2", "d55e00", "009e73", "cc79a7", "e69f00", "56b4e9", "882255", "999933");

    public static final String GREY = "7b8794";
    public static final String INK = "1f2933";

    /** A circle, a square, a triangle and a diamond, and then the same hollow. */
    public static final int MARKERS = 8;

    public static final int NO_MARKER = -1;
  }

  /** A point, and the ends of its 95% interval in either direction if it has one. */
  public record Point(double x, double y, @Nullable Range across, @Nullable Range up) {
    public Point(double x, double y) {
      this(x, y, null, null);
    }
  }

  /** The ends of an interval. */
  public record Range(double low, double high) {}
}
