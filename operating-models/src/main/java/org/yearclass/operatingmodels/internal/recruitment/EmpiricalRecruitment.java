package org.yearclass.operatingmodels.internal.recruitment;

import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.ComponentType;
import org.yearclass.core.Parameter;
import org.yearclass.core.RandomStream;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.StockOutline;
import org.yearclass.core.keys.Keys;
import org.yearclass.operatingmodels.Recruitment;

/** R = a draw from the distribution of past recruits, whatever the spawning output. */
@ComponentType(
    name = "empirical",
    doc =
        "Each year's recruits are drawn from past year classes, whatever the spawning output. No fishing can collapse such a stock.")
public record EmpiricalRecruitment(
    @Parameter(doc = "Past numbers of fish that reached the first age, in any order.", min = 0)
        List<Double> recruits,
    @Parameter(
            doc =
                "Whether a draw may fall between two neighbours in size, as in AGEPRO's empirical distribution function. The least and the greatest then count half as much.",
            defaultValue = "false")
        boolean interpolate)
    implements Recruitment {

  public EmpiricalRecruitment {
    recruits = List.copyOf(recruits);
    Keys.require(
        recruits.size() >= 2,
        "recruits",
        "expected at least two year classes, found " + recruits.size());
  }

  @Override
  public Recruiter start(
      StockOutline stock, double unfishedOutputPerRecruit, @Nullable RandomStreams random) {
    double[] sorted = recruits.stream().mapToDouble(Double::doubleValue).sorted().toArray();
    int last = sorted.length - 1;
    if (random == null) {
      double sum = StatUtils.sum(sorted);
      double mean =
          interpolate ? (sum - 0.5 * (sorted[0] + sorted[last])) / last : sum / sorted.length;
      return new Curve(output -> mean, perRecruit -> mean);
    }
    RandomStream stream = random.process("recruitment rank");
    return (year, output) -> {
      double position = stream.inYear(year).nextDouble() * (interpolate ? last : sorted.length);
      int below = (int) position;
      return interpolate
          ? sorted[below] + (position - below) * (sorted[below + 1] - sorted[below])
          : sorted[below];
    };
  }
}
