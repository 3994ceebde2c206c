package dev.graphscout.benchmarks.jmh;

import java.io.IOException;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/** What hindsight adds to whole commands on Manhattan. */
@Warmup(iterations = 0)
@Measurement(iterations = 3)
public class Hindsight extends Slow {
  @Param({"true", "false"})
  public boolean hindsight;

  private final String model = Data.scratch("manhattan.json").toString();

  @Setup
  public void prepare() throws IOException, InterruptedException {
    train();
  }

  @Benchmark
  public int train() throws IOException, InterruptedException {
    return run("train", "tour", "--samples", samples("train"), "--out", model);
  }

  @Benchmark
  public int evaluate() throws IOException, InterruptedException {
    return run("evaluate", "--samples", samples("test"), "--model", model);
  }

  private static String samples(String part) {
    return Data.shared("samples/manhattan-" + part + ".csv").toString();
  }

  private int run(String... args) throws IOException, InterruptedException {
    ProcessBuilder scout = Processes.scout(args).redirectOutput(ProcessBuilder.Redirect.DISCARD);
    if (!hindsight) {
      scout.command(Stream.concat(scout.command().stream(), Stream.of("--no-hindsight")).toList());
    }
    return Processes.await(scout.start());
  }
}
