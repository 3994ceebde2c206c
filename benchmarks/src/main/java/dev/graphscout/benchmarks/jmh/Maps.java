package dev.graphscout.benchmarks.jmh;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.io.GraphFiles;
import dev.graphscout.graph.storage.OutputFile;
import dev.graphscout.graph.text.Figures;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/** The readers of maps, on a square lattice of about this many nodes, points or pixels. */
@Warmup(iterations = 2)
public class Maps extends Slow {
  @Param({"osm", "geojson", "points", "map"})
  public String format = "";

  @Param({"100000", "1000000"})
  public int size;

  private Path file;

  @Setup
  public void prepare() {
    file = Data.scratch("lattice." + format);
    int side = (int) Math.sqrt(size);
    OutputFile.write(
        file,
        out -> {
          switch (format) {
            case "osm" -> osm(out, side);
            case "geojson" -> geoJson(out, side);
            case "map" ->
                out.write(
                    "type octile\nheight "
                        + side
                        + "\nwidth "
                        + side
                        + "\nmap\n"
                        + (".".repeat(side) + "\n").repeat(side));
            default -> {
              out.write("id,lon,lat\n");
              for (int v = 0; v < side * side; v++) {
                out.write(v + "," + degrees(v % side) + "," + degrees(v / side) + "\n");
              }
            }
          }
        });
  }

  private static String degrees(int step) {
    return Figures.plain((100_000 + step) / 1e4);
  }

  /** The nodes of one row, or of one column. Each is a junction, which is the worst case. */
  private static IntStream street(int k, int side) {
    return IntStream.range(0, side).map(i -> k < side ? k * side + i : i * side + k - side);
  }

  private static void osm(Writer out, int side) throws IOException {
    out.write("<osm>\n");
    for (int v = 0; v < side * side; v++) {
      out.write(
          "<node id='"
              + v
              + "' lon='"
              + degrees(v % side)
              + "' lat='"
              + degrees(v / side)
              + "'/>\n");
    }
    for (int k = 0; k < 2 * side; k++) {
      out.write(
          street(k, side)
              .mapToObj(v -> "<nd ref='" + v + "'/>")
              .collect(
                  Collectors.joining("", "<way>", "<tag k='highway' v='residential'/></way>\n")));
    }
    out.write("</osm>\n");
  }

  private static void geoJson(Writer out, int side) throws IOException {
    for (int k = 0; k < 2 * side; k++) {
      out.write(k == 0 ? "{\"features\": [\n" : ",\n");
      out.write(
          street(k, side)
              .mapToObj(v -> "[" + degrees(v % side) + "," + degrees(v / side) + "]")
              .collect(
                  Collectors.joining(
                      ",", "{\"geometry\": {\"type\": \"LineString\", \"coordinates\": [", "]}}")));
    }
    out.write("]}\n");
  }

  @Benchmark
  public Graph read() {
    return GraphFiles.read(file);
  }
}
