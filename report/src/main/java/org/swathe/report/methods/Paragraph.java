package org.swathe.report.methods;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Sentences, and the references that they cite, numbered as they first appear. */
final class Paragraph {
  private final List<String> sentences = new ArrayList<>();
  private final List<Reference> cited = new ArrayList<>();

  /** A {@link Reference} among the values is written as its number in brackets. */
  @SuppressWarnings("AnnotateFormatMethod") // That would take a dependency.
  void say(String format, Object... values) {
    Object[] words =
        Arrays.stream(values).map(v -> v instanceof Reference r ? cite(r) : v).toArray();
    sentences.add(String.format(Locale.ROOT, format, words));
  }

  /** Such as "1 run" or "1,200 runs". */
  static String counted(long number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }

  private String cite(Reference reference) {
    if (!cited.contains(reference)) {
      cited.add(reference);
    }
    return "[" + (cited.indexOf(reference) + 1) + "]";
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(String.join(" ", sentences)).append("\n\nReferences\n");
    cited.forEach(one -> text.append(cite(one)).append(' ').append(one.citation).append('\n'));
    return text.toString();
  }
}
