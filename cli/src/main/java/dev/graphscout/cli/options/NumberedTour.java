package dev.graphscout.cli.options;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.prediction.fixed.TourPredictor;
import dev.graphscout.prediction.provider.Expectations;
import dev.graphscout.prediction.provider.PredictionProvider;
import dev.graphscout.prediction.provider.Predictor;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * A tour whose numbers could be labels or positions, in a session that has no graph to tell which.
 * They are taken for labels, and the first vertex that speaks against that is pointed out.
 */
record NumberedTour(Labels labels, Consumer<String> warnings)
    implements PredictionProvider, Expectations {
  private static final String REMEDY =
      "; if they are positions in a graph's file, write the tour again with scout solve --out"
          + " NAME.tour";

  @Override
  public String name() {
    return "tour";
  }

  @Override
  public Predictor open(KnownGraph known) {
    if (labels.indexOf(known.label(known.start())) < 0) {
      throw new InputException(doubt(known.label(known.start())));
    }
    Predictor tour = new TourPredictor(known, labels, IntStream.range(0, labels.size()).toArray());
    AtomicBoolean warned = new AtomicBoolean();
    return () -> {
      for (int i = 0; i < known.degree(known.position()); i++) {
        String label = known.label(known.neighbor(known.position(), i));
        if (labels.indexOf(label) < 0 && !warned.getAndSet(true)) {
          warnings.accept(doubt(label));
        }
      }
      return tour.next();
    };
  }

  @Override
  public Labels expectedLabels() {
    return labels;
  }

  static String notice(Path file) {
    return file + ": the tour's numbers are read as labels" + REMEDY;
  }

  private static String doubt(String label) {
    return InputException.quote(label) + " is not among the tour's numbers" + REMEDY;
  }
}
