package dev.graphscout.graph.samples;

import dev.graphscout.graph.core.Internal;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.graph.text.Moment;
import dev.graphscout.graph.text.Numbers;
import dev.graphscout.graph.text.Timeline;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a sample is of, so that it can be found in another file. Its name alone will not do, since
 * that leaves out the time zone and whatever all samples of its file share.
 *
 * @param description all of it, for a message
 * @param names what it is called, in {@link #plain} spelling
 * @param shared the values that its whole file has, by their kind of column
 * @param rest what else tells it from the other samples of its time
 */
@Internal
public record SampleKey(
    String description,
    List<String> names,
    Map<String, String> shared,
    @Nullable SampleTime time,
    String rest) {
  // The samples of a folder are named after their files, and those of a table are not.
  private static final Pattern EXTENSION =
      Pattern.compile(
          "(?i)(?<=.)\\.([ct]sv|txt|xlsx|graphml|gml|(geo)?json|jsonl|a?tsp|gr|mtx|tntp|xml)(\\.gz|\\.bz2)?$");

  /** The key of a sample of which only the name is known. */
  public static SampleKey of(String name) {
    String stem = EXTENSION.matcher(name).replaceFirst("");
    SampleTime time =
        Moment.parse(stem)
            .filter(moment -> moment.hasDate() && moment.orders().size() == 1)
            .map(
                moment ->
                    new SampleTime(
                        Timeline.of(List.of(moment), null).values()[0],
                        Moment.hasZone(stem) ? moment.offset() : null,
                        !moment.hasClock()))
            .orElse(null);
    return new SampleKey(name, List.of(plain(stem)), Map.of(), time, "");
  }

  /** One spelling of a whole number or of a time of day, and any other text as it is. */
  public static String plain(String text) {
    return text.matches("\\d{1,9}(\\.0)?")
        ? Figures.exact(Numbers.plain(text))
        : text.replaceFirst("^0(?=\\d:\\d\\d)", "").replaceFirst("^(\\d\\d?:\\d\\d):00$", "$1");
  }

  /** The key of a sample that also goes by another name, whose time then counts. */
  public SampleKey orName(String name) {
    SampleKey other = of(name);
    return new SampleKey(
        description,
        Stream.concat(names.stream(), other.names.stream()).toList(),
        shared,
        other.time != null ? other.time : time,
        rest);
  }

  /** Whether two samples are of the same: by their times if both have one, and else by name. */
  public boolean matches(SampleKey other) {
    return shared.entrySet().stream()
            .allMatch(
                own ->
                    other.shared.getOrDefault(own.getKey(), own.getValue()).equals(own.getValue()))
        && ((time != null && other.time != null)
            ? (time.matches(other.time) && rest.equals(other.rest))
            : !Collections.disjoint(names, other.names));
  }

  /** Values of which two keys that match have at least one in common. */
  public Stream<Object> hashes() {
    return Stream.<Object>concat(names.stream(), time == null ? Stream.empty() : time.hashes())
        .distinct();
  }
}
