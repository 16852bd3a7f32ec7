package org.swathe.training;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.swathe.base.Sorted;
import org.swathe.prediction.model.Chain;
import org.swathe.prediction.model.Features;
import org.swathe.prediction.model.Scales;
import org.swathe.prediction.network.Input;

/** A measured retention time, which is brought onto the iRT scale as training goes. */
final class TimeExample implements Example {
  private final Origin origin;
  private final double time;
  private final boolean rough;
  private double target;

  TimeExample(Tables.Row row, boolean rough) {
    this.rough = rough;
    origin = row.origin();
    time = row.number("time");
    target = Scales.outputOfIrt(time);
  }

  @Override
  public Origin origin() {
    return origin;
  }

  @Override
  public void describe(Chain chain, int source, Input input) {
    if (rough) {
      Features.ofWhole(chain, source, input);
    } else {
      Features.ofResidues(chain, source, input);
    }
  }

  /**
   * Maps the times of one source onto the model's scale by matching quantiles, which suits any
   * gradient and is not moved by outliers.
   */
  static void align(List<TimeExample> examples, ToDoubleFunction<Example> model) {
    int stride = Math.max(1, examples.size() / 10_000);
    double[] times = new double[examples.size() / stride];
    double[] outputs = new double[times.length];
    for (int i = 0; i < times.length; i++) {
      times[i] = examples.get(i * stride).time;
      outputs[i] = model.applyAsDouble(examples.get(i * stride));
    }
    Arrays.sort(times);
    Arrays.sort(outputs);
    for (TimeExample example : examples) {
      example.target = outputs[Math.min(Sorted.countBelow(times, example.time), times.length - 1)];
    }
  }

  /** Gives the error in iRT. */
  @Override
  public double compare(float[][] outputs, float[][] slopes) {
    double error = outputs[0][0] - target;
    slopes[0][0] = Losses.slopeOfAbsolute(error, 0.05);
    return Math.abs(Scales.irt(outputs[0][0]) - Scales.irt(target));
  }
}
