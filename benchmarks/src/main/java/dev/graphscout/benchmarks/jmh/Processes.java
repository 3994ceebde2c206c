package dev.graphscout.benchmarks.jmh;

import dev.graphscout.exploration.live.Report;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.generate.Generator;
import dev.graphscout.graph.storage.Json;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;

/** Whole processes, through the launcher. */
public class Processes extends Slow {
  private static final int LIVE_STEPS = 100_000;

  private final Graph streets = Generator.STREET.generate(LIVE_STEPS, 1);

  static ProcessBuilder scout(String... args) {
    return new ProcessBuilder(
            Stream.concat(Stream.of(Data.own("scout").toString()), Stream.of(args)).toList())
        .redirectError(ProcessBuilder.Redirect.DISCARD);
  }

  static int await(Process process) throws InterruptedException {
    if (process.waitFor() != 0) {
      throw new IllegalStateException("scout failed");
    }
    return 0;
  }

  @Benchmark
  @Measurement(iterations = 10)
  public int exploreChisinau() throws IOException, InterruptedException {
    return await(
        scout(
                "explore",
                Data.shared("cities/chisinau.graphml").toString(),
                "--round",
                "up",
                "--json")
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start());
  }

  /** Each report waits for the answer to the one before. */
  @Benchmark
  public int live100000Steps() throws IOException, InterruptedException {
    Process process = scout("live").start();
    try (Writer in = process.outputWriter(StandardCharsets.UTF_8);
        BufferedReader out = process.inputReader(StandardCharsets.UTF_8)) {
      for (int step = 0, v = 0; step < LIVE_STEPS; step++) {
        int at = v;
        List<Report.Edge> edges =
            IntStream.range(0, streets.degree(at))
                .mapToObj(
                    i ->
                        new Report.Edge(
                            streets.label(streets.neighbor(at, i)), streets.cost(at, i)))
                .toList();
        in.write(Json.line(new Report(streets.label(at), edges)) + "\n");
        in.flush();
        v = streets.labels().indexOf(Json.MAPPER.readTree(out.readLine()).path("next").asText());
      }
    }
    return await(process);
  }
}
