package org.swathe.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** The commands, options and output columns of a release stay. The lists were made with it. */
class ReleasedCommandsTest {
  @Test
  void everyReleasedOptionIsTakenWithItsChoices() throws IOException {
    CommandLine root = Main.parser();
    for (String[] line : released("options.txt")) {
      CommandLine command = root;
      for (String word : line[0].split(" ")) {
        assertThat(command.getSubcommands()).containsKey(word);
        command = command.getSubcommands().get(word);
      }
      String name = line[0] + " " + line[1];
      OptionSpec option = command.getCommandSpec().findOption(line[1]);
      assertThat(option).as(name).isNotNull();
      assertThat(option.arity().min()).as(name).isEqualTo(line.length - 2);
      if (line.length > 2 && line[2].contains(",")) {
        for (String choice : line[2].split(",")) {
          // Help excuses the other arguments, but not a wrong value.
          root.parseArgs((name + " " + choice + " --help").split(" "));
        }
        assertThatThrownBy(() -> root.parseArgs((name + " nonsense --help").split(" ")))
            .hasMessageContaining("nonsense");
      }
    }
  }

  @Test
  void everyReleasedColumnIsWrittenInItsOrder(@TempDir Path folder)
      throws IOException, SQLException {
    Files.writeString(
        folder.resolve("design.tsv"),
        "Run\tCondition\tBioReplicate\nA_1\tcontrol\t1\nA_2\tcontrol\t2\nB_1\tB\t1\nB_2\tB\t2\n");
    """
    simulate --design mix --replicates 2 --precursors 300 --background 0 --minutes 1 \
      --library-format tsv --out @sim
    search --library @sim/library.tsv --decoys-per-target 1 --classifier lda --entrapment \
      --design @design.tsv --export msstats,mapdia,pyprophet,osw --out @out @sim
    validate --annotation @sim/answers.tsv --design @sim/design.tsv --out @more @out/report.tsv
    classify --classifier lda --out @more/scored.tsv @out/pyprophet.tsv
    library convert --format diann --out @more/diann.tsv @sim/library.tsv
    """
        .lines()
        .forEach(line -> Invocation.in(folder, line).succeeded());
    Files.copy(folder.resolve("out/report.tsv"), folder.resolve("other.tsv"));
    Invocation.in(folder, "consensus --out @more/consensus.tsv @out/report.tsv @other.tsv")
        .succeeded();

    for (String[] line : released("columns.txt")) {
      Path file = folder.resolve(line[0]);
      List<String> columns =
          line.length > 2
              ? columns(file, line[2])
              : List.of(Files.readAllLines(file).get(0).split("[\t,]"));
      assertThat(columns).as(line[0]).containsSubsequence(line[1].split(" "));
    }
  }

  private static List<String> columns(Path database, String table) throws SQLException {
    List<String> names = new ArrayList<>();
    try (Connection sqlite = DriverManager.getConnection("jdbc:sqlite:" + database);
        ResultSet columns = sqlite.getMetaData().getColumns(null, null, table, null)) {
      while (columns.next()) {
        names.add(columns.getString("COLUMN_NAME"));
      }
    }
    return names;
  }

  private static List<String[]> released(String list) throws IOException {
    try (InputStream in = ReleasedCommandsTest.class.getResourceAsStream("/released/" + list)) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(line -> line.split(" *\\| *"))
          .toList();
    }
  }
}
