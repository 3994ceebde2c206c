package dev.graphscout.graph.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.GraphBuilder;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.core.Topology;
import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.samples.Samples;
import dev.graphscout.graph.text.Figures;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;

/** Random graphs, brute force and file helpers for the tests of every module. */
public final class Kit {
  private Kit() {}

  public static Path root() {
    Path folder = Path.of("").toAbsolutePath();
    while (!Files.exists(folder.resolve("scout"))) {
      folder = folder.getParent();
    }
    return folder;
  }

  /** A file of the reference data beside the checkout; the test is skipped if it is not there. */
  public static Path shared(String name) {
    Path file = root().resolveSibling("shared").resolve(name);
    assumeTrue(Files.exists(file), "the reference data is not at " + file);
    return file;
  }

  /** A connected graph that may be sparse or complete, with zeros, ties and non-metric costs. */
  public static Graph graph(long seed, int mostVertices) {
    SplittableRandom random = new SplittableRandom(seed);
    int n = random.nextInt(1, mostVertices + 1);
    int style = random.nextInt(6);
    double density = new double[] {0, 1.0 / n, 3.0 / n, 0.6, 1}[random.nextInt(5)];
    DoubleSupplier cost =
        () ->
            switch (style) {
              case 0 -> random.nextInt(3);
              case 1 -> random.nextInt(1, 4);
              case 2 -> 1 << random.nextInt(12);
              case 3 -> random.nextInt(8) == 0 ? 0 : random.nextInt(1000);
              default -> random.nextInt(1, 100);
            };
    GraphBuilder builder = Graph.builder();
    IntStream.range(0, n).forEach(v -> builder.vertex("v" + v));
    int[] order = Seeds.permutation(n, random);
    boolean hubs = random.nextInt(4) == 0;
    for (int i = 1; i < n; i++) {
      int parent = random.nextInt(hubs ? Math.min(i, 2) : i);
      for (int j = 0; j < i; j++) {
        if (j == parent || random.nextDouble() < density) {
          builder.edge(order[i], order[j], cost.getAsDouble());
        }
      }
    }
    return builder.build();
  }

  /**
   * As {@link #graph}, but with costs whose sums are rounded: tenths and thirds, so that paths
   * which tie on paper differ in their last bit, or very large and very small costs together.
   */
  public static Graph fractional(long seed, int mostVertices) {
    return graph(seed, mostVertices)
        .mapCosts(
            cost ->
                switch (Math.floorMod(seed, 4)) {
                  case 0 -> cost * 0.1;
                  case 1 -> cost / 3;
                  case 2 -> Math.sqrt(cost);
                  default -> cost % 3 == 0 ? cost * 1e9 / 7 : cost * 1e-9;
                });
  }

  /**
   * As {@link #graph}, but strongly connected and directed. Costs may differ by direction, and few,
   * half or all of the arcs that can be spared are gone.
   */
  public static Graph directedGraph(long seed, int mostVertices) {
    Graph base = graph(seed, mostVertices);
    SplittableRandom random = Seeds.stream(seed, 7);
    int n = base.vertexCount();
    double dropped = random.nextInt(3) / 2.0;
    GraphBuilder builder = Graph.directedBuilder();
    base.labels().asList().forEach(builder::vertex);
    // The ears of a depth-first search keep it strongly connected.
    int[] depth = new int[n];
    int[] parent = new int[n];
    int[] low = new int[n];
    search(base, 0, 0, depth, parent, low);
    for (int u = 0; u < n; u++) {
      for (int i = 0; i < base.degree(u); i++) {
        int v = base.neighbor(u, i);
        boolean needed =
            parent[v] == u || (depth[v] < depth[u] && (parent[u] != v || low[u] == depth[u]));
        if (needed || random.nextDouble() >= dropped) {
          builder.edge(u, v, base.cost(u, i) * random.nextInt(1, 3));
        }
      }
    }
    return builder.build();
  }

