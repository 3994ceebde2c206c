package dev.graphscout.cli.commands;

import dev.graphscout.cli.options.Common;
import dev.graphscout.cli.options.Reading;
import dev.graphscout.cli.options.Start;
import dev.graphscout.cli.output.CardView;
import dev.graphscout.cli.output.Terminal;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Limits;
import dev.graphscout.graph.core.Topology;
import dev.graphscout.graph.io.write.Overwrites;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.text.Durations;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.prediction.model.Card;
import dev.graphscout.prediction.model.Model;
import dev.graphscout.training.distribution.Distribution;
import dev.graphscout.training.learn.PacBound;
import dev.graphscout.training.learn.Settings;
import dev.graphscout.training.learn.TourLearner;
import dev.graphscout.training.policy.PolicyForm;
import dev.graphscout.training.policy.network.Budget;
import dev.graphscout.training.setup.LearnerConfig;
import dev.graphscout.training.setup.SampleSize;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code scout train}. */
@Command(
    name = "train",
    description = "Learns a model, validates it, and writes it to a file.",
    footer = "  scout train tour --samples traffic.csv --out tour.json")
public final class Train implements Runnable {
  private static final int DEFAULT_COUNT = 200;
  // What it takes to start Java and to write the model.
  private static final Duration START_AND_END = Duration.ofMillis(700);

  @Parameters(
      paramLabel = "KIND",
      description = "tree, tour, forecast, policy, or auto to try them and keep the best.")
  String kind;

  @Option(
      names = "--samples",
      paramLabel = "FILE",
      order = 1,
      description = "Learn from a table, a folder or a journal. May be repeated.")
  @Nullable List<Path> sampleFiles;

  @Option(
      names = "--distribution",
      paramLabel = "FILE",
      order = 2,
      description = "Learn from samples drawn from a distribution.")
  @Nullable Path distribution;

