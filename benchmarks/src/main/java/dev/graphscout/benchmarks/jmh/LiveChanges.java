package dev.graphscout.benchmarks.jmh;

import dev.graphscout.exploration.live.Change;
import dev.graphscout.exploration.live.Move;
import dev.graphscout.exploration.live.Report;
import dev.graphscout.exploration.live.Session;
import dev.graphscout.exploration.robust.Robust;
import dev.graphscout.exploration.strategy.Algorithms;
import dev.graphscout.exploration.strategy.Follow;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.generate.Generator;
import dev.graphscout.prediction.model.MapPlanner;
import dev.graphscout.prediction.model.Model;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The answer to a change in a live session that has explored nine tenths of its graph. A road of
 * the last path closes, or reopens.
 */
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4)
@Measurement(iterations = 10)
@Fork(
    value = 1,
    jvmArgs = {"-XX:+UseParallelGC", "-Xmx3g"})
public class LiveChanges extends Slow {
  @Param({
    "chisinau nn",
    "chisinau blocking",
    "chisinau map",
    "chisinau streets",
    "million nn",
    "million dfs",
    "million streets"
  })
  public String work = "";

  private Session session;
  private List<String> path;
  private boolean closed;

  @Setup
  public void prepare() {
    Graph graph =
        work.startsWith("chisinau") ? Data.chisinau() : Generator.STREET.generate(1_000_000, 1);
    String name = work.substring(work.indexOf(' ') + 1);
    session =
        Session.open(
            switch (name) {
              case "map" -> Robust.guarded(Follow.of(MapPlanner.of(graph)));
              case "streets" ->
                  Robust.guarded(Follow.of(Model.load(Data.own("models/streets.json"))));
              default -> Algorithms.named(name, 2);
            });
    Move move = session.report(report(graph, 0));
    for (int step = 0; step < graph.vertexCount() / 10 * 9; step++) {
      move = session.report(report(graph, graph.labels().indexOf(move.target())));
    }
    path = move.path();
  }

  static Report report(Graph graph, int vertex) {
    return new Report(
        graph.label(vertex),
        null,
        IntStream.range(0, graph.degree(vertex))
            .mapToObj(
                i ->
                    new Report.Edge(
                        graph.label(graph.neighbor(vertex, i)),
                        graph.cost(vertex, i),
                        null,
                        graph.coordinates(graph.neighbor(vertex, i)).orElse(null),
                        null))
            .toList(),
        graph.coordinates(vertex).orElse(null));
  }

  @Benchmark
  public Move change() {
    closed = !closed;
    return session.change(path.get(0), List.of(new Change(path.get(0), path.get(1), closed, null)));
  }
}
