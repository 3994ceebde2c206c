package dev.graphscout.graph.generate;

import dev.graphscout.graph.collect.Pairs;
import dev.graphscout.graph.core.CompleteGraph;
import dev.graphscout.graph.core.Coordinates;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.GraphBuilder;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.core.Limits;
import dev.graphscout.graph.parallel.Seeds;
import java.util.SplittableRandom;

/** The kinds of generated graph. Costs are whole numbers, and vertex k has index k - 1. */
public enum Generator {
  /** A planar network with blocks of uneven size, dead ends and winding roads, in metres. */
  STREET,
  /** A square lattice with costs from 50 to 150. */
  GRID,
  /** Uniform points in a square of side 10,000, all joined, with rounded distances. */
  EUCLIDEAN,
  /** Complete graphs of mixed character: clustered or on a lattice, coarse, some with detours. */
  CLUSTERED,
  /** A random tree and as many random edges again, with costs from 1 to 100. */
  RANDOM,
  /** The family on which NN's ratio grows with log n. Its size is the level. */
  ROSENKRANTZ;

  /** The highest level whose graph keeps to the limit on vertices. */
  private static final int TOP_LEVEL = 24;

  /** Refuses a size that cannot be generated. */
  private void check(int size) {
    int limit = this == ROSENKRANTZ ? TOP_LEVEL : Limits.VERTICES;
    InputException.require(
        size >= 1 && size <= limit,
        (this == ROSENKRANTZ ? "the level" : "the size")
            + " must lie between 1 and "
            + limit
            + ", not "
            + size);
  }

  public Graph generate(int size, long seed) {
    return generate(size, seed, false);
  }

  /** With a direction, some streets are one-way, and any other edge is two arcs. */
  public Graph generate(int size, long seed, boolean directed) {
    check(size);
    SplittableRandom random = Seeds.stream(seed, 0);
    Graph graph =
        switch (this) {
          case STREET -> Streets.generate(size, random, directed);
          case GRID -> grid(size, random);
          case EUCLIDEAN -> euclidean(size, random);
          case CLUSTERED -> clustered(size, random);
          case RANDOM -> sparse(size, random);
          case ROSENKRANTZ -> rosenkrantz(size);
        };
    return directed ? graph.asDirected() : graph;
  }

  static GraphBuilder numbered(int size) {
    return new GraphBuilder(Labels.numbered(1, size), false);
  }

  private static Graph grid(int size, SplittableRandom random) {
    int side = (int) Math.ceil(Math.sqrt(size));
    GraphBuilder builder = numbered(size);
    Coordinates points = new Coordinates(new double[size], new double[size]);
    for (int v = 0; v < size; v++) {
      int row = v / side;
      points.x()[v] = 100.0 * (v % side);
      points.y()[v] = 100.0 * row;
      if (v % side > 0) {
        builder.edge(v - 1, v, random.nextInt(50, 151));
      }
      if (row > 0) {
        builder.edge(v - side, v, random.nextInt(50, 151));
      }
    }
    return builder.build(points);
  }

  private static Graph euclidean(int size, SplittableRandom random) {
    Coordinates points =
        new Coordinates(
            random.ints(size, 0, 10_001).asDoubleStream().toArray(),
            random.ints(size, 0, 10_001).asDoubleStream().toArray());
    return new CompleteGraph(
        Labels.numbered(1, size), (u, v) -> Math.floor(points.distance(u, v) + 0.5), points, true);
  }

  private static Graph clustered(int size, SplittableRandom random) {
    double side = Math.pow(10, random.nextDouble(2, 4.3));
    double height = side * random.nextDouble(0.3, 1);
    double[] centres = random.doubles(2L * random.nextInt(1, 16)).toArray();
    double scatter = Math.pow(10, random.nextDouble(-1.7, -0.4));
    double cell = random.nextInt(4) == 0 ? side / (3 * Math.sqrt(size)) : side / 1e4;
    Coordinates points = new Coordinates(new double[size], new double[size]);
    for (int v = 0; v < size; v++) {
      int centre = 2 * random.nextInt(centres.length / 2);
      points.x()[v] =
          cell * Math.rint(side * (centres[centre] + scatter * random.nextGaussian()) / cell);
      points.y()[v] =
          cell * Math.rint(height * (centres[centre + 1] + scatter * random.nextGaussian()) / cell);
    }
    double detours = random.nextInt(3) == 0 ? random.nextDouble(0.5) : 0;
    long routing = random.nextLong();
    CompleteGraph.PairCost costs =
        (u, v) -> {
          double straight = points.distance(u, v);
          double luck = Math.floorMod(Seeds.derive(routing, Pairs.unordered(u, v)), 1000) / 1000.0;
          return Math.floor(straight + detours * luck * Math.min(straight, side / 8) + 0.5);
        };
    return new CompleteGraph(Labels.numbered(1, size), costs, points, detours == 0);
  }

  private static Graph sparse(int size, SplittableRandom random) {
    GraphBuilder builder = numbered(size);
    for (int v = 1; v < size; v++) {
      builder.edge(random.nextInt(v), v, random.nextInt(1, 101));
      builder.edge(random.nextInt(size), random.nextInt(size), random.nextInt(1, 101));
    }
    return builder.build();
  }

  private static Graph rosenkrantz(int level) {
    int size = (2 << level) - 1;
    GraphBuilder builder = numbered(size);
    addLevel(builder, level, 0);
    return builder.edge(0, size - 1, 4).build();
  }

  /** Adds a level whose vertex k has index {@code shift + k - 1}. */
  private static void addLevel(GraphBuilder builder, int level, int shift) {
    if (level == 1) {
      builder.edge(shift, shift + 1, 2).edge(shift, shift + 2, 1).edge(shift + 1, shift + 2, 1);
      return;
    }
    int s = (1 << level) - 1;
    int h = s / 2 + 1;
    int chord = ((2 << level) + (level % 2 == 0 ? 1 : -1) + 3) / 6;
    addLevel(builder, level - 1, shift);
    addLevel(builder, level - 1, shift + s + 1);
    builder.edge(shift + s - 1, shift + s, 2).edge(shift + s, shift + s + 1, 2);
    builder.edge(shift + h - 1, shift + s + 1, chord).edge(shift + h + s, shift + s, chord);
  }
}