  @Option(
      names = "--graphs",
      arity = "1..*",
      paramLabel = "FILE",
      order = 3,
      description = "Learn a forecast or a policy for unseen graphs like these.")
  @Nullable List<Path> graphs;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "MODEL",
      order = 4,
      description = "The model file to write.")
  Path out;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      order = 6,
      description = "For tours: auto (default), exhaustive, exact or search.")
  TourLearner.Method method = TourLearner.Method.AUTO;

  @Option(
      names = "--count",
      paramLabel = "M",
      order = 7,
      description = "How many samples to draw (default: 200).")
  @Nullable Integer count;

  @Option(
      names = "--epsilon",
      paramLabel = "X",
      order = 8,
      description = "Draw as many as the PAC bound needs for this excess error.")
  @Nullable Double epsilon;

  @Option(
      names = "--delta",
      paramLabel = "X",
      order = 9,
      description = "The chance that the bound fails (default: 0.05).")
  double delta = 0.05;

  @Option(
      names = "--eta-max",
      paramLabel = "X",
      order = 10,
      description = "A true bound on the error; otherwise it is estimated.")
  @Nullable Double etaMax;

  @Option(
      names = "--steps",
      paramLabel = "N",
      order = 11,
      description =
          "For policies: the number of gradient steps (default: " + Budget.DEFAULT_STEPS + ").")
  @Nullable Integer steps;

  @Option(
      names = "--time",
      paramLabel = "TIME",
      order = 12,
      description =
          "For policies and auto: the time of the whole command, such as 10m (default for auto:"
              + " 5m).")
  @Nullable String time;

  @Option(
      names = "--no-positions",
      order = 13,
      description = "For policies: use no coordinates, as in the paper.")
  boolean blind;

  @Option(
      names = "--linear",
      order = 14,
      description = "For policies on maps: fit a linear rule, to compare the network with.")
  boolean linear;

  @Option(
      names = "--no-hindsight",
      order = 15,
      description =
          "Solve no perfect tour, and so leave the errors off the card. The model is the same.")
  boolean noHindsight;

  @Mixin Start origin;
  @Mixin Reading reading;
  @Mixin Common common;
  @Mixin Terminal terminal;

  private final long began = System.nanoTime();

  @Override
  public void run() {
    check();
    List<Path> inputs =
        graphs != null
            ? graphs
            : sampleFiles != null ? sampleFiles : List.of(Objects.requireNonNull(distribution));
    Overwrites.check(LearnerConfig.outputs(out), inputs);
    LearnerConfig learner =
        new LearnerConfig(
            kind,
            method,
            Budget.of(steps, time == null ? null : Durations.parse(time)),
            PolicyForm.of(blind, linear));
    Settings settings =
        new Settings(
            graphs != null ? graphs.size() + " graphs" : Sources.name(inputs),
            null,
            common.seed,
            common.threads(),
            delta,
            etaMax == null ? Double.NaN : etaMax,
            terminal::note,
            !noHindsight);
    Model model = LearnerConfig.save(out, checkpoint -> train(learner, settings, checkpoint));
    CardView.print(model, common.json, terminal);
    Objects.requireNonNullElse(model.card().caveats(), List.<String>of()).forEach(terminal::warn);
    Card.Validation checked = model.card().validation();
    double worse = checked == null ? 1 : Math.max(checked.ratio(), checked.asRun().ratio());
    if (checked != null && worse > 1 && !Figures.isTie(worse)) {
      terminal.warn(
          "this model loses to NN: in validation it costs "
              + Figures.percent(worse - 1)
              + (worse == checked.ratio() ? " more alone" : " more in the guarded scheme")
              + (checked.surelyLoses()
                  ? ", so the guarded scheme will hardly follow it"
                  : checked.surelyWins() ? "" : ", though that could be chance"));
    }
  }

  private void check() {
    kind = kind.toLowerCase(Locale.ROOT);
    InputException.require(
        LearnerConfig.KINDS.contains(kind),
        "the kind "
            + InputException.quote(kind)
            + " is none of "
            + String.join(", ", LearnerConfig.KINDS));
    Common.requireOne("--samples, --distribution and --graphs", sampleFiles, distribution, graphs);
    InputException.require(
        count == null || (distribution != null && epsilon == null),
        "--count is for --distribution, in place of --epsilon");
    InputException.require(
        etaMax == null || Limits.isCost(etaMax),
        "--eta-max must be a number of at least 0, not " + etaMax);
    checkApplies("method", method != TourLearner.Method.AUTO);
    checkApplies("steps", steps != null);
    checkApplies("time", time != null);
    checkApplies("linear", linear);
    checkApplies("epsilon", epsilon != null);
    checkApplies("eta-max", etaMax != null);
    PacBound.trees(2, delta).samples(epsilon == null ? 1 : epsilon, 1);
  }

  private void checkApplies(String option, boolean given) {
    if (given) {
      LearnerConfig.misplaced(kind, option)
          .ifPresent(
              problem -> {
                throw new InputException("--" + problem + "; drop it");
              });
    }
  }

  private Model train(LearnerConfig learner, Settings settings, @Nullable Path checkpoint) {
    if (graphs != null) {
      learner.checkForGraphs();
      List<Graph> all = reading.graphs(graphs);
      List<@Nullable String> starts =
          all.stream()
              .<@Nullable String>map(each -> origin.label(each.labels(), each.coordinates()))
              .distinct()
              .toList();
      InputException.require(
          starts.size() == 1,
          "--start is another vertex in each of --graphs; give a label that all have");
      return timed(learner).train(all, from(starts.get(0), settings), checkpoint);
    }
    if (sampleFiles != null) {
      CostSamples samples = reading.samples(sampleFiles);
      Model model =
          timed(learner)
              .train(samples, placed(sampleFiles.get(0), samples.topology(), settings), checkpoint);
      Card.Pac pac = model.card().pac();
      if (epsilon != null && pac != null && pac.epsilon() > epsilon) {
        terminal.warn(
            "these "
                + samples.count()
                + " samples support epsilon "
                + Figures.cost(pac.epsilon())
                + "; epsilon "
                + Figures.cost(epsilon)
                + " needs "
                + Figures.cost(
                    LearnerConfig.bound(kind, samples.topology().vertexCount(), delta)
                        .orElseThrow()
                        .samples(epsilon, pac.etaMax())));
      }
      return model;
    }
    Distribution belief =
        Sources.distribution(
            Objects.requireNonNull(distribution), reading.context(), LearnerConfig.outputs(out));
    Settings placed = placed(distribution, belief.draw(1, common.seed).topology(), settings);
    int size =
        epsilon != null
            ? SampleSize.required(learner, belief, epsilon, placed)
            : count == null ? DEFAULT_COUNT : count;
    return timed(learner).train(belief.draw(size, common.seed), placed, checkpoint);
  }

  /** The time is that of the whole command. */
  private LearnerConfig timed(LearnerConfig learner) {
    return learner.less(START_AND_END.plusNanos(System.nanoTime() - began));
  }

  private Settings placed(Path file, Topology topology, Settings settings) {
    return from(origin.checkedLabel(file, topology), settings);
  }

  private static Settings from(@Nullable String start, Settings settings) {
    return settings.with(start, settings.seed(), settings.threads());
  }
}
