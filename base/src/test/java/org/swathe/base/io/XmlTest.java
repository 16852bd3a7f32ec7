package org.swathe.base.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swathe.base.BadInputException;

/** Holds both XML cursors to the same results and the same refusals. */
class XmlTest {
  private static final List<String> PIECES =
      List.of(
          "x",
          " \n",
          "é€",
          "&lt;&amp;lt;&#65;&#x42;",
          ">",
          "<!-- <e v='no'> -->",
          "<?pi <e> ?>",
          "<![CDATA[<e>]]>",
          "<e/>",
          "<p:e xmlns:p='u' w=\"'\" v = 'a>\"&apos;é' />",
          "<e v=\"\"\n></e >");

  @TempDir Path folder;

  @Property(seed = "1")
  void theScannerAgreesWithAalto(@ForAll @Size(max = 12) List<@IntRange(max = 10) Integer> pieces)
      throws IOException {
    StringBuilder body = new StringBuilder();
    pieces.forEach(piece -> body.append(PIECES.get(piece)));
    Path file = Files.createTempFile("swathe", ".xml");
    Files.writeString(file, "<?xml version='1.0'?><r>" + body + "<t>" + body + "</t></r>");
    try (Xml aalto = Xml.open(file);
        XmlScanner scanner = XmlScanner.open(file)) {
      while (aalto.nextDescendant(1)) {
        assertThat(scanner.nextDescendant(1)).isTrue();
        assertThat(scanner.is(aalto.name())).isTrue();
        assertThat(scanner.depth()).isEqualTo(aalto.depth());
        assertThat(scanner.attribute("v")).isEqualTo(aalto.attribute("v", ""));
        assertThat(scanner.text()).isEqualTo(aalto.text());
      }
      assertThat(scanner.nextDescendant(1)).isFalse();
    } finally {
      Files.delete(file);
    }
  }

  @Test
  void visitsChildrenAndPassesOverTheirContent() throws IOException {
    List<Double> numbers = new ArrayList<>();
    try (Xml xml = Xml.open(file("<r><a n='1'><b n='9'/></a><a n=' '/><a n='2e1'/></r>"))) {
      for (int root = xml.depth(); xml.nextChild(root); ) {
        numbers.add(xml.number("n", -1));
      }
    }
    assertThat(numbers).containsExactly(1.0, -1.0, 20.0);
  }

  @Test
  void resolvesNoExternalEntity() throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "private");
    Path file = file("<!DOCTYPE r [<!ENTITY e SYSTEM '" + other.toUri() + "'>]><r>&e;</r>");
    try (Xml aalto = Xml.open(file);
        XmlScanner scanner = XmlScanner.open(file)) {
      assertThatThrownBy(aalto::text).isInstanceOf(BadInputException.class);
      assertThat(scanner.text()).isEqualTo("&e;");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "<r>|<a>|</b></r>, 'line 3: this is not well-formed'",
    "<r>|<a b></a></r>, 'line 2: this is not well-formed'",
    "<r>|<a b=\"1, truncated",
    "<r>|<a/>, truncated",
    "<r>||<a n=\"x\"/></r>, 'line 3: n=\"x\" is not a number'"
  })
  void namesTheFaultAndItsLine(String lines, String message) throws IOException {
    assertBothRefuse(file(lines.replace('|', '\n')), message);
  }

  @Test
  void refusesWhatIsPastTheLimits() throws IOException {
    assertBothRefuse(file("<a>".repeat(101)), "limit of 100");
    assertBothRefuse(file("<r><a b='" + "x".repeat(17 << 20) + "'/></r>"), "limit of 16 MB");
  }

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("a.xml"), text);
  }

  private static void assertBothRefuse(Path file, String message) {
    try (Xml aalto = Xml.open(file);
        XmlScanner scanner = XmlScanner.open(file)) {
      assertThatThrownBy(
              () -> {
                while (aalto.nextDescendant(1)) {
                  aalto.number("n", 0);
                }
              })
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining(message);
      assertThatThrownBy(
              () -> {
                while (scanner.nextDescendant(1)) {
                  scanner.number("n", 0);
                }
              })
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining(message);
    }
  }
}
