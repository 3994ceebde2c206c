package dev.graphscout.graph.io.format;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.io.ReadOptions;
import dev.graphscout.graph.io.read.ReadSettings;
import dev.graphscout.graph.io.read.SampleGrid;
import dev.graphscout.graph.io.table.TableFormat;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.samples.MeasuredSamples;
import dev.graphscout.graph.text.NaturalOrder;
import dev.graphscout.graph.text.TextInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Reads the cells of a wide table, a long table or a folder of graphs. */
public final class SampleTableReader {
  private SampleTableReader() {}

  /** The samples of all the paths, in their order. Among several paths, one graph is one sample. */
  public static MeasuredSamples read(List<Path> paths, ReadSettings given) {
    Set<String> readings = new LinkedHashSet<>();
    ReadSettings options = tellingOnce(given, readings);
    SampleGrid grid = new SampleGrid(paths.get(0), options);
    Set<String> noted = new HashSet<>();
    for (Path path : paths) {
      if (Files.isDirectory(path)) {
        filesIn(path).forEach(file -> readGraph(file, options, grid, noted));
        continue;
      }
      TextInput input = options.open(path);
      if (GraphFormats.isSample(input) || (paths.size() > 1 && !holdsSamples(path, options))) {
        readGraph(path, options, grid, noted);
      } else {
        readTable(input, options, grid);
      }
    }
    return grid.table(readings.isEmpty() ? null : String.join(". ", readings));
  }

  /** The samples of each file, which need not be connected. */
  public static List<CostSamples> readPredictions(List<Path> paths, ReadSettings given) {
    ReadSettings options =
        tellingOnce(given, new HashSet<>()).with(copy -> copy.predictions = true);
    Set<String> noted = new HashSet<>();
    List<CostSamples> predictions = new ArrayList<>();
    for (Path path : paths) {
      boolean folder = Files.isDirectory(path);
      for (Path file : folder ? filesIn(path) : List.of(path)) {
        SampleGrid grid = new SampleGrid(file, options);
        if (folder || isOneGraph(file, options, paths.size() > 1)) {
          readGraph(file, options, grid, noted);
        } else {
          readTable(options.open(file), options, grid);
        }
        predictions.add(grid.table(null));
      }
    }
    return predictions;
  }

  private static boolean isOneGraph(Path file, ReadSettings options, boolean amongOthers) {
    TextInput input = options.quiet().open(file);
    return !GraphFormats.isTable(input)
        || TableFormat.isOnlyGraph(input, options)
        || (amongOthers && !holdsSamples(file, options));
  }

  /** The files of a folder are alike, so each reading is told once. */
  private static ReadSettings tellingOnce(ReadSettings given, Set<String> readings) {
    BiConsumer<Path, String> once =
        (file, reading) -> {
          if (readings.size() < 4 && readings.add(reading)) {
            given.readings.accept(file, reading);
          }
        };
    return given.with(copy -> copy.readings = once);
  }

  private static void readTable(TextInput input, ReadSettings options, SampleGrid grid) {
    if (!GraphFormats.isTable(input)) {
      throw InputException.in(
          input.file(),
          "this is no table of samples; give a wide table, a long table, a folder of graphs or a"
              + " journal");
    }
    TableFormat.readSamples(input, options, grid);
  }

  /** Whether a path holds samples rather than one graph. */
  public static boolean holdsSamples(Path file, ReadSettings options) {
    if (Files.isDirectory(file)
        || options.layout == ReadOptions.Layout.WIDE
        || options.layout == ReadOptions.Layout.LONG) {
      return true;
    }
    if (!Files.isRegularFile(file) || options.layout != ReadOptions.Layout.AUTO) {
      return false;
    }
    TextInput input = options.quiet().open(file);
    return GraphFormats.isTable(input) && TableFormat.holdsSamples(input, options);
  }

  private static List<Path> filesIn(Path folder) {
    List<Path> files;
    try (Stream<Path> listed = Files.list(folder)) {
      files =
          listed
              .filter(Files::isRegularFile)
              .filter(
                  file ->
                      !String.valueOf(file.getFileName())
                          .matches("(?i)\\..*|readme.*|licen[cs]e.*|thumbs\\.db|desktop\\.ini"))
              .sorted(NaturalOrder.PATHS)
              .toList();
    } catch (IOException e) {
      throw TextInput.unreadable(folder, e);
    }
    if (files.isEmpty()) {
      throw InputException.in(
          folder, "the folder is empty; it needs one graph or matrix for each sample");
    }
    // The image of a robot's map is no sample of its own.
    Set<Path> companions = new HashSet<>();
    if (files.stream().map(file -> file.toString().replaceFirst(".*\\.", "")).distinct().count()
        > 1) {
      files.stream()
          .flatMap(file -> GraphFormats.withCompanions(file).stream().skip(1))
          .forEach(file -> companions.add(file.toAbsolutePath().normalize()));
    }
    return files.stream()
        .filter(file -> !companions.contains(file.toAbsolutePath().normalize()))
        .toList();
  }

  private static void readGraph(
      Path file, ReadSettings options, SampleGrid grid, Set<String> noted) {
    // The files are alike, so each kind of note is given once.
    Consumer<String> once =
        note -> {
          if (noted.add(note.replace(file.toString(), "").replaceAll("[\\d,]", ""))) {
            options.notes.accept(note);
          }
        };
    ReadSettings each =
        options
            .fromSample(grid.count())
            .with(
                copy -> {
                  copy.gapsAllowed = true;
                  copy.absent = grid::absent;
                  copy.surveyed = grid::surveyed;
                  copy.notes = once;
                });
    Graph graph = GraphFormats.read(file, each);
    grid.add(String.valueOf(file.getFileName()), graph);
  }
}
