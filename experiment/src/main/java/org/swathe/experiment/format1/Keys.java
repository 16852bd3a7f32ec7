package org.swathe.experiment.format1;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.swathe.chem.Tolerance;
import org.swathe.classifier.ClassifierSettings;
import org.swathe.classifier.QMethod;
import org.swathe.decoys.DecoySettings;
import org.swathe.engine.EngineSettings;
import org.swathe.engine.EngineSettings.Method;
import org.swathe.experiment.SearchInputs;
import org.swathe.experiment.SearchSettings;
import org.swathe.experiment.store.Checksum;

/** The keys of format 1: hashes of the settings as release 0.1.0 spelled them. */
public final class Keys {
  private static final String FIRST_PASS =
      """
      %s
      %s
      %s
      %s
      ReadOptions[windows=null, demultiplex=%s, mobility=%s]
      DecoySettings[method=%s, perTarget=%s, subsample=%s, seed=%s, entrapmentRatio=%s]
      EngineSettings[method=%s, extraction=%s, ms1Tolerance=%s, ms2Tolerance=%s, rtModel=%s, \
      rtHalfWindowSeconds=%s, seed=%s, keepSubscores=%s]
      ClassifierSettings[learner=%s, crossValidation=%s, nullModel=%s, qMethod=%s, seed=%s]
      %s""";

  private Keys() {}

  /**
   * The keys that these settings may have had: the default q-values were then the cautious ones,
   * and Storey's for DIANA's method.
   */
  public static List<String> firstPass(Path library, SearchInputs inputs, SearchSettings settings) {
    QMethod method = settings.classifier().qMethod();
    if (settings.engine().method() == Method.DIANA && method == QMethod.CAUTIOUS) {
      return List.of(
          firstPass(library, inputs, settings, method),
          firstPass(library, inputs, settings, QMethod.STOREY));
    }
    return (method == QMethod.TARGET_DECOY ? List.of(QMethod.CAUTIOUS, method) : List.of(method))
        .stream().map(q -> firstPass(library, inputs, settings, q)).toList();
  }

  private static String firstPass(
      Path library, SearchInputs inputs, SearchSettings settings, QMethod qMethod) {
    DecoySettings decoys = settings.decoys();
    EngineSettings engine = settings.engine();
    ClassifierSettings classifier = settings.classifier();
    String text =
        FIRST_PASS.formatted(
            Checksum.of(library),
            Checksum.ofOptional(inputs.standards()),
            Checksum.ofOptional(inputs.decoys()),
            Checksum.ofOptional(settings.reading().windows()),
            settings.reading().demultiplex(),
            settings.reading().mobility(),
            name(decoys.method()),
            decoys.perTarget(),
            decoys.subsample(),
            decoys.seed(),
            decoys.entrapmentRatio(),
            name(engine.method()),
            name(engine.extraction()),
            text(engine.ms1Tolerance()),
            text(engine.ms2Tolerance()),
            name(engine.rtModel()),
            engine.rtHalfWindowSeconds(),
            engine.seed(),
            engine.keepSubscores(),
            option(classifier.learner()),
            option(classifier.crossValidation()),
            option(classifier.nullModel()),
            option(qMethod),
            classifier.seed(),
            name(settings.chromatograms()));
    return Checksum.ofText(List.of(text));
  }

  public static String secondPass(String firstPass, List<String> runChecksums) {
    return Checksum.ofText(Stream.concat(Stream.of(firstPass), runChecksums.stream()).toList());
  }

  private static String name(@Nullable Enum<?> choice) {
    return choice == null ? "null" : choice.name();
  }

  private static String option(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static String text(@Nullable Tolerance tolerance) {
    if (tolerance == null) {
      return "null";
    }
    BigDecimal rounded = BigDecimal.valueOf(tolerance.value()).round(new MathContext(6));
    String unit = tolerance.unit() == Tolerance.Unit.PPM ? "ppm" : "Th";
    return rounded.stripTrailingZeros().toPlainString() + unit;
  }
}
