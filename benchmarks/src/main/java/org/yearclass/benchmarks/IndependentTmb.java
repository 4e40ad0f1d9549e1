package org.yearclass.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.yearclass.jobs.folders.Disk;

/**
 * The refits of a TMB model that was written apart from Yearclass, on its own simulated stock of
 * the same size: 12 ages, two fleets, and 31 to 50 years of data. Its sources are not distributed,
 * and are looked for in ../shared/peers/tmb. It takes five turns with ours, and the times are their
 * means.
 *
 * @param nlminb milliseconds of CPU time for a refit by nlminb
 * @param tuned the same by BFGS that carries its curvature
 */
record IndependentTmb(double nlminb, double tuned) {
  /** Builds and runs a copy of its folder. */
  static IndependentTmb run(Path sources, Path work) throws IOException, InterruptedException {
    Files.createDirectories(work);
    for (Path file : Disk.list(sources)) {
      Files.copy(file, work.resolve(sources.relativize(file)), StandardCopyOption.REPLACE_EXISTING);
    }
    if (!Files.exists(work.resolve("scaa_CppAD.so"))) {
      TmbRun.runR(work, "build.R");
    }
    String printed = TmbRun.runR(work, "loop.R", "CppAD");
    return new IndependentTmb(milliseconds("nlminb", printed), milliseconds("carry", printed));
  }

  private static double milliseconds(String method, String printed) throws IOException {
    Matcher found = Pattern.compile("loop " + method + " +cpu ([\\d.]+) ms").matcher(printed);
    if (!found.find()) {
      throw new IOException("no time for " + method + " in:\n" + printed);
    }
    return Double.parseDouble(found.group(1));
  }
}
