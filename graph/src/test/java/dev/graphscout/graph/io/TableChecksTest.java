package dev.graphscout.graph.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.GraphBuilder;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.kit.Kit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The checks on a table's finished reading. A slash parts the lines of each table. */
class TableChecksTest {
  @TempDir Path folder;
  private final List<String> notes = new ArrayList<>();
  private final ReadOptions plain = ReadOptions.defaults().notes(notes::add);

  private Path write(String table) {
    return Kit.write(folder, "t.csv", table.replace(" / ", "\n") + "\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "plant,shop,cost / P,x,1 / P,y,2 / Q,y,3 | P x y Q",
        "hub,1,5 / hub,2,6 / hub,3,7 | hub 1 2 3",
        "worker,cost,job / ann,1,saw / ann,2,nail / bob,3,nail | ann saw nail bob",
        "worker,age,job,cost / ann,30,saw,1 / ann,30,nail,2 / bob,41,nail,3 | ann saw nail bob",
        "tag,item,weight / red,hat,1 / red,cap,2 | red hat cap",
        "1.1,1.2,5 / 1.2,2.1,6 | 1.1 1.2 2.1",
        "source,target,cost / 8:00,8:15,1 / 8:15,8:30,1 | 8:00 8:15 8:30",
        "a,b,length,type,note / x,y,1 / y,z,2 | x y z",
        "Route time and distance table / a b 1 2 / b c 3 4 | a b c",
        "from,to,km,unit,minutes / a,b,1,m,3 / b,c,2,km,4 | a b c",
        "from,to,cost,unit / a,b,1,m / b,c,2,metres | a b c",
        "from,to,cost,unit / a,b,1,m / b,c,2,m. | a b c",
        "from,to,cost,unit_type / a,b,1,S / b,c,2,M | a b c",
        "from,to,time,community / a,b,1,D / b,c,2,H | a b c",
        "from,to,distance,cost,unit / a,b,500,1,m / b,c,2,2,km | a b c",
        "from,to,cost,std_error / a,b,1,0 / b,c,2,1 | a b c",
        "from,to,cost,size / a,b,1,M / b,c,2,S | a b c",
        "from,to,cost,status / a,b,1,OK / b,c,2,OK / a,c,closed,closed | a b c",
        "from,to,cost / a,b,0 / b,c,0 / a,c,5 | a b c",
        "from,to,cost / 01-01-01,01-01-02,1 / 01-01-02,1-2-10,2 | 01-01-01 01-01-02 1-2-10",
        "from,to,length,width,width_unit / a,b,1,3,m / b,c,2,9,ft | a b c",
        "from,to,distance,minutes,distance_unit / a,b,1,3,m / b,c,2,4,km | a b c",
        "from,to,length / 1001-01,2001-02,1 | 1001-01 2001-02",
        "from,to,length,currency,toll / a,b,1,EUR,3 / b,c,2,CHF,4 | a b c",
        "from,to,cost_usd,local_currency / a,b,1,EUR / b,c,2,CHF | a b c",
        "from,to,distance,minutes,unit / a,b,1,3,m / b,c,2,4,km | a b c",
        "from,to,distance,region / a,b,1,MI / b,c,2,MS | a b c",
        "from,to,length,channel / a,b,1,open / b,c,2,closed | a b c",
        "from,to,time at 50 km/h,lanes / a,b,1,1 / b,c,2,2 | a b c",
        "from,to,cost,class / a,b,1,m / b,c,2,s / a,c,3,h | a b c",
        "from,to,cost,unit / a,b,1,Van 1 / b,c,2,Van 2 | a b c",
        "from,to,cost,name,status / a,b,1,Blocked Creek,no error / b,c,2,Mill,not closed | a b c",
        "from,to,cost,status / a,b,1,No lane closure / b,c,2,reopened after closure | a b c",
        "from,to,cost,is_not_closed / a,b,1,yes / b,c,2,yes | a b c",
        "from,to,length,road_width,width_unit / a,b,1,3,m / b,c,2,9,ft | a b c",
        "source,target,cost,reverse_cost,status / a,b,1,1,open / b,c,1,1,open / a,c,-1,-1,closed |"
            + " a b c",
        "one,other,cost,x,y / a,b,1,0.5,1.5 / b,c,2,2.5,3.5 / c,d,2,4.5,3.5 | a b c d",
        "from,to,cost,error / a,b,1,1 / b,c,2,2 | a b c"
      })
  void whatOnlyLooksOddIsRead(String table, String labels) {
    ReadOptions options = table.contains("minutes") ? plain.weight("minutes") : plain;
    Path file = write(table);
    List<String> read =
        table.startsWith("Route")
            ? SampleFiles.read(file, options).topology().labels().asList()
            : GraphFiles.read(file, options).labels().asList();
    assertThat(String.join(" ", read)).isEqualTo(labels);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "hour,stop,minutes / 7,a,1 / 7,b,2 / 8,a,3 | in 'hour' are no vertices",
        "start,end,minutes / 8:00,8:10,10 / 8:10,8:30,20 | in 'start' are no vertices",
        "Mill,48.1,11.5 / Dock,48.1,11.6 | fractions stand in columns 1, 2",
        "town,kind,cost / Mill,big,1 / Dock,small,2 / Park,big,3 | share no value",
        "from,to,speed / a,b,30 / b,c,50 | A speed, as in 'speed', is no cost",
        "from,to,km/h / a,b,30 / b,c,50 | A speed, as in 'km/h', is no cost",
        "from,to,length,Unit / a,b,400,M / b,c,2,KM | mixed units",
        "from,to,length,uom / a,b,400,m / b,c,2,furlong | mixed units",
        "from,to,length,x / a,b,400,m / a,c,3,NA / b,c,2,km | mixed units",
        "from,to,length,time,length_unit / a,b,400,3,m / b,c,2,4,km | mixed units",
        "from,to,distance,time,unit / a,b,400,3,m / b,c,2,4,km | mixed units",
        "from,to,cost,error / a,b,1, / b,c,9999,No route found | says 'No route found'",
        "from,to,cost,currency / a,b,400,JPY / b,c,2,CHF | mixed units",
        "from,to,cost,status / a,b,1,ok / b,c,2,ERROR: timeout | says 'ERROR: timeout'",
        "from,to,cost,state / a,b,1,ok / b,c,2,road closed | says 'road closed'",
        "from,to,cost,http_status / a,b,1,200 / b,c,2,500 | says '500'",
        "from,to,cost,error / a,b,1,0 / b,c,2,1 | 'error' says '1'",
        "1 0 1 9.5 / 2 0 2 8.5 / 3 1 1 7.5 / 4 1 2 6.5 / 5 2 1 5.5 | could number the edges",
        "from,to,distance,fare,unit / a,b,400,3,m / b,c,2,4,km | mixed units",
        "from,to,duration,unit / a,b,30,min. / b,c,2,hour(s) | mixed units",
        "from,to,duration,time_unit / a,b,30,s / b,c,2,h | mixed units",
        "from,to,cost,road_closed / a,b,1,no / b,c,2,yes | 'road_closed' says 'yes'",
        "from,to,length,unit / a,b,1,km / b,c,2,m / a,c,3,0 | mixed units",
        "from,to,cost,measurement_unit / a,b,1,s / b,c,2,h | mixed units",
        "from,to,cost,roadClosed / a,b,1,false / b,c,2,true | 'roadClosed' says 'true'",
        "from,to,cost,status / a,b,1,OK / b,c,2,ZERO_RESULTS | says 'ZERO_RESULTS'",
        "from,to,length,closed / a,b,1, / b,c,2,1.0 | 'closed' says '1.0'",
        "from,to,cost,response_code / a,b,1,200.0 / b,c,2,500.0 | says '500.0'",
        "from,to,duration,time_unit,timestamp / a,b,3,min,17 / b,c,2,h,18 | mixed units",
        "from,to,unit,time / a,b,min,3 / b,c,s,50 | mixed units",
        "from,to,cost,status / a,b,1,open / b,c,2,Closed | line 3: 'status' says 'Closed'",
        "from,to,cost,reachable / a,b,1,true / b,c,2,false | line 3: 'reachable' says 'false'",
        "from,to,cost,status / a,b,1,closure lifted / b,c,2,closed | line 3: 'status' says",
        "from,to,cost,status / a,b,1,normal / b,c,2,not open | says 'not open'",
        "from,to,cost,http_status / a,b,1,200.00 / b,c,2,500.00 | says '500.00'",
        "from,to,cost,status / a,b,1, / b,c,2,500 Internal Server Error | says '500 Internal",
        "from,to,cost,no_route_error / a,b,1,false / b,c,2,true | says 'true'",
        "from,to,cost,not_found_error / a,b,1,false / b,c,2,true | says 'true'",
        "from,to,cost,status / a,b,1, / b,c,2,HTTP 500 | says 'HTTP 500'",
        "from,to,cost,no_route_closure / a,b,1,true / b,c,2,false | says 'false'",
        "from,to,cost,is_closed / a,b,1,0 / b,c,2,1 | 'is_closed' says '1'",
        "from,to,cost,success / a,b,1,True / b,c,999,False | 'success' says 'False'",
        "from,to,minutes / a,b,4 / b,c,5 / a,d,0 / b,d,0 / c,d,0 | --missing 0, or --missing none",
        ",a,b,c,d / a,0,4,0,0 / b,4,0,5,0 / c,0,5,0,6 / d,0,0,6,0 | --missing 0"
      })
  void whatFailsACheckIsAskedAbout(String table, String message) {
    assertThatThrownBy(() -> GraphFiles.read(write(table), plain))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 0 1 9.5 / 2 0 2 8.5 / 3 1 1 7.5 / 4 1 2 6.5 / 5 2 1 5.5 | 6 | 37.5",
        "1 2 2 1.5 / 2 3 1 2.5 / 3 4 2 3.5 / 4 1 1 4.5 | 4 | 7.5",
        "1 0 1 1.5 / 2 1 2 2.5 / 3 2 3 3.5 / 4 3 0 4.5 / 5 0 2 5.5 | 4 | 7.5",
        "1 0 1 1.5 / 2 0 2 2.5 / 3 2 3 3.5 / 4 3 4 4.5 / 5 3 5 5.5 | 6 | 17.5",
        "1 0 1 1.5 / 2 1 0 1.5 / 3 1 2 2.5 / 4 2 1 2.5 | 3 | 4"
      })
  void aFirstColumnThatCountsIsAChildOrAnId(String table, int vertices, double mst) {
    Graph graph = GraphFiles.read(write(table), plain.weight("4"));
    assertThat(graph.vertexCount()).isEqualTo(vertices);
    assertThat(Kit.mst(graph)).isEqualTo(mst);
  }

  @Test
  void aTreeThatIsAlsoAGoodListOfNumberedEdgesIsAskedAbout() {
    Path file = write("1 0 2 5.5 / 2 0 1 6.5 / 3 1 2 7.5 / 4 1 3 9.5 / 5 2 1 2.5");
    assertThatThrownBy(() -> GraphFiles.read(file, plain.weight("4")))
        .hasMessageContaining("--source 1 --target 2");
  }

  @Test
  void namingTheCostsSettlesOnlyUnitsThatMayBeOfAnotherColumn() {
    ReadOptions named = plain.weight("length");
    Path apart = write("from,to,length,width,unit / a,b,1,3,m / b,c,2,9,ft");
    assertThat(Kit.mst(GraphFiles.read(apart, named))).isEqualTo(3);
    assertThat(notes).anyMatch(note -> note.contains("mixed units"));
    Path beside = write("from,to,length,unit / a,b,1,m / b,c,2,ft");
    assertThatThrownBy(() -> GraphFiles.read(beside, named)).hasMessageContaining("mixed units");
  }

  @ParameterizedTest
  @CsvSource({"Minuten, Stunden", "CHF, SEK", "A, D"})
  void unknownUnitsGetAWarning(String one, String other) {
    Path file = write("from,to,duration,unit / a,b,30," + one + " / b,c,2," + other);
    assertThat(Kit.mst(GraphFiles.read(file, plain))).isEqualTo(32);
    assertThat(notes).anyMatch(note -> note.contains("may have mixed units"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "from,to,cost,unit,duration / a,b,1,min,4 / b,c,2,sec,5 | may have mixed units",
        "from,to,duration,original_unit / a,b,1,min / b,c,2,h | may have mixed units",
        "from,to,cost,status / a,b,1,open / b,c,2,impassable | says 'impassable'",
        "from,to,cost,error / a,b,1, / b,c,2,Connection refused | says 'Connection refused'",
        "from,to,cost,status / a,b,1,200 OK / b,c,2,429 Too Many Requests | says '429 Too",
        "from,to,distance,length_unit,max_length / a,b,1,km,9 / b,c,2,m,9 | may have mixed units",
        "from,to,cost,error_code / a,b,1,0 / b,c,2,503 | says '503'",
        "from,to,cost,status / a,b,1,TRUE / b,c,2,FALSE | says 'FALSE'",
        "from,to,cost,code / a,b,1,Ok / b,c,2,NoSegment | says 'NoSegment'",
        "from,to,cost,remarks / a,b,1, / b,c,2,road closed | says 'road closed'",
        "from,to,cost,no_error / a,b,1,1 / b,c,2,0 | 'no_error' says '0'",
        "from,to,cost,is_not_closed / a,b,1,yes / b,c,2,no | says 'no'",
        "from,to,cost,not_ok / a,b,1,false / b,c,2,true | says 'true'",
        "from,to,cost,error_free / a,b,1,true / b,c,2,false | says 'false'",
        "from,to,cost,message / a,b,1, / b,c,2,Request failed: timeout | says 'Request failed",
        "from,to,cost,status / a,b,1,normal / b,c,2,closed to trucks | says 'closed to trucks'",
        "from,to,cost,status / a,b,1,normal / b,c,2,No entry - closed | says 'No entry - closed'",
        "from,to,cost,response / a,b,1,error=none / b,c,2,error=none | says 'error=none'",
        "from,to,cost,no_path_found / a,b,1,false / b,c,2,true | says 'true'",
        "from,to,cost,condition / a,b,1,ROUTE_EXISTS / b,c,2,ROUTE_NOT_FOUND | says 'ROUTE_NOT",
        "from,to,cost,no_road_closure / a,b,1,true / b,c,2,false | says 'false'",
        "from,to,cost,no_error_found / a,b,1,true / b,c,2,false | says 'false'",
        "from,to,cost,metric / a,b,1,km / b,c,2,miles | may have mixed units",
        "from,to,cost,toll_booth_closed / a,b,1,no / b,c,2,yes | 'toll_booth_closed' says 'yes'",
        "from,to,cost,ticket_status / a,b,1,open / b,c,2,closed | 'ticket_status' says 'closed'"
      })
  void aColumnThatMayBeAboutSomethingElseGetsAWarning(String table, String warning) {
    assertThat(Kit.mst(GraphFiles.read(write(table), plain))).isEqualTo(3);
    assertThat(notes).anyMatch(note -> note.contains(warning));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "wet,a,b,1 / wet,b,c,2 / wet,c,a,2 / dry,a,b,3 / dry,b,c,4 / dry,c,a,5 | 2",
        "from,to,sky,minutes / a,b,wet,1 / b,c,wet,2 / a,b,dry,3 / b,c,dry,4 | 2",
        "from,to,a,b,c / p,q,1,50,900 / q,r,2,60,800 | 3"
      })
  void samplesWithoutAUsualNameAreToldApart(String table, int samples) {
    assertThat(SampleFiles.read(write(table), plain).count()).isEqualTo(samples);
  }

  @ParameterizedTest
  @CsvSource({
    "error, 0.5, 1.0",
    "closed, Nein, Nein",
    "not_valid, no, no",
    "status, OK, OK (cached)",
    "status, OK (0 errors), 0 errors",
    "non_blocked, yes, yes",
    "link_code, 200, 503",
    "available, 0, 3",
    "not_available, false, false",
    "surface, gravel, Not available",
    "http, 200, 201"
  })
  void anOrdinaryColumnGetsNoWarning(String title, String one, String other) {
    GraphFiles.read(
        write("from,to,cost," + title + " / a,b,1," + one + " / b,c,2," + other), plain);
    assertThat(notes).isEmpty();
  }

  @Test
  void aMatrixWithTotalsIsNoListOfEdges() {
    Path file = write(",a,b,c / a,0,4,5 / b,4,0,6 / c,5,6,0 / Total,9,10,11");
    assertThatThrownBy(() -> SampleFiles.read(file, plain))
        .hasMessageContaining("If this is a matrix");
  }

  @Test
  void aFullStopAfterALabelGetsAWarning() {
    GraphFiles.read(write("from,to,cost / Mill.,Dock,1 / Dock,Mill,2"), plain);
    assertThat(notes).anyMatch(note -> note.contains("'Mill.', 'Mill' look alike"));
  }

  @Test
  void theLargestOfSeveralStarsIsRead() {
    Path stars = write("hub,leaf,cost / P,x,1 / Q,y,2 / P,z,3");
    assertThat(Kit.mst(GraphFiles.read(stars, plain.largestComponent(true)))).isEqualTo(4);
  }

  @Test
  void theRemediesSettleIt() {
    Path zeros = write(",a,b,c / a,0,4,0 / b,4,0,0 / c,2,3,0");
    assertThat(Kit.mst(GraphFiles.read(zeros, plain.missing("none")))).isZero();
    assertThat(Kit.mst(GraphFiles.read(zeros, plain.missing("0")))).isEqualTo(5);
    assertThat(notes).noneMatch(note -> note.contains("zero"));
    Path clocks = write("start,end,minutes / 8:00,8:10,10");
    assertThat(GraphFiles.read(clocks, plain.ends("start", "end")).label(1)).isEqualTo("8:10");
    Path status = write("from,to,cost,status / a,b,1,closed");
    assertThat(Kit.mst(GraphFiles.read(status, plain.weight("cost")))).isEqualTo(1);
    assertThat(notes).anyMatch(note -> note.contains("'status' says 'closed'"));
  }

  @Test
  void aUnitMayChangeFarDownTheFile() {
    String rows =
        IntStream.range(0, 500)
            .mapToObj(v -> v + "," + (v + 1) + ",5," + (v < 499 ? "m" : "km"))
            .collect(Collectors.joining(" / "));
    assertThatThrownBy(() -> GraphFiles.read(write("from,to,length,unit / " + rows)))
        .hasMessageContaining("line 501: the costs have mixed units");
  }

  @Test
  void aFailureMayFollowThousandsOfDifferentStatuses() {
    String rows =
        IntStream.range(0, 3000)
            .mapToObj(v -> v + "," + (v + 1) + ",5," + (v < 2999 ? "OK (" + v + " ms)" : "ERROR"))
            .collect(Collectors.joining(" / "));
    assertThatThrownBy(() -> GraphFiles.read(write("from,to,length,status / " + rows)))
        .hasMessageContaining("line 3001: 'status' says 'ERROR'");
  }

  @Test
  void aBipartiteLogIsReadButAColumnThatDescribesTheOtherIsNoEnd() {
    String days = "date,leg,via,minutes / D1,p,x,1 / D1,q,y,2 / R / D2,p,y,3 / D2,q,x,4 / R";
    Path bipartite = write(days.replaceFirst("R", "D1,p,y,5").replace("R", "D2,p,x,6"));
    assertThat(SampleFiles.read(bipartite, plain).topology().edgeCount()).isEqualTo(4);
    Path described =
        write(
            days.replaceFirst("R", "D1,r,y,5").replace("R", "D2,r,y,6")
                + " / D3,p,x,1 / D3,q,y,2 / D3,r,y,3");
    assertThatThrownBy(() -> SampleFiles.read(described, plain))
        .hasMessageContaining("'leg', 'via' share no value");
  }

  @Test
  void anyLabelSurvivesBeingWritten() {
    List<String> labels =
        List.of("a", " a", "' a'", "'' a''", "", "''", "# b", "#N/A", " =1 ", "'c'");
    GraphBuilder path = Graph.builder();
    IntStream.range(1, labels.size()).forEach(v -> path.edge(labels.get(v - 1), labels.get(v), v));
    Path file = folder.resolve("g.csv");
    GraphFiles.write(file, path.build());
    assertThat(GraphFiles.read(file).labels().asList()).isEqualTo(labels);
  }
}
