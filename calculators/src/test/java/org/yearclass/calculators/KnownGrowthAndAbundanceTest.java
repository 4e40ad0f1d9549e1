package org.yearclass.calculators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.HypergeometricDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yearclass.calculators.method.Vectors;

/** The growth and abundance methods on tables made from known values. */
class KnownGrowthAndAbundanceTest {
  @TempDir Path scratch;

  private static double length(double age) {
    return 600 * (1 - Math.exp(-0.2 * (age + 0.5)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"von-bertalanffy", "walford", "walford --column age=annuli"})
  void growthLeavesOutThePlusGroup(String command) {
    StringBuilder table =
        new StringBuilder(command.contains("annuli") ? "annuli,length\n" : "age,length\n");
    for (int age = 0; age < 10; age++) {
      table.append(age).append(',').append(length(age)).append('\n');
    }
    CalcRun run = CalcRun.on(scratch, table + "10+," + length(15), command);
    new Figure("L_inf", run.value("l_inf")).is("600.000");
    new Figure("K", run.value("k")).is("0.200000");
    assertThat(run.err()).contains("plus group is left out");
  }

  @ParameterizedTest
  @ValueSource(strings = {"von-bertalanffy", "walford"})
  void nearlyStraightGrowthHasNoAsymptote(String command) {
    assertThat(CalcRun.refusal(scratch, "age,length\n1,100\n2,201\n3,299\n4,401\n5,499\n", command))
        .contains("asymptote");
    double[] young = CalcRun.of(0, 1, 2, 3);
    String table =
        CalcRun.table("age,length", young, Vectors.map(young, KnownGrowthAndAbundanceTest::length));
    assertThat(CalcRun.on(scratch, table, command).err()).contains("only 50% of l_inf");
  }

  @Test
  void walfordPairsFractionalAges() {
    double[] ages = CalcRun.of(0.14, 1.14, 2.14, 3.14, 4.14);
    String table =
        CalcRun.table("age,length", ages, Vectors.map(ages, KnownGrowthAndAbundanceTest::length));
    assertThat(CalcRun.on(scratch, table, "walford").value("points")).isEqualTo(4);
  }

  @Test
  void lengthAndWeightKeepAPlusGroupAndRefuseAZero() {
    String table = "age,length,weight\n1,10,10\n2,20,80\n3+,40,640\n";
    CalcRun run = CalcRun.on(scratch, table, "length-weight");
    assertThat(run.value("a")).isCloseTo(0.01, within(1e-12));
    assertThat(run.value("points")).isEqualTo(3);
    assertThat(CalcRun.refusal(scratch, table.replace(",80", ",0"), "length-weight"))
        .contains("table.csv:3");
  }

  @Test
  void exploitationInvertsBaranovsEquation() {
    double caught = 1000 * 0.4 / 0.7 * (1 - Math.exp(-0.7));
    CalcRun run =
        CalcRun.on(
            scratch,
            "year,age,catch,f,m\n2001,10+," + caught + ",0.4,0.3\n2002,10+,0,0.4,0.3\n",
            "exploitation");
    assertThat(run.sheet("abundance").numbers("abundance"))
        .containsExactly(CalcRun.of(1000, 0), within(1e-9));
    assertThat(run.sheet("totals").numbers("total_abundance"))
        .containsExactly(CalcRun.of(1000, 0), within(1e-9));
    assertThat(run.err()).contains("A catch of 0");
  }

  /** Where M + C is at least N, Chapman's estimate is exactly unbiased. */
  @Test
  void chapmansEstimateAveragesToTheTruth() {
    HypergeometricDistribution recaptures = new HypergeometricDistribution(20, 12, 10);
    String table =
        IntStream.rangeClosed(2, 10)
            .mapToObj(found -> "12,10," + found)
            .collect(Collectors.joining("\n", "marked,caught,recaptured\n", "\n"));
    double[] estimates =
        CalcRun.on(scratch, table, "petersen").sheet("abundance").numbers("chapman");
    assertThat(
            IntStream.range(0, 9)
                .mapToDouble(i -> estimates[i] * recaptures.probability(i + 2))
                .sum())
        .isCloseTo(20, within(1e-9));
  }

  @Test
  void emptyTowsCountAndMixedUnitsAreRefused() {
    String table =
        "stratum,stratum_area,catch,swept_area\na,100,0,1\na,100,6,1\nb,50,0,1\nb,50,0,1\n";
    CalcRun run = CalcRun.on(scratch, table, "swept-area");
    assertThat(run.value("total")).isEqualTo(300);
    assertThat(run.part("total", "se")).isCloseTo(300, within(1e-9));
    assertThat(run.err()).contains("no tow caught anything", "lower limit below 0");
    assertThat(CalcRun.refusal(scratch, table.replace("6,1", "6,10000"), "swept-area"))
        .contains("table.csv:3", "one unit");
  }

  @Test
  void aPredictionBeyondTheCalibrationIsNoted() {
    CalcRun run =
        CalcRun.on(scratch, "cpe,density,area\n0,2,\n1,5,\n2,8,\n10,,4\n", "cpe-regression");
    assertThat(run.value("total_standing_crop")).isCloseTo(4 * 32, within(1e-9));
    assertThat(run.err()).contains("extrapolations", "0 to 2");
  }
}
