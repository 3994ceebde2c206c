package dev.graphscout.cli.main;

import dev.graphscout.cli.commands.Environment;
import dev.graphscout.cli.commands.Evaluate;
import dev.graphscout.cli.commands.Explore;
import dev.graphscout.cli.commands.Generate;
import dev.graphscout.cli.commands.Inspect;
import dev.graphscout.cli.commands.Live;
import dev.graphscout.cli.commands.Perturb;
import dev.graphscout.cli.commands.Replay;
import dev.graphscout.cli.commands.Run;
import dev.graphscout.cli.commands.Sample;
import dev.graphscout.cli.commands.Solve;
import dev.graphscout.cli.commands.Train;
import dev.graphscout.cli.options.Client;
import dev.graphscout.cli.output.ShellWords;
import dev.graphscout.cli.output.Terminal;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.text.Failures;
import dev.graphscout.graph.text.Lines;
import dev.graphscout.prediction.model.Card;
import dev.graphscout.training.config.Spelling;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/**
 * The {@code scout} command. It exits with 2 for bad input or usage, and 1 for any other failure.
 */
@Command(
    name = "scout",
    description = "Explores unknown graphs with learned predictions.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Scout.Version.class,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    footerHeading = "%nExample:%n",
    footer = "  scout run configs/quickstart.yaml")
public final class Scout {
  private static final List<String> COMMANDS =
      Lines.words(
          "explore train evaluate solve perturb generate sample inspect run live replay environment"
              + " completion");

  private Scout() {}

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"GraphScout " + Card.version()};
    }
  }

  /** Gives this terminal to every command and mixin that asks for one. */
  private record Injector(Terminal terminal) implements CommandLine.IFactory {
    @Override
    public <K> K create(Class<K> type) throws Exception {
      return type == Terminal.class
          ? type.cast(terminal)
          : CommandLine.defaultFactory().create(type);
    }
  }

  @Command(
      name = "completion",
      description = "Prints a completion script for bash and zsh.",
      footer = "  source <(scout completion)")
  static final class Completion extends AutoComplete.GenerateCompletion {}

  public static void main(String[] args) {
    // picocli would load these classes for options that no command has.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    Terminal terminal = Terminal.standard();
    // A provider or a library that prints must not get between the results.
    System.setOut(System.err);
    System.exit(run(terminal, args));
  }

  /** Runs one command line, and returns its exit status. */
  public static int run(Terminal terminal, String... args) {
    List<String> needed =
        args.length > 0 && COMMANDS.contains(args[0]) && !args[0].equals("completion")
            ? List.of(args[0])
            : List.of(args).equals(List.of("--version")) ? List.of() : COMMANDS;
    CommandLine line = new CommandLine(new Scout(), new Injector(terminal));
    // Describing a command to picocli takes time, so the others are left out where they can be.
    needed.forEach(name -> line.addSubcommand(name, command(name)));

    line.setOut(terminal.out())
        .setErr(terminal.err())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true);
    List<String> problem = new ArrayList<>();
    line.setParameterExceptionHandler((e, given) -> misused(e, problem::add));
    line.setExecutionExceptionHandler(
        (e, command, parsed) -> {
          int exit = failed(e, problem::add, terminal);
          printChoices(e, command.getCommandSpec(), args, problem::add);
          return exit;
        });
    int status;
    try {
      status = line.execute(args);
    } catch (OutOfMemoryError | StackOverflowError | LinkageError e) {
      status = failed(e, problem::add, terminal);
    }
    if (terminal.out().checkError() && status == 0) {
      problem.add("cannot write to standard output");
      status = 1;
    }
    if (!problem.isEmpty()) {
      tell(problem, List.of(args).contains(Client.JSON_ERRORS), terminal);
    }
    return status;
  }

  private static void tell(List<String> problem, boolean asJson, Terminal terminal) {
    if (asJson) {
      terminal.json(Map.of("error", String.join("\n", problem), "fatal", true));
    }
    if (!asJson || terminal.out().checkError()) {
      terminal.note("error: " + problem.get(0));
      problem.stream().skip(1).forEach(terminal::note);
    }
  }

  private static Class<?> command(String name) {
    return switch (name) {
      case "explore" -> Explore.class;
      case "train" -> Train.class;
      case "evaluate" -> Evaluate.class;
      case "solve" -> Solve.class;
      case "perturb" -> Perturb.class;
      case "generate" -> Generate.class;
      case "sample" -> Sample.class;
      case "inspect" -> Inspect.class;
      case "run" -> Run.class;
      case "live" -> Live.class;
      case "replay" -> Replay.class;
      case "environment" -> Environment.class;
      default -> Completion.class;
    };
  }

  private static int misused(ParameterException e, Consumer<String> lines) {
    lines.accept(String.valueOf(e.getMessage()).replaceFirst("^Error: ", ""));
    if (e instanceof CommandLine.UnmatchedArgumentException unknown
        && !unknown.getUnmatched().isEmpty()) {
      CommandSpec spec = e.getCommandLine().getCommandSpec();
      Set<String> known =
          unknown.isUnknownOption() ? spec.optionsMap().keySet() : spec.subcommands().keySet();
      if (!known.isEmpty()) {
        lines.accept(
            "Did you mean " + Spelling.nearest(unknown.getUnmatched().get(0), known) + "?");
      }
    }
    lines.accept("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return 2;
  }

  private static int failed(Throwable failure, Consumer<String> lines, Terminal terminal) {
    lines.accept(Failures.describe(failure));
    if (System.getenv("SCOUT_DEBUG") != null) {
      failure.printStackTrace(terminal.err());
    }
    return failure instanceof InputException || failure instanceof InvalidPathException ? 2 : 1;
  }

  /** For input that can be read in several ways, prints the whole command for each. */
  private static void printChoices(
      Exception failure, CommandSpec command, String[] args, Consumer<String> lines) {
    if (failure instanceof InputException refusal) {
      refusal.choices().stream()
          .filter(options -> command.findOption(options.get(0)) != null)
          .forEach(
              options ->
                  lines.accept(
                      "  "
                          + ShellWords.scout(
                              Stream.concat(Arrays.stream(args), options.stream()))));
    }
  }
}
