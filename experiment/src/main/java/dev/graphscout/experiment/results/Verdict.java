package dev.graphscout.experiment.results;

import dev.graphscout.graph.text.Figures;
import dev.graphscout.training.evaluate.Interval;
import java.util.Comparator;
import java.util.List;

/** Says in words which online method did best, and how sure that is. */
final class Verdict {
  private Verdict() {}

  /** How the best method stands against NN. */
  static String ofBest(MethodStatistics best, int rivals) {
    Interval ratio = best.againstNn();
    if (best.label().equals("nn")) {
      return rivals == 1 ? "NN is the only online method here." : "No online method beats NN.";
    }
    String saving = Figures.percent(1 - ratio.mean()) + " less than NN";
    if (ratio.low() == null || ratio.high() == null) {
      return "The cheapest is "
          + quoted(best.label())
          + ": it costs "
          + saving
          + ", with no interval to say whether that will hold.";
    }
    return (ratio.excludes(1) ? "The winner is " : "The cheapest is ")
        + quoted(best.label())
        + ": it costs "
        + saving
        + evidence(1 - ratio.high(), 1 - ratio.low(), best.p(), " more", " less")
        + ".";
  }

  /** How the best of the other methods stands against the best; it begins with a space. */
  static String ofSecond(MethodStatistics second, Interval lead, double p) {
    if (Figures.isTie(1 + lead.mean())) {
      return " It ties with " + (second.label().equals("nn") ? "NN" : quoted(second.label())) + ".";
    }
    if (second.label().equals("nn")) {
      return "";
    }
    return " The best other model or algorithm is "
        + quoted(second.label())
        + ", at "
        + Figures.change(second.againstNn().mean())
        + " against NN. It costs more than the cheapest, by "
        + Figures.percent(lead.mean())
        + " of NN's cost"
        + (lead.low() == null || lead.high() == null
            ? ""
            : evidence(lead.low(), lead.high(), p, " less", " more"))
        + ".";
  }

  /** Says that the guarded scheme changes what a model costs. */
  static String ofDifference(MethodStatistics alone, MethodStatistics guarded) {
    return "Against NN, "
        + alone.method()
        + " has "
        + Figures.change(guarded.againstNn().mean())
        + " in the guarded scheme, which is the default, but "
        + Figures.change(alone.againstNn().mean())
        + " alone.";
  }

  /** Where learned and matched predictions differ most; it begins with a space. */
  static String ofMatched(List<MatchedDifference> all) {
    return MatchedDifference.atLargestSize(all)
        .max(Comparator.comparingDouble(each -> Math.abs(each.difference().mean())))
        .map(Verdict::ofMatched)
        .orElse("");
  }

  private static String ofMatched(MatchedDifference most) {
    Interval gap = most.difference();
    if (Figures.isTie(1 + gap.mean())) {
      return " Learned and matched synthetic predictions cost the same.";
    }
    boolean dearer = gap.mean() > 0;
    return " Learned and matched synthetic predictions differ most for "
        + quoted(most.label())
        + ": the learned one costs "
        + (dearer ? "more" : "less")
        + ", by "
        + Figures.percent(Math.abs(gap.mean()))
        + " of NN's cost"
        + (gap.low() == null || gap.high() == null
            ? ""
            : dearer
                ? evidence(gap.low(), gap.high(), most.p(), " less", " more")
                : evidence(-gap.high(), -gap.low(), most.p(), " more", " less"))
        + "."
        + (most.missed() == 0
            ? ""
            : " On "
                + Figures.count(most.missed())
                + " of the "
                + Figures.count(most.runs())
                + " runs behind that figure, the errors could not be matched.");
  }

  /** The comma in a label such as "tour, guarded" would break the sentence. */
  private static String quoted(String label) {
    return label.contains(",") ? "'" + label + "'" : label;
  }

  /** An interval across 0 gets words for its two sides, since a minus could be read either way. */
  private static String evidence(double low, double high, double p, String below, String above) {
    return (low > 0 ? "" : ", which could be chance")
        + " (95% interval "
        + (low < 0
            ? Figures.percent(-low) + below + " to " + Figures.percent(high) + above
            : Figures.percent(low) + " to " + Figures.percent(high))
        + ", "
        + (p < 0.001 ? "p < 0.001" : "p = " + Figures.fixed(p, 3))
        + ")";
  }
}
