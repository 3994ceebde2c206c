package dev.graphscout.training.setup;

import com.google.auto.service.AutoService;
import dev.graphscout.graph.text.Keywords;
import dev.graphscout.prediction.model.ModelKind;
import dev.graphscout.training.learn.PacBound;
import dev.graphscout.training.learn.Settings;
import dev.graphscout.training.learn.TreeLearner;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Sets up the tree learner. */
@AutoService(LearnerFactory.class)
public final class TreeFactory implements LearnerFactory {
  @Override
  public String name() {
    return Keywords.of(ModelKind.TREE);
  }

  @Override
  public Set<String> options() {
    return Set.of("epsilon", "eta-max");
  }

  @Override
  public TreeLearner forSamples(
      LearnerConfig config, Settings settings, @Nullable Path checkpoint) {
    return new TreeLearner(settings);
  }

  @Override
  public Optional<PacBound> bound(int vertices, double delta) {
    return Optional.of(PacBound.trees(vertices, delta));
  }
}
