package org.yearclass.conditioning;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;

/** The tables of a fit of the years 2000 to 2024, made from a known curve. */
public final class KnownFitTables {
  private static final double[] WEIGHT = {0.2, 0.6, 1, 1.3, 1.5};
  private static final double[] MATURE = {0, 0.3, 0.8, 1, 1};
  private static final double[] SELECTED = {0.1, 0.5, 1, 1, 0.9};
  private static final List<String> COLUMNS = List.of("numbers", "f", "m", "weight", "maturity");

  private KnownFitTables() {}

  private static double fishing(int year) {
    return year < 2020 ? 0.05 * (year - 1999) : 0.4;
  }

  private static double ssb(double[] fish) {
    return IntStream.range(0, 5).mapToDouble(age -> fish[age] * MATURE[age] * WEIGHT[age]).sum();
  }

  /** By year from 2000 to 2029, the fish of ages 1 to 5 under R = 3 S / (1 + S / (1000 scale)). */
  private static double[][] numbers(double scale) {
    double[][] fish = new double[30][5];
    fish[0] = MathArrays.scale(scale, new double[] {2500, 2000, 1500, 1200, 4000});
    for (int year = 1; year < 30; year++) {
      fish[year][0] = 3 * ssb(fish[year - 1]) / (1 + ssb(fish[year - 1]) / (1000 * scale));
      for (int age = 0; age < 5; age++) {
        fish[year][Math.min(4, age + 1)] +=
            fish[year - 1][age] * Math.exp(-0.2 - fishing(1999 + year) * SELECTED[age]);
      }
    }
    return fish;
  }

  private static double[] cell(double[][] fish, int year, int age) {
    return new double[] {
      fish[year - 2000][age], fishing(year) * SELECTED[age], 0.2, WEIGHT[age], MATURE[age]
    };
  }

  /** As R writes the data frame of an FLStock's slots. */
  public static List<String> longTable(double... scales) {
    List<String> lines =
        new ArrayList<>(List.of("age,year,unit,season,area,iter,stock.n,harvest,m,stock.wt,mat"));
    for (int draw = 0; draw < scales.length; draw++) {
      double[][] fish = numbers(scales[draw]);
      for (int year = 2000; year < 2025; year++) {
        for (int age = 0; age < 5; age++) {
          lines.add(
              (age + 1)
                  + ","
                  + year
                  + ",unique,all,unique,"
                  + (draw + 1)
                  + ","
                  + DoubleStream.of(cell(fish, year, age))
                      .mapToObj(Double::toString)
                      .collect(Collectors.joining(",")));
        }
      }
    }
    return lines;
  }

  /** A table for each quantity, with the numbers of one more year. */
  static Path wideTables(Path folder) throws IOException {
    Files.createDirectory(folder);
    double[][] fish = numbers(1);
    for (String name : COLUMNS) {
      Files.write(
          folder.resolve(name + ".csv"),
          Stream.concat(
                  Stream.of("year,1,2,3,4,5+"),
                  IntStream.range(2000, name.equals("numbers") ? 2026 : 2025)
                      .mapToObj(
                          year ->
                              year
                                  + IntStream.range(0, 5)
                                      .mapToObj(
                                          age -> "," + cell(fish, year, age)[COLUMNS.indexOf(name)])
                                      .collect(Collectors.joining())))
              .toList());
    }
    return folder;
  }

  /** The fish of 1 January 2025. */
  static double[] survivors(double scale) {
    return numbers(scale)[25];
  }

  /** The SSB of 2025 to 2029 under an F of 0.4. */
  public static double[] future(double scale) {
    return Stream.of(numbers(scale)).skip(25).mapToDouble(KnownFitTables::ssb).toArray();
  }
}
