package org.yearclass.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.yearclass.assessment.fitted.Residual;
import org.yearclass.assessment.statespace.StateSpaceSearch;
import org.yearclass.assessment.statespace.model.Couplings;
import org.yearclass.assessment.statespace.model.Source;
import org.yearclass.assessment.statespace.model.StateSpaceModel;
import org.yearclass.core.PortableMath;
import org.yearclass.core.loop.ClosedLoop;
import org.yearclass.files.output.Numbers;

/**
 * Yearly refits of the state-space model, beside those of a TMB model of the same likelihood on the
 * same data.
 */
final class StateSpaceComparison {
  private static final int WARM_UP_REPLICATES = 60;
  private static final int PASSES = 20;

  private final StateSpaceLoop loop;
  private final double[][] objectives;
  private int firstFit;
  private long gradients;

  StateSpaceComparison(Path data, int replicates, int years) {
    loop = new StateSpaceLoop(data, years + 1);
    objectives = new double[replicates][years];
  }

  /** Compares them, and gives the result in words. */
  static String run(Path root, Path data) throws IOException, InterruptedException {
    StateSpaceComparison comparison = new StateSpaceComparison(data, 3, 20);
    Path folder =
        Files.createDirectories(root.resolve("benchmarks/target/tmb/state-space")).toAbsolutePath();
    comparison.export(folder);
    TmbRun tmb = new TmbRun(root, "state_space", "-O3 -march=native", folder);
    double gap = comparison.gapFrom(tmb);
    if (!(gap < PeerComparison.OBJECTIVE_TOLERANCE)) {
      throw new IllegalStateException("the optima differ by " + gap);
    }
    int refits = tmb.refits("nlminb").size();
    comparison.secondsOf(WARM_UP_REPLICATES);
    double ours =
        1e3 * comparison.secondsOf(PASSES * comparison.objectives.length) / PASSES / refits;
    double theirs = 1e3 * tmb.seconds("nlminb") / refits;
    return String.format(
        Locale.ROOT,
        "%d refits. Yearclass: %.2f ms a year, %.1f gradients. TMB: %.0f ms, %.1f iterations, or %.0f times as long (target: at least 100). The objectives differ by at most %.1e.",
        refits,
        ours,
        (double) comparison.gradients / refits,
        theirs,
        tmb.refits("nlminb").stream().mapToInt(TmbRun.Refit::iterations).average().orElseThrow(),
        theirs / ours,
        gap);
  }

  private ClosedLoop.Replicate afterFirstFit(int replicate) {
    ClosedLoop.Replicate running = loop.start(replicate, (year, truth, decision) -> {});
    running.step();
    return running;
  }

  /** Runs every replicate, and writes its data for TMB. */
  void export(Path folder) throws IOException {
    for (int replicate = 1; replicate <= objectives.length; replicate++) {
      ClosedLoop.Replicate running = afterFirstFit(replicate);
      StateSpaceSearch search = Objects.requireNonNull(loop.search());
      firstFit = search.model().years();
      gradients -= search.evaluations();
      for (int year = 0; year < objectives[0].length; year++) {
        running.step();
        objectives[replicate - 1][year] = Objects.requireNonNull(loop.search()).value();
      }
      gradients += search.evaluations();
      write(search.model(), replicate, folder);
    }
  }

  private void write(StateSpaceModel model, int replicate, Path folder) throws IOException {
    Couplings keys = model.couplings();
    List<String> names = keys.sources().stream().map(Source::key).toList();
    List<Residual> observed =
        model.laplace().residuals(model.statesInYear()).stream()
            .filter(each -> names.contains(each.source()))
            .toList();
    ToIntFunction<Residual> age =
        each -> Objects.requireNonNull(each.age()) - model.data().ages().first();
    ToIntFunction<Residual> source = each -> names.indexOf(each.source());
    Map<String, DoubleStream> lines = new LinkedHashMap<>();
    lines.put("replicate", DoubleStream.of(replicate));
    lines.put("first_fit", DoubleStream.of(firstFit));
    lines.put(
        "natural_mortality",
        IntStream.range(0, model.years() * model.ages())
            .mapToDouble(cell -> model.naturalMortality(cell / model.ages(), cell % model.ages())));
    lines.put("fishing_state", IntStream.of(keys.fishingStates()).asDoubleStream());
    lines.put("fishing_sigma", IntStream.of(keys.fishingSigmas()).asDoubleStream());
    lines.put("process_sigma", IntStream.of(keys.processSigmas()).asDoubleStream());
    BiConsumer<String, ToDoubleFunction<Residual>> column =
        (name, value) -> lines.put(name, observed.stream().mapToDouble(value));
    column.accept("year", each -> each.year() - model.calendarYear(0));
    column.accept("age", age::applyAsInt);
    column.accept(
        "catchability",
        each -> keys.sources().get(source.applyAsInt(each)).catchabilities()[age.applyAsInt(each)]);
    column.accept(
        "sigma",
        each -> keys.sources().get(source.applyAsInt(each)).sigmas()[age.applyAsInt(each)]);
    column.accept(
        "scale",
        each ->
            model
                .options()
                .catchScaling()
                .getOrDefault(Integer.toString(each.year()), Collections.nCopies(model.ages(), -1))
                .get(age.applyAsInt(each)));
    column.accept(
        "time",
        each ->
            source.applyAsInt(each) == 0
                ? 0
                : model.data().surveys().get(source.applyAsInt(each) - 1).time());
    column.accept("log_observed", each -> PortableMath.log(each.observed()));
    Files.write(
        folder.resolve("series" + replicate + ".csv"),
        lines.entrySet().stream()
            .map(
                line ->
                    line.getValue()
                        .mapToObj(Numbers::format)
                        .collect(Collectors.joining(",", line.getKey() + ",", "")))
            .toList());
  }

  /** The most by which TMB's objective differs from ours. */
  double gapFrom(TmbRun tmb) {
    List<TmbRun.Refit> refits = tmb.refits("nlminb");
    return refits.size() != objectives.length * objectives[0].length
        ? Double.NaN
        : refits.stream()
            .mapToDouble(
                refit ->
                    Math.abs(
                        refit.objective()
                            - objectives[refit.replicate() - 1][refit.years() - firstFit - 1]))
            .max()
            .orElseThrow();
  }

  /** The processor time of the years after the first. */
  private double secondsOf(int runs) {
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    long nanoseconds = 0;
    for (int run = 0; run < runs; run++) {
      ClosedLoop.Replicate running = afterFirstFit(1 + run % objectives.length);
      long start = clock.getCurrentThreadCpuTime();
      IntStream.range(0, objectives[0].length).forEach(year -> running.step());
      nanoseconds += clock.getCurrentThreadCpuTime() - start;
    }
    return 1e-9 * (double) nanoseconds;
  }
}
