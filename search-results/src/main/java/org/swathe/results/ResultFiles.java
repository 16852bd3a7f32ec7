package org.swathe.results;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.swathe.base.BadInputException;
import org.swathe.base.io.InputFile;

/** Reads the results of database search engines, telling the format by the content. */
public final class ResultFiles {
  private static final int HEAD_BYTES = 8192;

  private enum ResultFormat {
    PEP_XML("pepXML", "<(\\w+:)?msms_pipeline_analysis", PepXmlReader::read),
    MZ_IDENT_ML("mzIdentML", "<(\\w+:)?MzIdentML", MzIdentMlReader::read),
    SAGE("Sage", "\\bscannr\\b", SageReader::read);

    private final String label;
    private final Pattern mark;

    @SuppressWarnings("ImmutableEnumChecker") // References to static methods.
    private final Function<Path, SearchResults> reader;

    ResultFormat(String label, String mark, Function<Path, SearchResults> reader) {
      this.label = label;
      this.mark = Pattern.compile("(?i)" + mark);
      this.reader = reader;
    }
  }

  private ResultFiles() {}

  public static boolean recognises(Path file) {
    return detect(file).isPresent();
  }

  public static SearchResults read(Path file) {
    return formatOf(file).reader.apply(file);
  }

  public static ResultSummary summary(Path file) {
    SearchResults results = read(file);
    long sequences = results.topHits().stream().map(m -> m.peptide().sequence()).distinct().count();
    return new ResultSummary(
        formatOf(file).label,
        results.spectrumQueries(),
        results.queriesWithHit(),
        results.hits(),
        (int) sequences);
  }

  private static ResultFormat formatOf(Path file) {
    return detect(file)
        .orElseThrow(
            () ->
                new BadInputException(
                    file, "it holds no search results", "Give pepXML, mzIdentML or Sage results"));
  }

  private static Optional<ResultFormat> detect(Path file) {
    if (SageReader.isParquetOfSage(file)) {
      return Optional.of(ResultFormat.SAGE);
    }
    String head = InputFile.headText(file, HEAD_BYTES);
    return Stream.of(ResultFormat.values()).filter(f -> f.mark.matcher(head).find()).findFirst();
  }
}
