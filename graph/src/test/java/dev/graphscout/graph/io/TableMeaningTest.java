package dev.graphscout.graph.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.kit.Kit;
import dev.graphscout.graph.samples.CostSamples;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables of travel times as people keep them. All of them hold the same path, A to B to C. */
class TableMeaningTest {
  private static final String WEEK = "[[30.0, 40.0], [35.0, 45.0], [38.0, 48.0]]";
  private static final ReadOptions PLAIN = ReadOptions.defaults();

  @TempDir Path folder;
  private final List<String> notes = new ArrayList<>();

  private CostSamples read(String text, ReadOptions options) {
    return SampleFiles.read(Kit.write(folder, "t.csv", text), options.notes(notes::add));
  }

  private static String costs(CostSamples samples) {
    return Arrays.deepToString(
        IntStream.range(0, samples.count()).mapToObj(samples::costs).toArray(double[][]::new));
  }

  private static List<String> names(CostSamples samples) {
    return IntStream.range(0, samples.count()).mapToObj(samples::name).toList();
  }

  /**
   * A long table with the latest sample first. In the pattern, K is the key, S and T are the ends,
   * C is the cost and N the row's number.
   */
  private static String longTable(String header, String pattern, String keys) {
    StringBuilder text = new StringBuilder(header + "\n");
    int row = 0;
    for (int k : new int[] {2, 0, 1}) {
      for (int edge = 0; edge < 2; edge++) {
        text.append(
                pattern
                    .replace("C", "" + (new int[] {30, 35, 38}[k] + 10 * edge))
                    .replace("N", "" + ++row)
                    .replace("S", "AB".substring(edge, edge + 1))
                    .replace("T", "BC".substring(edge, edge + 1))
                    .replace("K", keys.split("~")[k]))
            .append('\n');
      }
    }
    return text.toString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "date,origin,destination,minutes | K,S,T,C | 2025-01-31~2025-02-01~2025-02-10",
        "Datum;von;nach;Dauer | K;S;T;C,0 | 31.01.2025~01.02.2025~10.02.2025",
        "when,a,b,value | K,S,T,C | 1/31/25~2/1/25~2/10/25",
        "'' | S,T,K,C | 31 Jan 2025~1 Feb 2025~10 Feb 2025",
        "id,date,origin_name,dest_name,distance,duration | N,K,S,T,9C,C |"
            + " 20250131~20250201~20250210",
        "day,month,year,from,to,travel_time,trips | K,S,T,C,N | 31,1,2025~1,2,2025~10,2,2025",
        "sourceid,dstid,hod,mean_travel_time,standard_deviation_travel_time,geometric_mean_travel_time"
            + " | S,T,K,C,N,1C | 7~9~10",
        "weekday,hour,station1,station2,travelTime,speed | K,S,T,C,N | Mon,8~Mon,17~Tue,8",
        "start,end,time,duration_min | S,T,K,C | 8:00 AM~11:30 AM~1:00 PM",
        "timestamp,from_stop_id,to_stop_id,length,observed | K,S,T,500,C |"
            + " 1740816000~1740819600~1740823200",
        "date,from,to,min_time,mean_time,max_time | K,S,T,N,C,9C | 45688~45689~45698",
        "date,time,from,to,value | K,S,T,C | 2025-01-31,08:00~2025-01-31,09:00~2025-02-01,08:00",
        "date,from,to,travel_time,pm10,pm25 | K,S,T,C,3.N,4.N | 2025-01-31~2025-02-01~2025-02-10",
        "date,from,to,minutes | K,S,T,C | 31012025~1022025~10022025",
        "month,from,to,minutes | K,S,T,C | Nov-24~Dec-24~Jan-25",
        "month,from,to,minutes | K,S,T,C | 11/2024~12/2024~1/2025",
        "week,from,to,minutes | K,S,T,C | 2024-W52~2025-W01~2025-W02",
        "day,from,to,minutes | K,S,T,C | Day 1~Day 2~Day 10",
        "hour,from,to,minutes | K,S,T,C | 7-8~8-9~10-11",
        "date,from,to,duration (mm:ss) | K,S,T,0:C | 2025-01-31~2025-02-01~2025-02-10",
        "from,to,date,time | S,T,K,0:00:C | 2025-01-31~2025-02-01~2025-02-10"
      })
  void aLongTableGivesItsSamplesInTheOrderOfTime(String header, String pattern, String keys) {
    assertThat(costs(read(longTable(header, pattern, keys), PLAIN))).isEqualTo(WEEK);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "length,mon,tue,wed | 3000,30,35,38 | 4000,40,45,48",
        "t1,t2,t3,mean,sd,count | 30,35,38,34,3,3 | 40,45,48,44,3,3",
        "edge_no,time_7,sd_7,time_8,sd_8,time_9,sd_9,length_m | 1,30,1,35,1,38,1,40 |"
            + " 2,40,1,45,1,48,1,50",
        "mon,tue,wed,n_mon,n_tue,n_wed | 30,35,38,9,8,9 | 40,45,48,12,14,9",
        "mon,tue,wed,delay_mon,delay_tue,delay_wed | 30,35,38,5,10,13 | 40,45,48,5,10,13",
        "mean_time,time_mon,time_tue,time_wed | 34,30,35,38 | 44,40,45,48",
        "n1,n2,n3,lane1 | 30,35,38,900 | 40,45,48,900",
        "dry,wet,snow,lanes | 30,35,38,2 | 40,45,48,4",
        "day1,day2,holiday,capacity | 30,35,38,50 | 40,45,48,50",
        "2025-03-03,2025-03-01,2025-03-02 | 38,30,35 | 48,40,45"
      })
  void aWideTableKeepsOnlyMeasurementsOfOneQuantity(String header, String first, String second) {
    assertThat(
            costs(
                read(
                    "source,target," + header + "\nA,B," + first + "\nB,C," + second + "\n",
                    PLAIN)))
        .isEqualTo(WEEK);
  }

  @Test
  void theReadingIsToldAndKept() {
    List<String> told = new ArrayList<>();
    CostSamples samples =
        read(
            longTable(
                "date,hour,from,to,km,duration",
                "K,S,T,2,C s",
                "31.1.2025,8~31.1.2025,9~1.2.2025,8"),
            PLAIN.readings((file, line) -> told.add(line)));
    assertThat(told)
        .containsExactly(
            "ends in 'from', 'to'; costs in 'duration' (as seconds); 3 samples, one for each"
                + " 'date', 'hour'; left out 'km'");
    assertThat(samples.reading()).contains(told.get(0));
    assertThat(names(samples)).containsExactly("2025-01-31 8", "2025-01-31 9", "2025-02-01 8");
  }

  @Test
  void theSecondDayMayBeginFarDownTheFile() {
    String rows =
        Stream.of(1, 2)
            .flatMap(
                day ->
                    IntStream.range(0, 900)
                        .mapToObj(
                            v -> "2025-03-0" + day + "," + v + "," + (v + 1) + "," + day + "\n"))
            .collect(Collectors.joining());
    Path file = Kit.write(folder, "days.csv", "date,from,to,cost\n" + rows);
    assertThat(CostSamples.read(file).count()).isEqualTo(2);
    assertThatThrownBy(() -> GraphFiles.read(file)).hasMessageContaining("--samples");
  }

  @Test
  void aDateThatOnlyDescribesEachEdgeMakesNoSamples() {
    Path file =
        Kit.write(
            folder,
            "roads.csv",
            "from,to,year,length\nA,B,1990,3\nB,C,2001,4\nC,D,2001,5\nA,B,2020,2\n");
    assertThat(Kit.describe(GraphFiles.read(file))).isEqualTo("A B C D | A-B:2 B-C:4 C-D:5");
  }

  @Test
  void hoursInColumnsAndDatesInRowsMultiply() {
    assertThat(
            names(
                read(
                    longTable(
                        "date,from,to,h7,h8", "K,S,T,C,1C", "2025-01-01~2025-01-02~2025-01-03"),
                    PLAIN)))
        .hasSize(6)
        .startsWith("2025-01-01 h7", "2025-01-01 h8");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "date,from,to,duration,duration_in_traffic | K,S,T,C,1C | 2025-01-01~2025-01-02~2025-01-03"
            + " | --weight duration, or --weight duration_in_traffic",
        "date,from,to,minutes | K,S,T,C | 01/02/2025~02/01/2025~03/01/2025 | --dates dmy, or"
            + " --dates mdy",
        "weather,from,to,km,minutes | K,S,T,2,C | dry~wet~snow | --sample weather, or --merge mean",
        "from,to,minutes | S,T,C | a~b~c | --merge mean",
        "date,from,to,distance,eta | K,S,T,2.N,C | 2025-01-01~2025-01-02~2025-01-03 | --weight"
            + " distance, or --weight eta",
        "time,from,to,value | K,S,T,C | 8~9~10 | --sample time",
        "date,time,from,to,eta | K,08:0N,S,T,C | 2025-01-01~2025-01-02~2025-01-03 | --weight time,"
            + " or --weight eta",
        "date,from,to,observed,delay | K,S,T,C,N | 2025-01-01~2025-01-02~2025-01-03 | --weight"
            + " delay, or --weight observed",
        "date,from,to,travel_time,weight | K,S,T,C,N | 2025-01-01~2025-01-02~2025-01-03 | --weight"
            + " travel_time, or --weight weight",
        "date,from,to,km,minute | K,S,T,2,C | 2025-01-01~2025-01-02~2025-01-03 | --weight km, or"
            + " --weight minute",
        "date,from,to,speed | K,S,T,C | 2025-01-01~2025-01-02~2025-01-03 | is no cost",
        "date,from,to,length,speed | K,S,T,5,C | 2025-01-01~2025-01-02~2025-01-03 | ÷ speed;"
            + " add --weight length",
        "date,from,to,duration,other | K,S,T,about C,C | 2025-01-01~2025-01-02~2025-01-03 | is not"
            + " a number",
        "date,from,to,minutes | K,S,T,C | 2025-01-01~2025-01-02~soon | is no date",
        "date,from,to,minutes | K,S,S,C | 2025-01-01~2025-01-02~2025-01-03 | joins a vertex to"
            + " itself"
      })
  void whatIsUnclearIsRefusedWithItsRemedy(
      String header, String pattern, String keys, String message) {
    assertThatThrownBy(() -> read(longTable(header, pattern, keys), PLAIN))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void optionsSettleTheKeyAndTheColumns() {
    assertThat(
            names(
                read(
                    longTable("weather,from,to,km,minutes", "K,S,T,2,C", "dry~wet~snow"),
                    PLAIN.sample(List.of("weather")))))
        .containsExactly("snow", "dry", "wet");
    String unlike = "from,to,p,q,r,s\nA,B,30,35,38,9000\nB,C,40,45,48,9000\n";
    assertThatThrownBy(() -> read(unlike, PLAIN))
        .hasMessageContaining("--columns p,q,r,s, or --weight p");
    assertThat(costs(read(unlike, PLAIN.columns(List.of("p..q", "5"))))).isEqualTo(WEEK);
  }

  @Test
  void aLogOfPollsNeedsAnIntervalAndIsThenAveraged() {
    String log =
        "timestamp,from,to,seconds\n"
            + "2025-03-01 08:01:10,A,B,30\n"
            + "2025-03-01 08:02:15,B,C,40\n"
            + "2025-03-01 08:31:10,A,B,50\n"
            + "2025-03-01 09:01:11,A,B,35\n"
            + "2025-03-01 09:02:20,B,C,45\n";
    assertThatThrownBy(() -> read(log, PLAIN)).hasMessageContaining("--every 1h");
    CostSamples hours = read(log, PLAIN.every(Duration.ofHours(1)));
    assertThat(costs(hours)).isEqualTo("[[40.0, 40.0], [35.0, 45.0]]");
    assertThat(names(hours)).containsExactly("2025-03-01 08:00", "2025-03-01 09:00");
  }

  @Test
  void aLogMayKeepItsDateAndItsTimeApart() {
    String log =
        "date,time,from,to,duration\n"
            + "2025-03-01,08:01:10,A,B,30\n"
            + "2025-03-01,08:02:15,B,C,40\n"
            + "2025-03-01,09:01:11,A,B,35\n"
            + "2025-03-01,09:02:20,B,C,45\n"
            + "2025-03-02,08:01:12,A,B,38\n"
            + "2025-03-02,08:02:21,B,C,48\n";
    assertThatThrownBy(() -> read(log, PLAIN)).hasMessageContaining("--every 1h");
    assertThat(costs(read(log, PLAIN.every(Duration.ofHours(1))))).isEqualTo(WEEK);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "mon,tue,wed,toll | 30,35,38,5 | 40,45,48,9 | --columns mon,tue,wed, or --columns"
            + " mon,tue,wed,toll",
        "duration,pm10,pm25 | 30,3,4 | 40,5,4 | --weight duration"
      })
  void aColumnThatDoesNotFollowItsSeriesIsAskedAbout(
      String header, String first, String second, String message) {
    assertThatThrownBy(
            () -> read("from,to," + header + "\nA,B," + first + "\nB,C," + second + "\n", PLAIN))
        .hasMessageContaining(message);
  }

  @Test
  void aDelayIsNoSampleOfATravelTime() {
    assertThatThrownBy(() -> read("from,to,travel_time,delay\nA,B,30,7\nB,C,40,14\n", PLAIN))
        .hasMessageContaining("--weight travel_time");
  }

  @Test
  void timesThatCannotBeOrderedAreMentioned() {
    read(longTable("period,from,to,minutes", "K,S,T,C", "early~late~later"), PLAIN);
    assertThat(notes.toString()).contains("keep the order of the file");
  }

  @Test
  void aRowOfDashesDoesNotTurnLabelsIntoCosts() {
    Path file = Kit.write(folder, "m.csv", ",X11,X12,X13\n-,-,-,-\n11,0,3,7\n12,3,0,4\n13,7,4,0\n");
    assertThatThrownBy(() -> GraphFiles.read(file)).isInstanceOf(InputException.class);
  }

  @Test
  void aDateGivenOnlyOnItsFirstRowIsNamedAsTheFault() {
    String merged =
        "date,from,to,minutes\n"
            + "2025-01-01,A,B,1\n"
            + ",B,C,2\n"
            + ",C,D,3\n"
            + "2025-01-02,A,B,4\n"
            + ",B,C,5\n"
            + ",C,D,6\n";
    assertThatThrownBy(() -> read(merged, PLAIN)).hasMessageContaining("'date' is empty");
  }

  @Test
  void mergedAndSkippedRowsAreCounted() {
    read(
        "from,to,mon,tue\n"
            + "A,B,1,2\n"
            + "B,A,1,2\n"
            + "B,C,1,2\n"
            + "C,B,1,2\n"
            + "C,D,1,2\n"
            + "D,E,1,2\n"
            + "A,B,1,2\n"
            + "A,A,0,0\n"
            + ",B,1,1\n",
        PLAIN);
    assertThat(notes.toString())
        .contains(
            "3 rows of parallel or reverse edges merged",
            "1 loops",
            "skipped 1 row with a blank end, on line 10");
  }

  @Test
  void aNamedEncodingIsObeyed() {
    Path file =
        Kit.write(
            folder,
            "ru.csv",
            "from,to,cost\nТула,Орёл,1\n".getBytes(Charset.forName("windows-1251")));
    assertThat(GraphFiles.read(file, PLAIN.text("windows-1251", null)).label(1)).isEqualTo("Орёл");
    assertThatThrownBy(() -> PLAIN.text("klingon", null)).hasMessageContaining("unknown");
  }

  @Test
  void mutatedTablesGiveSamplesOrARefusal() {
    Kit.fuzz(
        folder,
        "long",
        longTable(
            "date,hour,from,to,km,duration", "K,S,T,2,C mins", "31/01/25,8~31/01/25,9~01/02/25,8"),
        2000,
        file -> CostSamples.read(file).graph(0));
  }
}
