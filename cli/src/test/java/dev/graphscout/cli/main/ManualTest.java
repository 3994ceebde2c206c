package dev.graphscout.cli.main;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.graphscout.graph.kit.Kit;
import dev.graphscout.graph.text.Lines;
import dev.graphscout.training.config.NamedGraph;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The manual's tables list all that the code accepts or writes, and its links lead somewhere. */
class ManualTest {
  private static String read(Path file) {
    try {
      return Files.readString(Kit.root().resolve(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<Path> files(String folder, String extension) throws IOException {
    try (Stream<Path> files = Files.walk(Kit.root().resolve(folder))) {
      return files.filter(file -> file.toString().endsWith(extension)).toList();
    }
  }

  private static List<String> all(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(found -> found.group(1)).toList();
  }

  /** The rows of the table whose first column has this title. */
  private static List<List<String>> table(String page, String header) {
    return read(Path.of("docs", page))
        .lines()
        .dropWhile(line -> !line.startsWith("| " + header + " |"))
        .skip(2)
        .takeWhile(line -> line.startsWith("|"))
        .map(line -> Stream.of(line.substring(1).split("\\|")).map(String::strip).toList())
        .toList();
  }

  private static List<String> firstColumn(String page, String header) {
    return table(page, header).stream()
        .flatMap(row -> all("`([\\w-]+)[^`]*`", row.get(0)).stream())
        .toList();
  }

  private static List<String> constant(String type, String name) throws Exception {
    Field field = Class.forName("dev.graphscout." + type).getDeclaredField(name);
    field.setAccessible(true);
    return ((Collection<?>) field.get(null)).stream().map(String::valueOf).toList();
  }

  /** The words in the strings that a folder's code gives to {@code Config.allow}. */
  private static Set<String> allowedKeys(String folder) throws IOException {
    Set<String> keys = new TreeSet<>();
    for (Path file : files(folder, ".java")) {
      for (String arguments : all("\\.allow\\(([^)]*)\\)", read(file))) {
        all("\"([^\"]*)\"", arguments).forEach(words -> keys.addAll(Lines.words(words)));
      }
    }
    return keys;
  }

  @Test
  void everyOptionIsListedWithItsCommands() {
    List<String> commands = all("(?m)^  ([a-z]+)  ", Cli.run("--help").out());
    assertThat(firstColumn("options.md", "command")).hasSameElementsAs(commands);
    List<String> accepted = new ArrayList<>();
    for (String command : commands) {
      for (String names :
          all("(?m)^ {2,6}(-[^ ]+(?: -[^ ]+)?)", Cli.run(command + " --help").out())) {
        all("(--?[A-Za-z][a-z-]*)", names).forEach(name -> accepted.add(command + " " + name));
      }
    }
    String sentence = all("\\*readers\\* stands for(.*)", read(Path.of("docs/options.md"))).get(0);
    List<String> listed = new ArrayList<>();
    for (List<String> row : table("options.md", "option")) {
      List<String> takers =
          switch (row.get(1)) {
            case "all" -> commands;
            case "readers" -> all("`(\\w+)`", sentence);
            default -> all("(\\w+)", row.get(1));
          };
      for (String name : all("`(-[\\w-]+)", row.get(0))) {
        takers.forEach(command -> listed.add(command + " " + name));
      }
    }
    assertThat(listed).hasSizeGreaterThan(300).containsExactlyInAnyOrderElementsOf(accepted);
  }

  @Test
  void everyKeyOfAConfigOrADistributionIsListed() throws IOException {
    String training = "training/src/main/java/dev/graphscout/training/";
    Set<String> keys = allowedKeys("experiment/src/main");
    keys.addAll(allowedKeys(training + "config"));
    keys.addAll(Lines.words(NamedGraph.READING));
    assertThat(firstColumn("experiments.md", "key")).hasSameElementsAs(keys);
    assertThat(all("`([a-z]+)[`:]", read(Path.of("docs/distributions.md"))))
        .containsAll(allowedKeys(training + "distribution"));
  }

  @Test
  void everyResultColumnIsListedInItsOrder() throws Exception {
    assertThat(firstColumn("experiments.md", "column"))
        .isEqualTo(constant("experiment.results.ResultTable", "COLUMNS"));
  }

  private static void assertDescribed(String protocol, List<String> others, String... types)
      throws Exception {
    Set<String> fields = new TreeSet<>(others);
    for (String type : types) {
      Class<?> outer = Class.forName("dev.graphscout." + type);
      Stream.concat(Stream.of(outer), Stream.of(outer.getDeclaredClasses()))
          .filter(Class::isRecord)
          .flatMap(record -> Stream.of(record.getRecordComponents()))
          .filter(field -> !field.getAccessor().isAnnotationPresent(JsonUnwrapped.class))
          .map(RecordComponent::getName)
          .forEach(fields::add);
    }
    // The sentence above the table describes a position.
    List<String> described = new ArrayList<>(List.of("x", "y", "lon", "lat"));
    table("protocols.md", "protocol | message").stream()
        .filter(row -> row.get(0).contains(protocol))
        .forEach(row -> described.addAll(all("`\"?(\\w+)[`\"]", row.get(3))));
    assertThat(described).as(protocol).containsAll(fields);
  }

  @Test
  void everyFieldOfTheProtocolsIsListed() throws Exception {
    List<String> live = new ArrayList<>(List.of("fatal"));
    for (String message : List.of("REPORT", "EDGE", "EVENT", "CHANGE")) {
      live.addAll(constant("exploration.live.Messages", message));
    }
    assertDescribed("live", live, "exploration.live.Protocol");
    String source =
        read(
            Path.of(
                "prediction/src/main/java/dev/graphscout/prediction/outside/OutsidePredictor.java"));
    assertDescribed(
        "predictor",
        all("(?:\\.path|Map\\.of)\\(\"(\\w+)\"", source),
        "prediction.outside.StepMessage");
    assertDescribed(
        "environment",
        List.of("error", "fatal"),
        "experiment.environment.EnvironmentProtocol",
        "experiment.environment.Episode$State");
  }

  @Test
  void everyLinkLeadsToAFileAndAHeading() throws IOException {
    List<Path> pages = new ArrayList<>(files("docs", ".md"));
    Stream.of("README.md", "CONTRIBUTING.md").map(Kit.root()::resolve).forEach(pages::add);
    for (Path page : pages) {
      for (String link : all("\\]\\((?!https:)([^)]+)\\)", read(page))) {
        String[] parts = link.split("#");
        Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
        assertThat(target).as("%s in %s", link, page).exists();
        if (parts.length > 1) {
          assertThat(all("(?m)^#+ (.*)", read(target)))
              .map(
                  title ->
                      title
                          .toLowerCase(Locale.ROOT)
                          .replaceAll("[^\\p{L}\\d -]", "")
                          .replace(' ', '-'))
              .as("%s in %s", link, page)
              .contains(parts[1]);
        }
      }
    }
  }
}
