package org.yearclass.calculators;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yearclass.calculators.method.Vectors;
import org.yearclass.core.testing.PlainCsv;
import org.yearclass.harvestrules.classical.RecruitmentQuota;

/** Michigan's 1980 report on lake sturgeon. */
class SturgeonFiguresTest {
  @Test
  void yieldAndSpawnersOfAThousandRecruitsAreAsPublished(@TempDir Path scratch) {
    double[] ages = IntStream.rangeClosed(1, 65).asDoubleStream().toArray();
    String table =
        CalcRun.table(
            "age,m,maturity",
            ages,
            Vectors.map(ages, age -> age <= 19 ? 0.098 : 0.076),
            Vectors.map(ages, age -> age >= 25 ? 1 : 0));
    CalcRun run =
        CalcRun.on(
            scratch,
            table,
            "yield-per-recruit --mean-biomass arithmetic --older-fish none --recruits 1000 --f 0.022,0.026,0.052 --von-bertalanffy 69.6411,0.0558,-0.8815 --length-weight "
                + Math.exp(-8.8949)
                + ",3.1393");
    figure(run, "yield", "0.026", "22").publishedWithinPercent(1522, 2).is("1530");
    figure(run, "yield", "0.052", "22").publishedWithinPercent(2293, 2).is("2333");
    PlainCsv best = run.sheet("best_entry").where("f", "0.026");
    assertThat(best.numbers("entry_age")).containsExactly(8);
    new Figure("best yield", best.numbers("yield")[0]).publishedWithinPercent(2157, 2).is("2166");
    new Figure("unfished spawners", run.value("unfished_spawners"))
        .publishedWithinPercent(70_276, 2)
        .is("70258");
    figure(run, "spawners", "0.026", "22").publishedWithinPercent(48_057, 2).is("47518");
    figure(run, "spawners", "0.022", "7").publishedWithinPercent(36_485, 2).is("36137");
    figure(run, "spawners", "0.022", "22").publishedWithinPercent(50_749, 2).is("50265");
  }

  private static Figure figure(CalcRun run, String column, String f, String entryAge) {
    return new Figure(
        column + " at F " + f + " from " + entryAge,
        run.sheet("per_recruit").where("f", f).where("entry_age", entryAge).numbers(column)[0]);
  }

  @Test
  void theAllowableCatchIsAsPublished() {
    new Figure("allowable catch", RecruitmentQuota.allowableCatch(0.048, 1599))
        .published(77, 0.5)
        .is("76.8");
  }

  @Test
  void sixteenMarksDecayOverThreeYears(@TempDir Path scratch) {
    String table = "marked,years_at_large,caught,recaptured\n16,3,40,4\n";
    CalcRun run = CalcRun.on(scratch, table, "petersen --mark-loss " + -Math.log(1 - 0.097));
    new Figure("marks left", run.sheet("abundance").numbers("marks_at_large")[0]).is("11.78");
  }
}
