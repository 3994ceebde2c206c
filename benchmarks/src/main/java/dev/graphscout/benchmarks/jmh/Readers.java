package dev.graphscout.benchmarks.jmh;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.SparseGraph;
import dev.graphscout.graph.generate.Generator;
import dev.graphscout.graph.io.GraphFiles;
import dev.graphscout.graph.io.SampleFiles;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.samples.Samples;
import dev.graphscout.graph.storage.CsvOutput;
import dev.graphscout.graph.storage.OutputFile;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Each reader, on files of about this many vertices; a matrix or its XML has about this many cells.
 */
@Warmup(iterations = 2)
public class Readers extends Slow {
  @Param({"graphml", "csv", "gr", "tsp", "matrix", "xml", "samples"})
  public String format = "";

  @Param({"100000", "1000000"})
  public int size;

  private Path file;

  @Setup
  public void prepare() {
    file = Data.scratch("read." + format);
    Graph square = Generator.EUCLIDEAN.generate((int) Math.sqrt(size), 1);
    switch (format) {
      case "matrix" ->
          CsvOutput.write(
              file,
              csv ->
                  IntStream.range(0, square.vertexCount())
                      .forEach(
                          u ->
                              csv.row(
                                  IntStream.range(0, square.vertexCount())
                                      .mapToObj(v -> u == v ? 0 : square.costBetween(u, v))
                                      .toList())));
      case "xml" -> OutputFile.write(file, out -> writeXml(square, out));
      case "samples" -> {
        SparseGraph streets = Generator.STREET.generate(size, 1).listed();
        SampleFiles.write(file, Samples.of(streets.topology(), 2, k -> streets.costs()));
      }
      default ->
          GraphFiles.write(
              file,
              (format.equals("tsp") ? Generator.EUCLIDEAN : Generator.STREET).generate(size, 1));
    }
  }

  private static void writeXml(Graph graph, Writer out) throws IOException {
    out.write("<travellingSalesmanProblemInstance><graph>\n");
    for (int v = 0; v < graph.vertexCount(); v++) {
      out.write("<vertex>\n");
      for (int i = 0; i < graph.degree(v); i++) {
        out.write("<edge cost=\"" + graph.cost(v, i) + "\">" + graph.neighbor(v, i) + "</edge>\n");
      }
      out.write("</vertex>\n");
    }
    out.write("</graph></travellingSalesmanProblemInstance>\n");
  }

  @Benchmark
  public Object read() {
    return format.equals("samples") ? CostSamples.read(file) : GraphFiles.read(file);
  }
}
