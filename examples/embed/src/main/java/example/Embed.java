package example;

import dev.graphscout.exploration.robust.Robust;
import dev.graphscout.exploration.search.Exploration;
import dev.graphscout.exploration.search.Explorer;
import dev.graphscout.exploration.strategy.Follow;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.io.GraphFiles;
import dev.graphscout.prediction.model.Model;
import java.nio.file.Path;
import org.jspecify.annotations.NullMarked;

/** Explores a graph with a trained model. The arguments are the two files. */
@NullMarked
public final class Embed {
  private Embed() {}

  public static void main(String[] args) {
    Graph graph = GraphFiles.read(Path.of(args[0]));
    Model model = Model.load(Path.of(args[1]));
    Exploration run = Explorer.explore(graph, Robust.guarded(Follow.of(model)));
    System.out.println("visited " + run.order().size() + " vertices for " + run.cost());
  }
}
