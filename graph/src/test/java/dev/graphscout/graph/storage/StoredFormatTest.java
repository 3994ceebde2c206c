package dev.graphscout.graph.storage;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StoredFormatTest {
  @ParameterizedTest
  @EnumSource
  void everyVersionUpToThisOneOpensAndANewerOneAsksForAnUpgrade(StoredFormat format) {
    for (int version = 1; version <= format.version(); version++) {
      format.check(format.id(), version, "another kind");
    }
    assertThatThrownBy(() -> format.check(format.id(), format.version() + 1, "another kind"))
        .hasMessageContainingAll("newer", "upgrade");
    assertThatThrownBy(() -> format.check("other", 1, "another kind")).hasMessage("another kind");
    assertThatThrownBy(() -> format.check(format.id(), 0, "another kind"))
        .hasMessage("another kind");
  }
}
