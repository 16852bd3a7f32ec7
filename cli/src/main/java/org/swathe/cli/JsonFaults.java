package org.swathe.cli;

import java.io.EOFException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.swathe.base.BadInputException;

/** Names the mistake in a typed JSON file, of which the parser gives only the place. */
final class JsonFaults {
  static final String BACKSLASH = "a backslash starts an escape in JSON";
  static final String BACKSLASH_REMEDY = "Write / or \\\\ in a path";

  private static final String EXAMPLE = "Write it like {\"library\": \"assays.tsv\", \"seed\": 2}";
  private static final Pattern PLACE = Pattern.compile("line (\\d+) column \\d+");
  private static final Pattern ESCAPE = Pattern.compile("\\\\([\"\\\\/bfnrt]|u\\p{XDigit}{4})");
  private static final Pattern STRING = Pattern.compile("\"[^\"\\n]*+\"");

  private record Fault(Pattern sign, String cause, String remedy) {
    Fault(String sign, String cause, String remedy) {
      this(Pattern.compile(sign), cause, remedy);
    }
  }

  /** Their signs are looked for in the text with each string reduced to a quote. */
  private static final List<Fault> FAULTS =
      List.of(
          new Fault("\\A\\s*+\\z", "the file is empty", EXAMPLE),
          new Fault("['‘’“”„]", "these are not JSON's quotes", "Use straight double quotes"),
          new Fault("//|/\\*|#", "JSON has no comments", "Remove the comment"),
          new Fault(",\\s*+[}\\]]", "a comma follows the last entry", "Remove it"),
          new Fault(":\\s*+-?\\d++,\\d", "the number has a decimal comma", "Write a point"),
          new Fault("[\"\\del\\]]\\s++\"", "a comma is missing between two entries", "Add it"),
          new Fault("[{,]\\s*+[-\\w]++\\s*+:", "a name has no quotes", EXAMPLE),
          new Fault(
              ":\\s*+(?!true|false|null|[-+.\\deE]++[\\s,}])[\\w./]",
              "a value that is text has no quotes",
              EXAMPLE));

  private JsonFaults() {}

  static BadInputException of(Path file, String json, Exception complaint) {
    Matcher found = PLACE.matcher(String.valueOf(complaint.getMessage()));
    boolean placed = found.find();
    String place = placed ? found.group() : "its start";
    // What follows the parser's line may hold other mistakes, which the place would not fit.
    long lines = placed ? Long.parseLong(found.group(1)) : Long.MAX_VALUE;
    String read = String.join("\n", json.lines().limit(lines).toList()) + "\n";
    String unescaped = ESCAPE.matcher(read).replaceAll("");
    if (unescaped.contains("\\")) {
      return new BadInputException(file, place, BACKSLASH, BACKSLASH_REMEDY);
    }
    String outline = STRING.matcher(unescaped).replaceAll("\"");
    for (Fault fault : FAULTS) {
      if (fault.sign.matcher(outline).find()) {
        return new BadInputException(file, place, fault.cause, fault.remedy);
      }
    }
    if (complaint instanceof EOFException) {
      return new BadInputException(
          file, place, "the file ends before its last brace", "Check that it was saved whole");
    }
    return new BadInputException(file, place, "this is not a JSON object of options", EXAMPLE);
  }
}
