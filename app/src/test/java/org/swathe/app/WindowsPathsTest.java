package org.swathe.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.swathe.base.BadInputException;

class WindowsPathsTest {
  @AutoClose
  private final FileSystem windows =
      Jimfs.newFileSystem(
          Configuration.windows().toBuilder().setRoots("C:\\", "D:\\", "\\\\lab\\ms\\").build());

  @ParameterizedTest
  @ValueSource(strings = {"D:\\My Runs\\März 试验", "\\\\lab\\ms\\My Runs"})
  void aFolderIsListed(String text) throws IOException {
    Path folder = Files.createDirectories(TypedPath.of(windows, text));
    Files.createFile(folder.resolve("a ü.mzML"));
    Files.createDirectory(folder.resolve("older"));
    Listing listing = Listing.of(folder.resolve("not made yet"));
    assertThat(listing.path()).isEqualTo(text);
    assertThat(listing.places()).contains("C:\\", "D:\\");
    assertThat(listing.entries())
        .containsExactly(
            new Listing.Entry("older", text + "\\older", true, false, 0),
            new Listing.Entry("a ü.mzML", text + "\\a ü.mzML", false, true, 0));
    assertThat(Listing.of(folder.getRoot()).parent()).isNull();
  }

  @ParameterizedTest
  @ValueSource(strings = {"runs\\a.mzML", "C:\\what?", "Z:\\runs", "\\\\away\\share\\runs"})
  void aPathThatLeadsNowhereIsNamed(String text) {
    assertThatThrownBy(() -> Listing.of(TypedPath.of(windows, text)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(text);
  }

  @Test
  void theCommandIsQuotedForItsShell() {
    assertThat(ShellCommand.quoted("C:\\runs\\a.mzML", true)).isEqualTo("C:\\runs\\a.mzML");
    assertThat(ShellCommand.quoted("C:\\R & D\\", true)).isEqualTo("\"C:\\R & D\\\\\"");
    assertThat(ShellCommand.quoted("/it's $HOME", false)).isEqualTo("'/it'\\''s $HOME'");
  }
}
