package dev.graphscout.experiment.chart;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.graphscout.graph.storage.CsvOutput;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Curves and points in a plane.
 *
 * @param undrawn the series for which there is no room, as the caption says
 */
public record LineChart(
    String title,
    String caption,
    Axis x,
    Axis y,
    List<Series> series,
    @JsonIgnore List<Series> undrawn)
    implements Chart {
  @Override
  public String csv() {
    return CsvOutput.text(
        out -> {
          out.row(List.of("series", x.column(), y.column(), "x_low", "x_high", "y_low", "y_high"));
          Stream.concat(series.stream(), undrawn.stream())
              .filter(each -> !each.name().isEmpty())
              .forEach(each -> each.points().forEach(point -> out.row(cells(each, point))));
        });
  }

  private static List<@Nullable Object> cells(Series series, Series.Point point) {
    Series.Range across = point.across();
    Series.Range up = point.up();
    return Arrays.asList(
        series.name().replaceFirst("^" + Panels.TWIN, ""),
        point.x(),
        point.y(),
        across == null ? null : across.low(),
        across == null ? null : across.high(),
        up == null ? null : up.low(),
        up == null ? null : up.high());
  }
}
