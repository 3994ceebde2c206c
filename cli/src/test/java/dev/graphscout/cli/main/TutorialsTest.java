package dev.graphscout.cli.main;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graphscout.graph.kit.Kit;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the shell blocks of each tutorial in a folder that looks like a checkout. From a block that
 * installs the Python package on, they are left to that package's tests.
 */
@DisabledOnOs(OS.WINDOWS)
class TutorialsTest {
  private static final Pattern BLOCK = Pattern.compile("```sh\\n(.*?)```", Pattern.DOTALL);

  @TempDir Path folder;

  private String follow(String tutorial) throws Exception {
    String java =
        Cli.command(Cli.classPath(), Scout.class.getName()).stream()
            .map(word -> "'" + word.replace("'", "'\\''") + "'")
            .collect(Collectors.joining(" "));
    assertThat(
            Kit.write(folder, "scout", "#!/bin/sh\nexec " + java + " \"$@\"\n")
                .toFile()
                .setExecutable(true))
        .isTrue();
    String commands =
        BLOCK
            .matcher(
                Files.readString(Kit.root().resolve("docs/tutorials/" + tutorial + ".md"))
                    .split("```bash")[0])
            .results()
            .map(block -> block.group(1))
            .collect(Collectors.joining());
    return Cli.spawn(
            folder, List.of("sh", "-ec", "cd \"$1\"\n" + commands, "tutorial", folder.toString()))
        .ok()
        .out();
  }

  private static double figure(String pattern, String text) {
    return Double.parseDouble(
        Pattern.compile(pattern)
            .matcher(text)
            .results()
            .findFirst()
            .orElseThrow()
            .group(1)
            .replace(",", ""));
  }

  @Test
  @Tag("slow")
  void theLearnedTourIsCloseToAPerfectOne() throws Exception {
    String out = follow("learned-or-synthetic");
    assertThat(out).contains("tour.json beats NN");
    assertThat(out).doesNotContain("guarded 4");
    assertThat(figure("(?m)^tree  .* (-?[0-9.]+) *$", out)).isNegative();
    // The last figure of the row is the relative error.
    assertThat(figure("(?m)^\\S*tour.json +alone .* ([0-9.]+) *$", out)).isBetween(0.0, 0.1);
    assertThat(folder.resolve("out/compare/report.html"))
        .content()
        .contains("tour.json differs from that of its matched synthetic predictions by 0.0% alone");
    assertThat(folder.resolve("out/compare/results/report.html"))
        .content()
        .contains("perfect tree", "Cost against relative error, for trees");
  }

  @Test
  @Tag("slow")
  void planningAgainBeatsTheOldTourAndNn() throws Exception {
    String out = follow("outdated-map");
    assertThat(out).contains("old.graphml beats NN");
    assertThat(figure("old.graphml +alone +([0-9,.]+)", out))
        .isLessThan(figure("mean cost +([0-9,.]+)", out));
    assertThat(folder.resolve("out/map/results/report.html"))
        .content()
        .contains("The walk on closures, s1", "old map, guarded")
        .containsPattern("\"closed\":\\[\\d");
  }

  @Test
  @Tag("slow")
  void onlyTheUndirectedWalkGoesTheWrongWayAndTheTourBeatsNn() throws Exception {
    assertThat(follow("one-way")).contains("tour.json beats NN");
    assertThat(folder.resolve("stderr")).content().containsOnlyOnce("goes the wrong way");
    assertThat(folder.resolve("out/drive/walk.csv")).content().startsWith("step,vertex");
    assertThat(folder.resolve("out/drive/walk.html"))
        .content()
        .contains("<h1>town.graphml: tour.json, guarded");
  }

  @Test
  void theRobotGetsRoundTheClosure() throws Exception {
    assertThat(follow("robot"))
        .containsSubsequence(
            "\"next\":\"a\"",
            "\"next\":\"b\"",
            "\"next\":\"d\"",
            "\"next\":\"c\"",
            "\"next\":\"b\"",
            "\"done\":true",
            "\"cost\":22.0")
        .doesNotContain("error", "warnings");
    assertThat(folder.resolve("out/robot/walk.html"))
        .content()
        .contains("\"closed\":[1,4]", "\"labels\":[\"s\",\"a\"");
  }
}