  private static void search(Graph graph, int u, int from, int[] depth, int[] parent, int[] low) {
    parent[u] = from;
    depth[u] = depth[from] + 1;
    low[u] = depth[u];
    for (int i = 0; i < graph.degree(u); i++) {
      int v = graph.neighbor(u, i);
      if (depth[v] == 0) {
        search(graph, v, u, depth, parent, low);
      }
      low[u] = Math.min(low[u], parent[v] == u ? low[v] : v == from ? low[u] : depth[v]);
    }
  }

  /** Samples with unrelated whole costs on a random topology. */
  public static CostSamples samples(long seed, int mostVertices, int count) {
    Topology topology = graph(seed, mostVertices).listed().topology();
    return Samples.of(
        topology,
        count,
        k ->
            Seeds.stream(seed, k)
                .ints(topology.edgeCount(), 0, 8)
                .mapToDouble(c -> c * c)
                .toArray());
  }

  /** All distances, by Floyd and Warshall. */
  public static double[][] closure(Graph graph) {
    int n = graph.vertexCount();
    double[][] d = new double[n][n];
    Arrays.setAll(
        d,
        u ->
            IntStream.range(0, n).mapToDouble(v -> u == v ? 0 : graph.costBetween(u, v)).toArray());
    for (int via = 0; via < n; via++) {
      for (double[] row : d) {
        for (int v = 0; v < n; v++) {
          row[v] = Math.min(row[v], row[via] + d[via][v]);
        }
      }
    }
    return d;
  }

  /**
   * The weight of a minimum spanning tree, by Prim's plain algorithm; infinite if there is none.
   */
  public static double mst(Graph graph) {
    double[] link = new double[graph.vertexCount()];
    Arrays.fill(link, 1, link.length, Double.POSITIVE_INFINITY);
    List<Integer> outside = new ArrayList<>(IntStream.range(0, link.length).boxed().toList());
    while (!outside.isEmpty()) {
      Integer next = Collections.min(outside, Comparator.comparingDouble(v -> link[v]));
      outside.remove(next);
      outside.forEach(v -> link[v] = Math.min(link[v], graph.costBetween(next, v)));
    }
    return Arrays.stream(link).sum();
  }

  /** Every order of the vertices that begins with 0. */
  public static List<int[]> orders(int n) {
    List<int[]> orders = List.<int[]>of(new int[] {0});
    for (int v = 1; v < n; v++) {
      List<int[]> longer = new ArrayList<>();
      for (int[] order : orders) {
        for (int at = 1; at <= v; at++) {
          IntArrayList list = new IntArrayList(order);
          list.add(at, v);
          longer.add(list.toIntArray());
        }
      }
      orders = longer;
    }
    return orders;
  }

  public static double length(double[][] d, int[] tour) {
    return IntStream.range(0, tour.length)
        .mapToDouble(i -> d[tour[i]][tour[(i + 1) % tour.length]])
        .sum();
  }

  /** The cheapest closed walk through all vertices, by trying every order. */
  public static double optimum(Graph graph) {
    double[][] d = closure(graph);
    return orders(d.length).stream().mapToDouble(order -> length(d, order)).min().orElseThrow();
  }

  /** The labels in order, and every edge with its cost. */
  public static String describe(Graph graph) {
    StringBuilder text = new StringBuilder(String.join(" ", graph.labels().asList()) + " |");
    for (int u = 0; u < graph.vertexCount(); u++) {
      for (int v = u + 1; v < graph.vertexCount(); v++) {
        text.append(
            graph.edgeTo(u, v) < 0
                ? ""
                : " "
                    + graph.label(u)
                    + "-"
                    + graph.label(v)
                    + ":"
                    + Figures.exact(graph.costBetween(u, v)));
      }
    }
    return text.toString();
  }

