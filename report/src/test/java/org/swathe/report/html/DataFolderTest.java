package org.swathe.report.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DataFolderTest {
  @TempDir Path output;

  @Test
  void newPartsReplaceTheOldAndSpareTheUsersFiles() throws IOException {
    Path first = publish("one");
    Path notes = Files.writeString(first.resolveSibling("notes.txt"), "mine");
    assertThat(publish("one")).isEqualTo(first);
    Path second = publish("two");
    assertThat(second.getParent().toFile().listFiles())
        .containsExactlyInAnyOrder(second.toFile(), notes.toFile());
    assertThat(second).isNotEqualTo(first);
  }

  @Test
  void aFailureLeavesTheEarlierPartsWhole() throws IOException {
    Path first = publish("one");
    assertThatThrownBy(
            () -> {
              try (DataFolder folder = new DataFolder(output)) {
                folder.write("run-0/detail", "two");
                throw new IOException("the disk is full");
              }
            })
        .hasMessage("the disk is full");
    assertThat(first.getParent().toFile().listFiles()).containsExactly(first.toFile());
    assertThat(first.resolve("run-0/detail.js")).hasContent("deliver(\"run-0/detail\",\"one\");");
  }

  @Test
  void textCannotEndItsScriptAndNumbersAreShort() {
    assertThat(Json.delivery("p", List.of("</script><!--", new double[] {Math.PI, Double.NaN})))
        .doesNotContain("<")
        .endsWith("[3.1416,null]]);\n");
  }

  private Path publish(String content) throws IOException {
    AtomicReference<String> address = new AtomicReference<>();
    try (DataFolder folder = new DataFolder(output)) {
      folder.write("run-0/detail", content);
      folder.publish(address::set);
    }
    return output.resolve(address.get());
  }
}
