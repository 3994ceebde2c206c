package dev.graphscout.graph.io.write;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.io.format.GraphFormats;
import dev.graphscout.graph.storage.OutputFile;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps a command from writing over what it reads. */
public final class Overwrites {
  private Overwrites() {}

  /**
   * Refuses an output that cannot be written, or that is an input or another output by any link or
   * spelling. An input folder stands for its files. Nulls are options that were not given.
   */
  public static void check(
      List<? extends @Nullable Path> outputs, List<? extends @Nullable Path> inputs) {
    Map<Object, Path> read = new HashMap<>();
    inputs.stream()
        .filter(Objects::nonNull)
        .flatMap(Overwrites::files)
        .forEach(input -> read.putIfAbsent(OutputFile.identity(input), input));
    Set<Object> written = new HashSet<>();
    for (Path output : outputs) {
      if (output == null) {
        continue;
      }
      OutputFile.check(output);
      Path input = read.get(OutputFile.identity(output));
      if (input != null) {
        throw InputException.in(
            output, "writing here would replace the input " + input + "; choose another name");
      }
      if (!OutputFile.isStream(output) && !written.add(OutputFile.identity(output))) {
        throw InputException.in(output, "two outputs would go to this file; give each its own");
      }
    }
  }

  private static Stream<Path> files(Path input) {
    File[] listed = input.toFile().listFiles();
    return (listed == null
            ? GraphFormats.withCompanions(input).stream()
            : Arrays.stream(listed).map(File::toPath))
        .filter(Files::isRegularFile);
  }
}
