package org.swathe.training;

import java.util.List;
import java.util.Random;
import org.swathe.prediction.model.Chain;
import org.swathe.prediction.model.Residue;

/**
 * Now and then tells a residue as a modified form of a similar one, such as tyrosine as
 * phenylalanine with an oxygen. Few modifications have been measured, and this teaches the networks
 * from every peptide what added atoms do.
 */
final class Restatement {
  private static final double SHARE_OF_EXAMPLES = 0.25;

  private Restatement() {}

  static Chain apply(Chain chain, Random random) {
    if (random.nextDouble() >= SHARE_OF_EXAMPLES) {
      return chain;
    }
    int position = random.nextInt(chain.length());
    List<Residue> similar = similarTo(chain.residue(position));
    return similar.isEmpty()
        ? chain
        : chain.restated(position, similar.get(random.nextInt(similar.size())));
  }

  private static List<Residue> similarTo(Residue residue) {
    return switch (residue) {
      case A -> List.of(Residue.G, Residue.S, Residue.C);
      case C -> List.of(Residue.M, Residue.Q, Residue.S);
      case D -> List.of(Residue.E, Residue.S);
      case E -> List.of(Residue.D, Residue.Q);
      case F -> List.of(Residue.Y, Residue.A, Residue.M);
      case I, L -> List.of(Residue.V, Residue.T, Residue.M);
      case M -> List.of(Residue.A, Residue.C);
      case N -> List.of(Residue.Q, Residue.S);
      case Q -> List.of(Residue.N, Residue.C);
      case S -> List.of(Residue.A, Residue.C);
      case T -> List.of(Residue.S, Residue.V);
      case V -> List.of(Residue.A, Residue.T);
      case W, Y -> List.of(Residue.F);
      case OXIDISED_M -> List.of(Residue.M, Residue.C);
      case PHOSPHO_S -> List.of(Residue.S);
      case PHOSPHO_T -> List.of(Residue.T);
      case PHOSPHO_Y -> List.of(Residue.Y);
      default -> List.of();
    };
  }
}
