package dev.graphscout.graph.io.table;

import dev.graphscout.graph.io.read.Names;
import dev.graphscout.graph.text.Lines;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the title of a column says about it.
 *
 * @param stem its words, without those that only number it, such as 7, mon or am
 * @param numbered whether it has such words, as the members of a series do
 */
record ColumnName(Role role, List<String> stem, boolean numbered) {
  /** The roles from YEAR to SCENARIO tell samples apart, from the coarsest to the finest. */
  enum Role {
    YEAR("year yr jahr"),
    MONTH("month monat"),
    WEEK("week woche"),
    DATE("date day datum fecha tag jour dia"),
    WEEKDAY("weekday dow dayofweek wday daytype wochentag"),
    HOUR("hour hod hr hourofday stunde hora"),
    MOMENT(
        "timestamp datetime ts epoch departure depart departed arrival polled uhrzeit tod timeofday"
            + " period slot timeslot interval step timestep daypart bin"),
    MINUTE("minute"),
    SCENARIO(
        "sample scenario run replication realization realisation iteration trial season snapshot"),
    /** "time" alone may be a time of day or a travel time. */
    TIME("time zeit"),
    DURATION(
        "duration dur traveltime triptime drivetime runtime tt minutes mins seconds secs hours"
            + " latency rtt delay dauer fahrzeit minuten sekunden"),
    COST("cost costs weight impedance kosten"),
    LENGTH("length len distance dist km miles meters metres laenge distanz"),
    SUMMARY("mean avg average median total sum"),
    SPEED("speed speeds maxspeed kmh kph kmph mph knots velocity geschwindigkeit"),
    /** Ids, counts, deviations, bounds and other quantities. */
    OTHER(
        "id fid osmid no nr number index idx key code unnamed label line route name type class mode"
            + " status unit units zone count counts trips obs observations volume flow capacity"
            + " lanes lat lon lng latitude longitude slope grade gradient elevation oneway"
            + " direction limit temperature sd std stdev stddev deviation variance var sigma stderr"
            + " error iqr ci percentile quantile lower upper bound minimum maximum max range cv"
            + " width height built zip"),
    UNKNOWN("");

    @SuppressWarnings("ImmutableEnumChecker") // Set.copyOf makes it immutable.
    private final Set<String> words;

    Role(String words) {
      this.words = Set.copyOf(Lines.words(words));
    }

    /** Where a column of this role stands in a key: the roles are declared from coarse to fine. */
    @SuppressWarnings("EnumOrdinal")
    int rank() {
      return ordinal();
    }

    boolean isKey() {
      return compareTo(SCENARIO) <= 0;
    }

    boolean isCost() {
      return compareTo(TIME) >= 0 && compareTo(SUMMARY) <= 0;
    }

    boolean mayBeCost() {
      return isCost() || this == UNKNOWN;
    }

    Units units() {
      return isTime() ? Units.TIME : this == LENGTH ? Units.LENGTH : Units.UNKNOWN;
    }

    boolean isTime() {
      return this == TIME || this == DURATION;
    }
  }

  private static final Pattern WORD =
      Pattern.compile("\\p{Lu}?\\p{Ll}+|\\p{Lu}+(?!\\p{Ll})|\\p{L}+|\\d+");
  private static final Set<String> NUMBERING =
      Set.copyOf(
          Lines.words(
              "mon tue tues wed thu thur thurs fri sat sun monday tuesday wednesday thursday friday"
                  + " saturday sunday jan feb mar apr may jun jul aug sep sept oct nov dec january"
                  + " february march april june july august september october november december am"
                  + " pm morning noon midday afternoon evening night"));
  private static final Set<String> TRAVEL =
      Set.copyOf(
          Lines.words(
              "travel trip drive driving walk walking run running journey free mean avg average"
                  + " median total elapsed transit link s sec min h ms"));
  private static final Set<String> SECOND_CHOICE =
      Set.of("geometric", "median", "free", "freeflow", "text", "scheduled");
  private static final Set<String> PARTS = Set.of("delay", "wait", "waiting", "dwell");
  private static final Set<String> COUNTS = Set.of("n", "num", "samples");
  private static final Set<String> PERCENTILES =
      Set.copyOf(Lines.words("p5 p05 p10 p25 p50 p75 p85 p90 p95 p99 q25 q75"));

