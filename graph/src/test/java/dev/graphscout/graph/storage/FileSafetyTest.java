package dev.graphscout.graph.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graphscout.graph.kit.Kit;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileSafetyTest {
  @TempDir Path folder;

  @Test
  void aFailedWriteLeavesTheOldFileAndNothingElse() {
    Path file = Kit.write(folder, "model.json", "old");
    assertThatThrownBy(
            () ->
                OutputFile.write(
                    file,
                    out -> {
                      out.write("half");
                      throw new IOException("No space left on device");
                    }))
        .hasMessageContaining("No space");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("model.json");
  }

  @Test
  void aLogDropsItsCutLineAndIsLocked() {
    Path file = Kit.write(folder, "log", "one\na long line, cut sh");
    List<String> lines = new ArrayList<>();
    for (String added : List.of("two", "three", "four")) {
      try (AppendLog log = new AppendLog(file)) {
        lines.clear();
        log.replay((line, number) -> lines.add(line));
        log.append(added);
        assertThatThrownBy(() -> new AppendLog(file)).hasMessageContaining("another run");
      }
    }
    assertThat(lines).containsExactly("one", "two", "three");
  }
}
