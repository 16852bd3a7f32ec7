package org.swathe.report.export;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.swathe.base.io.Table;
import org.swathe.report.export.Design.Sample;

/** A design as it was understood, in sentences, so that a typing error shows before the search. */
final class DesignSummary {
  private static final int MAX_LISTED = 20;

  private DesignSummary() {}

  static List<String> of(List<Sample> runs) {
    List<String> sentences = new ArrayList<>();
    sentences.add("The design has " + tally(runs, Sample::condition, "condition", "conditions"));
    if (distinct(runs, Sample::batch) > 1) {
      sentences.add("It has " + tally(runs, Sample::batch, "batch", "batches"));
    }
    long injections = distinct(runs, Sample::firstFraction);
    if (injections < runs.size()) {
      sentences.add(
          "Its " + runs.size() + " runs are fractions of " + count(injections, "sample") + ".");
    }
    warnOfMissingFractions(runs, sentences);
    long biological = distinct(runs, run -> List.of(run.group(), run.subject()));
    if (biological < injections) {
      sentences.add(
          "Without technical replicates it has " + count(biological, "biological sample") + ".");
    }
    long paired =
        runs.stream().collect(groupingBy(Sample::subject)).values().stream()
            .filter(subject -> distinct(subject, Sample::group) > 1)
            .count();
    if (paired > 0) {
      sentences.add(
          "It is paired, with "
              + count(paired, "subject")
              + " in several conditions. If the samples are independent, give each its own"
              + " BioReplicate and Subject.");
    }
    warnOfLookAlikes(runs.stream().map(Sample::condition), "conditions", sentences);
    warnOfLookAlikes(runs.stream().map(Sample::batch), "batches", sentences);
    warnOfLookAlikes(runs.stream().map(Sample::subject), "subjects", sentences);
    return sentences;
  }

  static String listed(Collection<String> names) {
    return names.stream().limit(MAX_LISTED).collect(joining(", "))
        + (names.size() > MAX_LISTED ? " and " + (names.size() - MAX_LISTED) + " more" : "");
  }

  private static String tally(
      List<Sample> runs, Function<Sample, String> name, String one, String several) {
    List<String> counts = new ArrayList<>();
    runs.stream()
        .collect(groupingBy(name, LinkedHashMap::new, counting()))
        .forEach(
            (key, count) -> counts.add((key.isEmpty() ? "unnamed" : key) + " (" + count + ")"));
    return counts.size() + " " + (counts.size() == 1 ? one : several) + ": " + listed(counts) + ".";
  }

  private static void warnOfMissingFractions(List<Sample> runs, List<String> into) {
    long fractions = distinct(runs, Sample::fraction);
    List<String> lacking =
        runs.stream()
            .collect(groupingBy(Sample::firstFraction, LinkedHashMap::new, toList()))
            .values()
            .stream()
            .filter(parts -> parts.size() < fractions)
            .map(parts -> parts.get(0).name())
            .toList();
    if (!lacking.isEmpty()) {
      into.add(
          "Warning: these samples lack some of the %s fractions, so their amounts are too low: %s."
              .formatted(fractions, listed(lacking)));
    }
  }

  private static void warnOfLookAlikes(Stream<String> names, String what, List<String> into) {
    Function<String, String> look =
        name ->
            Normalizer.normalize(name, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("(?U)[\\s_\\p{Cf}]", "");
    for (List<String> alike :
        names.distinct().collect(groupingBy(look, LinkedHashMap::new, toList())).values()) {
      if (alike.size() > 1) {
        into.add(
            "Warning: the %s %s differ only by case or spaces, and are kept apart."
                .formatted(what, alike.stream().map(Table::quote).collect(joining(" and "))));
      }
    }
  }

  private static long distinct(List<Sample> runs, Function<Sample, Object> key) {
    return runs.stream().map(key).distinct().count();
  }

  private static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