  /** The arcs of a directed graph, as in {@code a>b:1 b>a:2.5}. */
  public static String arcs(Graph graph) {
    StringJoiner text = new StringJoiner(" ", graph.isDirected() ? "" : "undirected ", "");
    for (int v = 0; v < graph.vertexCount(); v++) {
      for (int i = 0; i < graph.degree(v); i++) {
        text.add(
            graph.label(v)
                + ">"
                + graph.label(graph.neighbor(v, i))
                + ":"
                + Double.toString(graph.cost(v, i)).replaceFirst("\\.0$", ""));
      }
    }
    return text.toString();
  }

  public static Path write(Path folder, String name, String text) {
    return write(folder, name, text.getBytes(StandardCharsets.UTF_8));
  }

  public static Path write(Path folder, String name, byte[] bytes) {
    try {
      Files.createDirectories(folder);
      // Some file systems flush a file that is overwritten, which would slow the fuzzing down.
      Files.deleteIfExists(folder.resolve(name));
      return Files.write(folder.resolve(name), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The text with a few random cuts, repeats and intrusions. */
  public static String mutated(String text, SplittableRandom random) {
    List<String> intruders =
        List.of(
            "",
            "-1",
            "0",
            "NaN",
            "1e999",
            "999999999",
            "\n",
            "\"",
            ",",
            ";",
            " ",
            "<",
            "&x;",
            "{",
            "[",
            "]",
            "null",
            ":",
            "\0",
            "é",
            "#",
            "*a");
    StringBuilder changed = new StringBuilder(text);
    for (int changes = random.nextInt(1, 4); changes > 0 && changed.length() > 1; changes--) {
      int from = random.nextInt(changed.length());
      int to = Math.min(changed.length(), from + random.nextInt(random.nextInt(4) == 0 ? 40 : 3));
      switch (random.nextInt(12)) {
        case 0 -> changed.setLength(from);
        case 1, 2 -> changed.insert(random.nextInt(changed.length()), changed.substring(from, to));
        default -> changed.replace(from, to, intruders.get(random.nextInt(intruders.size())));
      }
    }
    return changed.toString();
  }

  /**
   * Reads many mutations of a valid file. Each must give a result or a refusal, and some a refusal.
   */
  public static void fuzz(
      Path folder, String name, String valid, int rounds, Consumer<Path> reader) {
    reader.accept(write(folder, name, valid));
    int refusals = 0;
    for (int round = 0; round < rounds; round++) {
      String text = mutated(valid, new SplittableRandom(round));
      try {
        reader.accept(write(folder, name, text));
      } catch (InputException e) {
        refusals++;
      } catch (RuntimeException e) {
        throw new AssertionError(
            "no clean refusal of:\n" + text.substring(0, Math.min(3000, text.length())), e);
      }
    }
    assertThat(refusals).isPositive();
  }

  /** A graph that shows the same from the explored vertices, and is different everywhere else. */
  public static Graph otherBeyond(Graph graph, List<String> explored, long seed) {
    Set<String> seen = Set.copyOf(explored);
    SplittableRandom random = new SplittableRandom(seed);
    GraphBuilder other = new GraphBuilder(new Labels(), graph.isDirected());
    graph.labels().asList().forEach(other::vertex);
    for (int u = 0; u < graph.vertexCount(); u++) {
      String label = graph.label(u);
      for (int i = 0; i < graph.degree(u); i++) {
        boolean visible =
            seen.contains(label)
                || (!graph.isDirected() && seen.contains(graph.label(graph.neighbor(u, i))));
        other.edge(u, graph.neighbor(u, i), visible ? graph.cost(u, i) : random.nextInt(50));
      }
      if (!seen.contains(label)) {
        String added = "new " + random.nextInt(3);
        other.edge(label, added, random.nextInt(5));
        if (graph.isDirected()) {
          other.edge(added, explored.get(random.nextInt(explored.size())), random.nextInt(5));
        }
      }
    }
    return other.build();
  }
}
