package dev.graphscout.exploration.live;

import dev.graphscout.exploration.live.ReportedGraph.Checked;
import dev.graphscout.exploration.live.ReportedGraph.Update;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Limits;
import dev.graphscout.graph.text.Figures;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Checks a message in full against the reported world, before it changes anything. */
record ReportChecks(ReportedGraph world) {
  /** After a diversion, the searcher may have come by an edge that no one had reported. */
  Checked check(Report report, boolean diverted, Consumer<String> warnings) {
    ReportedVertices.Naming naming = world.vertices.new Naming(report);
    int vertex = naming.index(report.vertex(), report.rank());
    SortedMap<Integer, Report.Edge> edges = new TreeMap<>();
    for (Report.Edge edge : report.edges()) {
      if (!edge.isClosed() || edge.cost() != Report.Edge.NO_COST) {
        requireCost(edge.to(), edge.cost());
      }
      // Of parallel edges, the cheapest open one counts.
      edges.merge(
          naming.index(edge.to(), edge.rank()),
          edge,
          (one, other) ->
              (one.isClosed() == other.isClosed() ? one.cost() <= other.cost() : other.isClosed())
                  ? one
                  : other);
    }
    edges.remove(vertex);
    Checked checked =
        new Checked(vertex, naming, new TreeMap<>(), new HashSet<>(), new ArrayList<>());
    for (Map.Entry<Integer, Report.Edge> entry : edges.entrySet()) {
      int other = entry.getKey();
      Report.Edge edge = entry.getValue();
      checked.costs().put(other, edge.cost() + 0.0);
      if (world.isDirected() || !world.isExplored(other)) {
        if (edge.isClosed()) {
          checked.shut().add(other);
        }
      } else if (!Double.isNaN(world.listedCost(other, vertex))) {
        confirm(checked, other, edge, warnings);
      } else if (diverted || edge.isClosed()) {
        checked.updates().add(new Update(other, vertex, edge.cost() + 0.0, edge.isClosed()));
      } else {
        throw contradiction(
            other,
            "has no edge to " + InputException.quote(report.vertex()) + "; leave that edge out");
      }
    }
    if (!world.isDirected()) {
      for (int other : world.entriesOf(vertex).filter(u -> !edges.containsKey(u)).toArray()) {
        if (!world.isClosed(other, vertex)) {
          throw contradiction(
              other,
              "has an edge to "
                  + InputException.quote(report.vertex())
                  + "; list it here too, if need be as \"closed\": true");
        }
        checked.costs().put(other, world.listedCost(other, vertex));
      }
    } else if (world.isSkipped(vertex)) {
      // The arcs to a vertex that was given up come back with it.
      world
          .entriesOf(vertex)
          .filter(u -> !world.isClosed(u, vertex))
          .forEach(
              u ->
                  checked.updates().add(new Update(u, vertex, world.listedCost(u, vertex), false)));
    }
    return checked;
  }

  /** The searcher may have walked and paid for an edge already, so its first cost stands. */
  private void confirm(Checked report, int other, Report.Edge edge, Consumer<String> warnings) {
    double first = world.listedCost(other, report.vertex());
    double cost = first == Report.Edge.NO_COST ? edge.cost() : first;
    boolean wasClosed = world.isClosed(other, report.vertex());
    report.costs().put(other, cost);
    if (cost != first || (edge.closed() != null && edge.closed() != wasClosed)) {
      report
          .updates()
          .add(
              new Update(
                  other,
                  report.vertex(),
                  cost,
                  Objects.requireNonNullElse(edge.closed(), wasClosed)));
    }
    if (wasClosed && edge.closed() == null) {
      warnings.accept(
          "the edge to "
              + InputException.quote(edge.to())
              + " stays closed; reopen it with \"closed\": false");
    } else if (!edge.isClosed() && Math.abs(edge.cost() - cost) > 1e-9 * cost) {
      warnings.accept(
          "the edge to "
              + InputException.quote(edge.to())
              + " keeps its cost "
              + Figures.exact(cost)
              + ", not "
              + Figures.exact(edge.cost())
              + "; give a new one under \"changes\"");
    }
  }

  List<Update> check(List<Change> changes) {
    Map<Long, Update> updates = new LinkedHashMap<>();
    for (Change change : changes) {
      int u = world.vertices.require(change.from());
      int v = world.vertices.require(change.to());
      String name =
          "edge from "
              + InputException.quote(change.from())
              + " to "
              + InputException.quote(change.to());
      Update old =
          updates.getOrDefault(
              world.key(u, v),
              new Update(
                  u,
                  v,
                  world.isDirected() || world.isExplored(u)
                      ? world.listedCost(u, v)
                      : world.listedCost(v, u),
                  world.isClosed(u, v)));
      InputException.require(
          !Double.isNaN(old.cost()),
          "no report has named an "
              + name
              + (world.isDirected() ? "; a change applies to one direction" : ""));
      InputException.require(
          change.closed() != null || change.cost() != null,
          "the change of the " + name + " needs \"closed\" or \"cost\"");
      if (change.cost() != null) {
        requireCost(change.to(), change.cost());
      }
      Update update =
          new Update(
              u,
              v,
              Objects.requireNonNullElse(change.cost(), old.cost()) + 0.0,
              Objects.requireNonNullElse(change.closed(), old.closed()));
      InputException.require(
          update.closed() || update.cost() != Report.Edge.NO_COST,
          "the " + name + " has never had a cost; give it one");
      updates.put(world.key(u, v), update);
    }
    return List.copyOf(updates.values());
  }

  private static void requireCost(String to, double cost) {
    if (!Limits.isCost(cost)) {
      throw new InputException(
          "the edge to " + InputException.quote(to) + " must cost from 0 to 1e100, not " + cost);
    }
  }

  private InputException contradiction(int earlier, String what) {
    return new InputException(
        "this contradicts the report of "
            + InputException.quote(world.label(earlier))
            + ", which "
            + what);
  }
}
