package dev.graphscout.training.config;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Limits;
import dev.graphscout.graph.text.NaturalOrder;
import dev.graphscout.prediction.model.Models;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the files that a config names, and remembers them so that they can be hashed or shipped.
 */
public final class Inputs {
  private final @Nullable Path data;
  private final @Nullable Iterator<List<Path>> replay;
  private final List<List<Path>> found = new ArrayList<>();

  private Inputs(@Nullable Path data, @Nullable Iterator<List<Path>> replay) {
    this.data = data;
    this.replay = replay;
  }

  /** Looks in {@code data}, if given, and then beside the config. */
  public static Inputs in(@Nullable Path data) {
    if (data != null && !Files.isDirectory(data)) {
      throw InputException.in(data, "there is no such folder; check --data");
    }
    return new Inputs(data, null);
  }

  /** Gives the answers that another reading of the same config got, from copies of its files. */
  public static Inputs replaying(List<List<Path>> answers) {
    return new Inputs(null, answers.iterator());
  }

  /** Every answer so far, in order. */
  public List<List<Path>> found() {
    return found;
  }

  /** The files that a path or a glob names; there is at least one. */
  public List<Path> files(Config value) {
    List<Path> files = value.checked(() -> find(value.file(), value.text(), Optional::empty));
    if (files.isEmpty()) {
      throw value.error(
          "nothing matches "
              + InputException.quote(value.text())
              + "; paths are relative to this file, or to --data");
    }
    return files;
  }

  /** The one file that a value names. */
  public Path file(Config value) {
    List<Path> files = files(value);
    if (files.size() > 1) {
      throw value.error(
          InputException.quote(value.text()) + " must name one file, but matches " + files.size());
    }
    return files.get(0);
  }

  /** The model file that a value names, which may be a shipped one. */
  public Optional<Path> modelFile(Config value) {
    Path config = value.file();
    return value
        .checked(
            () ->
                find(
                    config,
                    value.text(),
                    () -> Models.file(value.text(), config.resolveSibling("."))))
        .stream()
        .findFirst();
  }

  /** A value's own keys, or those of the config file that it names. */
  public Config inlineOrFile(Config value) {
    return value.hasKeys() ? value : Config.read(file(value));
  }

  /** The files that match a path or a glob; {@code otherwise} is asked if there are none. */
  private List<Path> find(Path config, String pattern, Supplier<Optional<Path>> otherwise) {
    List<Path> files;
    if (replay != null) {
      files = replay.next();
    } else {
      files = data == null ? List.of() : match(data.resolve("."), pattern);
      files = files.isEmpty() ? match(config.resolveSibling("."), pattern) : files;
      files = files.isEmpty() ? otherwise.get().stream().toList() : files;
    }
    found.add(files);
    return files;
  }

  /** Drops "." and "..", but not where a symbolic link makes ".." lead elsewhere. */
  private static Path tidy(Path path) throws IOException {
    Path plain = path.normalize();
    if (!Files.exists(path)) {
      return path;
    }
    if (Files.exists(plain) && Files.isSameFile(path, plain)) {
      return plain;
    }
    return Files.isDirectory(path)
        ? path.toRealPath()
        : path.resolveSibling(".").toRealPath().resolve(path.getFileName());
  }

  private static List<Path> match(Path base, String pattern) {
    Matcher wildcard = Pattern.compile("[^/]*[*?\\[{]").matcher(pattern);
    int cut = wildcard.find() ? wildcard.start() : pattern.length();
    try {
      Path folder = tidy(base.resolve(pattern.substring(0, cut)));
      if (cut == pattern.length() || !Files.isDirectory(folder)) {
        return cut == pattern.length() && Files.exists(folder) ? List.of(folder) : List.of();
      }
      String glob = pattern.substring(cut);
      PathMatcher matcher = FileSystems.getDefault().getPathMatcher("glob:" + glob);
      int depth =
          glob.contains("**")
              ? Limits.NESTING
              : 1 + (int) glob.chars().filter(c -> c == '/').count();
      try (Stream<Path> all = Files.walk(folder, depth, FileVisitOption.FOLLOW_LINKS)) {
        return all.filter(Files::isRegularFile)
            .filter(
                file ->
                    !String.valueOf(file.getFileName()).startsWith(".")
                        && matcher.matches(folder.relativize(file)))
            .sorted(NaturalOrder.PATHS)
            .toList();
      }
    } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
      throw new InputException(
          InputException.quote(pattern) + " is not a path or a glob that can be listed");
    }
  }
}
