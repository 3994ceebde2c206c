package dev.graphscout.training.setup;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graphscout.graph.text.Keywords;
import dev.graphscout.prediction.model.ModelKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LearnerConfigTest {
  @ParameterizedTest
  @EnumSource
  void everyKindHasALearnerAndABoundIfItTakesEpsilon(ModelKind kind) {
    assertThat(LearnerConfig.bound(Keywords.of(kind), 5, 0.05).isPresent())
        .isEqualTo(LearnerConfig.misplaced(Keywords.of(kind), "epsilon").isEmpty());
  }

  @Test
  void aMisplacedOptionNamesTheKindsThatTakeIt() {
    assertThat(LearnerConfig.misplaced("tree", "steps"))
        .contains("steps is only for a policy, not for a tree");
    assertThat(LearnerConfig.misplaced("policy", "steps")).isEmpty();
  }
}