  /** Some titles mean something only beside others: min beside max, x beside y, p50 without p49. */
  static List<ColumnName> of(List<String> titles) {
    Set<String> all =
        titles.stream().flatMap(title -> words(title).stream()).collect(Collectors.toSet());
    Set<String> others = new HashSet<>();
    if (all.contains("max")) {
      others.add("min");
    }
    if (all.containsAll(Set.of("x", "y")) && !all.contains("z")) {
      others.addAll(Set.of("x", "y"));
    }
    if (all.containsAll(Set.of("low", "high"))
        && Collections.disjoint(all, Set.of("medium", "mid", "normal", "moderate"))) {
      others.addAll(Set.of("low", "high"));
    }
    Function<String, String> last = title -> Names.plain(title).replaceFirst(".*(?=[pq]\\d+$)", "");
    boolean percentiles =
        titles.stream()
            .map(last)
            .filter(end -> end.matches("[pq]\\d+"))
            .allMatch(PERCENTILES::contains);
    boolean counts = haveCounts(titles);
    return titles.stream()
        .map(
            title -> {
              List<String> words = words(title);
              List<String> stem =
                  words.stream()
                      .filter(
                          word -> !NUMBERING.contains(word) && !Character.isDigit(word.charAt(0)))
                      .toList();
              boolean numbered = stem.size() < words.size();
              boolean other =
                  !Collections.disjoint(stem, others)
                      || (numbered && counts && COUNTS.contains(words.get(0)))
                      || (percentiles && PERCENTILES.contains(last.apply(title)))
                      || (Names.isIdentifier(title) && !title.isEmpty());
              return new ColumnName(other ? Role.OTHER : role(stem, numbered), stem, numbered);
            })
        .toList();
  }

  /**
   * Whether each title like n_mon has its mon or time_mon. On their own, n1 and n2 may be samples.
   */
  private static boolean haveCounts(List<String> titles) {
    Map<Boolean, List<List<String>>> counting =
        titles.stream()
            .map(ColumnName::words)
            .collect(
                Collectors.partitioningBy(
                    words -> !words.isEmpty() && COUNTS.contains(words.get(0))));
    List<List<String>> others = counting.getOrDefault(false, List.of());
    return counting.getOrDefault(true, List.of()).stream()
        .allMatch(
            count ->
                others.stream()
                    .anyMatch(other -> other.containsAll(count.subList(1, count.size()))));
  }

  static List<String> words(String title) {
    return WORD.matcher(Units.withSpeedAsWord(title))
        .results()
        .map(word -> word.group().toLowerCase(Locale.ROOT))
        .toList();
  }

  private static Role role(List<String> stem, boolean numbered) {
    String joined = String.join("", stem);
    // As in sample_id, week_no and day_name.
    String head =
        joined.replaceFirst("(?<=...)(id|no|nr|number|num|index|name|label|ofmonth|ofyear)$", "");
    Optional<Role> key =
        Arrays.stream(Role.values())
            .filter(role -> role.isKey() && role.words.contains(head))
            .findFirst();
    if (key.isPresent()) {
      return numbered ? Role.UNKNOWN : key.get();
    }
    if (head.equals("time") && !joined.equals(head)) {
      return Role.MOMENT;
    }
    List<String> words =
        stem.stream().filter(word -> !(stem.contains("free") && word.equals("flow"))).toList();
    Predicate<Role> has = role -> !Collections.disjoint(words, role.words);
    if (has.test(Role.SPEED)) {
      return Stream.of(Role.TIME, Role.DURATION, Role.COST).anyMatch(has) ? Role.OTHER : Role.SPEED;
    }
    if (has.test(Role.OTHER)
        || (words.size() > 1 && words.get(0).equals("min"))
        || (!numbered && !words.isEmpty() && COUNTS.contains(words.get(0)))) {
      return Role.OTHER;
    }
    if (has.test(Role.DURATION)
        || (has.test(Role.TIME) && (numbered || !Collections.disjoint(words, TRAVEL)))) {
      return Role.DURATION;
    }
    if (!numbered
        && has.test(Role.TIME)
        && (has.test(Role.DATE)
            || words.contains("stamp")
            || words.contains("start")
            || words.contains("end"))) {
      return Role.MOMENT;
    }
    return Stream.of(
            Role.COST,
            Role.LENGTH,
            Role.MOMENT,
            Role.DATE,
            Role.HOUR,
            Role.SCENARIO,
            Role.TIME,
            Role.SUMMARY)
        .filter(role -> has.test(role) && !(numbered && role.isKey()))
        .findFirst()
        .orElse(Role.UNKNOWN);
  }

  /**
   * Whether a plainer column of the same quantity would be preferred, as the mean is to the
   * geometric mean.
   */
  boolean isSecondChoice() {
    return !Collections.disjoint(stem, SECOND_CHOICE);
  }

  /** Whether it may be only a part of a travel time, as a delay is. */
  boolean isPart() {
    return !Collections.disjoint(stem, PARTS);
  }

  boolean isSummary() {
    return !Collections.disjoint(stem, Role.SUMMARY.words);
  }

  ColumnName as(Role other) {
    return new ColumnName(other, stem, numbered);
  }
}
