package dev.graphscout.exploration.live;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.Internal;
import dev.graphscout.graph.io.read.GraphFormat;
import dev.graphscout.graph.io.read.ReadSettings;
import dev.graphscout.graph.storage.Json;
import dev.graphscout.graph.storage.StoredFormat;
import dev.graphscout.graph.text.TextInput;
import java.util.Set;

/** A journal as the graph that its session found, which makes it a sample to learn from. */
@Internal
public final class JournalFormat implements GraphFormat {
  @Override
  public boolean recognises(TextInput input) {
    return !input.isBinary()
        && Json.isObject(input)
        && input
            .head()
            .lines()
            .limit(1)
            .anyMatch(line -> line.contains('"' + StoredFormat.JOURNAL.id() + '"'));
  }

  @Override
  public Set<String> options() {
    return Set.of();
  }

  @Override
  public boolean isSample() {
    return true;
  }

  @Override
  public Graph read(TextInput input, ReadSettings options) {
    RecordedWalk recorded = RecordedWalk.read(input);
    // The arcs that leave a vertex are not all its undirected edges.
    if (options.directed || !recorded.graph().isDirected()) {
      recorded.walk().order().forEach(options.surveyed);
    }
    return recorded.graph();
  }
}
