package org.swathe.assays.assembly;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.swathe.chem.IonType;
import org.swathe.chem.NeutralLoss;
import org.swathe.traml.Fragment;

/** The text that names a fragment, such as {@code y7}, {@code b4-18^2/0.01} or {@code y5-H2O}. */
public final class IonLabel {
  private static final Pattern LABEL =
      Pattern.compile(
          "\"?([abcxyz])(\\d{1,3})(?:-([\\w.]{1,12}?))?(?:\\^(\\d{1,2})|(\\+{1,5}))?(?:[/,\\s\"]|$)");

  private IonLabel() {}

  /** The fragment that the first annotation in the label names, or an unannotated one. */
  public static Fragment parse(String label, double mz, float intensity) {
    Matcher match = LABEL.matcher(label);
    if (!match.lookingAt()) {
      return Fragment.unannotated(mz, intensity);
    }
    int charge = match.group(5) != null ? match.group(5).length() : 1;
    return new Fragment(
        mz,
        intensity,
        type(match.group(1)),
        Integer.parseInt(match.group(2)),
        match.group(4) != null ? Integer.parseInt(match.group(4)) : charge,
        match.group(3) == null ? NeutralLoss.NONE : loss(match.group(3)));
  }

  /** The inverse of {@link #parse}; {@code ?} for an unannotated fragment. */
  public static String of(Fragment fragment) {
    if (fragment.type() == IonType.UNKNOWN) {
      return "?";
    }
    String loss = fragment.loss() == NeutralLoss.NONE ? "" : "-" + name(fragment.loss());
    return letter(fragment.type()) + fragment.number() + loss + "^" + fragment.charge();
  }

  public static IonType type(String letter) {
    return switch (letter) {
      case "y", "Y" -> IonType.Y;
      case "b", "B" -> IonType.B;
      case "a", "A" -> IonType.A;
      case "c", "C" -> IonType.C;
      case "x", "X" -> IonType.X;
      case "z", "Z" -> IonType.Z;
      default -> IonType.UNKNOWN;
    };
  }

  public static String letter(IonType type) {
    return type == IonType.UNKNOWN ? "" : type.name().toLowerCase(Locale.ROOT);
  }

  /** By formula or nominal mass. */
  public static NeutralLoss loss(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "", "noloss", "none", "unknown", "na", "0" -> NeutralLoss.NONE;
      case "h2o", "h2o1", "18" -> NeutralLoss.H2O;
      case "nh3", "h3n", "h3n1", "17" -> NeutralLoss.NH3;
      case "co", "c1o1", "28" -> NeutralLoss.CO;
      case "h3po4", "h3o4p", "h3o4p1", "98" -> NeutralLoss.H3PO4;
      case "ch4os", "ch4so", "c1h4o1s1", "64" -> NeutralLoss.CH4OS;
      default -> NeutralLoss.OTHER;
    };
  }

  public static String name(NeutralLoss loss) {
    return switch (loss) {
      case NONE -> "noloss";
      case OTHER -> "other";
      default -> loss.name();
    };
  }
}
