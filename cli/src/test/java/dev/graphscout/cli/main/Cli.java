package dev.graphscout.cli.main;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.graphscout.cli.output.Terminal;
import dev.graphscout.graph.kit.Kit;
import dev.graphscout.graph.storage.Json;
import dev.graphscout.graph.text.Lines;
import dev.graphscout.prediction.model.Models;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The outcome of one command line. */
record Cli(int status, String out, String err) {
  /** Runs in this process. Each {} in the line stands for the next value, which may have spaces. */
  static Cli run(String line, Object... values) {
    return feed("", line, values);
  }

  static Cli feed(String input, String line, Object... values) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    System.setProperty(Models.HOME, Kit.root().toString());
    int status =
        Scout.run(
            new Terminal(
                new StringReader(input), new PrintWriter(out), new PrintWriter(err, true), false),
            words(line, values).toArray(String[]::new));
    return new Cli(status, out.toString(), err.toString());
  }

  private static List<String> words(String line, Object... values) {
    Iterator<Object> next = List.of(values).iterator();
    return Lines.words(line).stream()
        .map(word -> word.equals("{}") ? next.next().toString() : word)
        .toList();
  }

  /** The command that runs a line in a new process. */
  static List<String> command(String classPath, String line, Object... values) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-D" + Models.HOME + "=" + Kit.root(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                classPath));
    command.addAll(words(line, values));
    return command;
  }

  static String classPath() {
    return System.getProperty("java.class.path");
  }

  /** The class path without the entries that match. */
  static String classPathWithout(String pattern) {
    return Arrays.stream(classPath().split(File.pathSeparator))
        .filter(entry -> !entry.matches(".*(" + pattern + ").*"))
        .collect(Collectors.joining(File.pathSeparator));
  }

  static Cli spawn(Path folder, List<String> command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command).redirectError(folder.resolve("stderr").toFile()).start();
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Cli(process.waitFor(), out, Files.readString(folder.resolve("stderr")));
  }

  /** Copies a stored file or folder to where a command may change it. */
  static Path copy(Path fixtures, String name, Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(fixtures.resolve(name))) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(fixtures.relativize(file).toString()));
      }
    }
    return folder.resolve(name);
  }

  Cli ok() {
    assertThat(status).as(err).isZero();
    return this;
  }

  List<JsonNode> lines() {
    return ok().out.lines().map(line -> Json.parse(line, JsonNode.class).orElseThrow()).toList();
  }

  JsonNode json() {
    assertThat(lines()).hasSize(1);
    return lines().get(0);
  }

  double cost() {
    return json().get("cost").asDouble();
  }
}
