package dev.graphscout.training.policy;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ValidationsTest {
  @Test
  void anEmpiricalCostOfFewSamplesHasACaveat() {
    assertThat(Validations.caveatOf(1, 100))
        .containsExactly("the empirical cost rests on only 1 of the samples");
    assertThat(Validations.caveatOf(10, 10)).isEmpty();
    assertThat(Validations.caveatOf(50, 900)).isEmpty();
  }
}
