package org.yearclass.calculators;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Michigan Department of Natural Resources (1974): estimates of biomass. */
class MichiganBiomassFiguresTest {
  /** Table 2: each district's square miles, and then the CPE of the 1964-69 year classes. */
  private static final double[][] LAKE_TROUT = {
    {528, 0.0346, 0.4613, 0.0376, 0.7614, 0.4045, 0.9772},
    {486, 1.0714, 0.2276, 0.3173, 1.7458, 0.5158, 0.0396},
    {1552, 0.0378, 0.7575, 0.6060, 0.1515, 0.2272, 0.7196},
    {263, 0.4861, 7.7083, 11.8750, 4.0277, 1.3194, 0.9722},
    {528, 1.8750, 3.4821, 7.1726, 1.0714, 2.4702, 2.1130},
    {364, 1.8721, 2.1461, 1.3698, 0.2283, 2.0091, 6.1643},
    {374, 1.5909, 1.1363, 4.2424, 6.4015, 4.0530, 3.1818},
    {888, 0.2604, 0.5208, 2.7083, 4.1145, 1.3020, 0.3125}
  };

  @Test
  void lakeTroutBiomassFromGillNetCpeIsAsPublished(@TempDir Path scratch) {
    String table =
        Stream.of(LAKE_TROUT)
            .flatMap(
                district ->
                    DoubleStream.of(district).skip(1).mapToObj(cpe -> district[0] + "," + cpe))
            .collect(Collectors.joining("\n", "area,cpe\n", "\n"));
    CalcRun run = CalcRun.on(scratch, table, "cpe-regression --line 1.2798,49.4355");
    new Figure("lake trout", run.value("total_standing_crop"))
        .publishedWithinPercent(2_245_086, 0.1)
        .is("2245566");
  }

  @Test
  void herringBiomassFromCatchabilityAndEffortIsAsPublished(@TempDir Path scratch) {
    String table =
        """
        age,catch,catchability,effort,m
        5,76.1,0.37e-4,1238,0
        6,28.9,0.64e-4,1238,0
        7,9.9,1.12e-4,1238,0.29
        8,2.1,1.60e-4,1238,0.58
        """;
    double[] numbers =
        CalcRun.on(scratch, table, "exploitation").sheet("abundance").numbers("abundance");
    new Figure("age 5, against a printed 1,560", numbers[0]).is("1700");
    new Figure("age 6", numbers[1]).publishedWithinPercent(376.2, 1.5).is("379.4");
    new Figure("age 7", numbers[2]).publishedWithinPercent(87.0, 1.5).is("87.8");
    new Figure("age 8", numbers[3]).publishedWithinPercent(15.3, 1.5).is("15.26");
  }

  @Test
  void theRegressionOfHerringStandingCropOnCpeIsAsPublished(@TempDir Path scratch) {
    String table =
        CalcRun.table(
            "cpe,standing_crop",
            CalcRun.of(277, 276, 174, 193, 134, 196, 191, 147),
            CalcRun.of(9212, 9162, 5927, 7189, 3888, 4976, 6278, 4161));
    CalcRun run = CalcRun.on(scratch, table, "cpe-regression");
    new Figure("slope", run.value("slope")).publishedWithinPercent(37, 1).is("36.79");
    new Figure("r", run.value("r")).publishedWithinPercent(0.95, 1).is("0.947");
  }
}
