package org.yearclass.system.pairs;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.core.StockOutline;
import org.yearclass.core.dynamics.MsyBasis;
import org.yearclass.core.dynamics.ReferencePoints;
import org.yearclass.core.loop.ClosedLoop;
import org.yearclass.core.loop.LakeProcedure;
import org.yearclass.core.loop.OperatingModel;
import org.yearclass.core.loop.Procedure;
import org.yearclass.experiments.internal.pulse.Pulses;
import org.yearclass.experiments.library.StockFits;
import org.yearclass.experiments.library.StockSource;
import org.yearclass.experiments.scenarios.CheckedExperiment;
import org.yearclass.experiments.scenarios.ExperimentReader;
import org.yearclass.experiments.scenarios.Scenario;
import org.yearclass.experiments.scenarios.Scripts;
import org.yearclass.files.binding.Binder;
import org.yearclass.files.binding.Components;
import org.yearclass.files.documents.Node;
import org.yearclass.metrics.MetricColumns;
import org.yearclass.metrics.RecordedColumns;
import org.yearclass.metrics.Scope;
import org.yearclass.metrics.StartingAges;
import org.yearclass.metrics.Trajectories;
import org.yearclass.metrics.Yardsticks;
import org.yearclass.scripts.ScriptHosts;
import org.yearclass.scripts.Transcript;

/** A study, simulated in this process without the checks, tables and report of a whole run. */
final class Run {
  static final ClassLoader LOADER = Objects.requireNonNull(Run.class.getClassLoader());

  /** The variables that describe a run, and that are never undefined. */
  static final List<String> VARIABLES = List.of("ssb", "biomass", "recruits", "f", "yield");

  private static final Components COMPONENTS = Components.builtIn();
  private static final StockFits FITS = new StockFits();

  final Study study;
  private final Scenario scenario;
  private final Scenario.Model nominal;

  private final RecordedColumns columns;

  /** By stock, and then by replicate, the years' rows one after another. */
  private final Map<String, List<double[]>> rows = new LinkedHashMap<>();

  Run(Study study) {
    this(study, UnaryOperator.identity());
  }

  /** Runs it with a change to its procedure that no file can make. */
  Run(Study study, UnaryOperator<Procedure> change) {
    this.study = study;
    Node document = study.document();
    Binder binder = new Binder(COMPONENTS);
    scenario = Scenario.bind(document, document, binder, new StockSource(binder, FITS));
    nominal = scenario.model();
    List<Yardsticks> levels = nominal.lake().stocks().stream().map(Run::withoutLevels).toList();
    List<StockOutline> outlines =
        nominal.lake().stocks().stream().map(OperatingModel::outline).toList();
    columns = columnsOf(outlines);
    if (scenario.lake() != null) {
      rows.put(MetricColumns.LAKE, new ArrayList<>());
    }
    stocks().forEach(stock -> rows.put(stock, new ArrayList<>()));
    Trajectories trajectories = new Trajectories(columns, outlines, levels, false, false);
    for (int replicate = 1; replicate <= scenario.top().replicates(); replicate++) {
      simulate(replicate, trajectories, change);
    }
    requireNumbers();
  }

  /** Reads an experiment as {@code yearclass check} does. */
  static CheckedExperiment check(Node document) {
    return ExperimentReader.read(
        document, FITS, LOADER, Scripts.UNTRIED, new PrintWriter(Writer.nullWriter()));
  }

  /** No variable that is read here rests on a reference point, and those take long to find. */
  private static Yardsticks withoutLevels(OperatingModel model) {
    ReferencePoints none = new ReferencePoints(1, 1, 1, 1, 1, new double[0], 1, 1, MsyBasis.PEAK);
    return new Yardsticks(
        none, true, 1, 1, Double.NaN, 1, 1, 1, 1, 1, null, StartingAges.of(model));
  }

  private RecordedColumns columnsOf(List<StockOutline> outlines) {
    List<String> fleets =
        outlines.stream()
            .flatMap(outline -> outline.fleets().stream())
            .map(StockOutline.Fleet::name)
            .distinct()
            .toList();
    List<Scope> asked =
        Stream.of(Scope.values())
            .filter(
                scope ->
                    outlines.stream()
                        .anyMatch(own -> scope.isAskedBy(own, scenario.top().metrics())))
            .toList();
    return new MetricColumns(fleets, List.of(), false, asked, scenario.names()).recorded();
  }

  private void simulate(int replicate, Trajectories trajectories, UnaryOperator<Procedure> change) {
    Scenario.Model model = scenario.isFixed() ? nominal : scenario.draw(replicate, nominal);
    LakeProcedure procedure = scenario.procedure(Study.PROCEDURE, replicate);
    if (!scenario.isFixed()) {
      trajectories.measureAgainst(model.lake().stocks().stream().map(Run::withoutLevels).toList());
    }
    if (columns.isDynamic()) {
      trajectories.measureAgainst(model.lake().dynamicUnfishedSsb(scenario.random(replicate)));
    }
    trajectories.restart();
    try (ScriptHosts hosts =
        new ScriptHosts(ScriptHosts.areNeededBy(procedure), replicate, stock -> new Transcript())) {
      ClosedLoop.Replicate years =
          scenario.within(
              Study.PROCEDURE,
              () ->
                  new ClosedLoop(procedure.map(change))
                      .start(
                          model.lake(),
                          scenario.random(replicate),
                          trajectories.recorders(),
                          hosts,
                          Set.of()));
      for (int year = 0; year < years(); year++) {
        years.step();
      }
    }
    trajectories.finish();
    int part = 0;
    for (List<double[]> own : rows.values()) {
      own.add(trajectories.parts().get(part++).rows().clone());
    }
  }

  private void requireNumbers() {
    for (String stock : stocks()) {
      for (String variable : variables()) {
        for (double[] series : series(stock, variable)) {
          for (double value : series) {
            if (!(value >= 0) || Double.isInfinite(value)) {
              throw new Breach("not a number", variable + " of " + stock + " is " + value, study);
            }
          }
        }
      }
    }
  }

  /** The usual variables, and the dynamic unfished SSB if the study asks for it. */
  List<String> variables() {
    return Stream.concat(
            VARIABLES.stream(),
            Stream.of("dynamic_unfished_ssb").filter(name -> columns.isDynamic()))
        .toList();
  }

  List<String> stocks() {
    return scenario.lake() == null ? List.of(Study.FIRST_STOCK) : scenario.names();
  }

  /** Its stocks, after the whole if it is a lake. */
  List<String> parts() {
    return List.copyOf(rows.keySet());
  }

  int years() {
    return scenario.top().years();
  }

  /** A variable by replicate and year. */
  double[][] series(String stock, String variable) {
    int column = columns.named(variable).orElseThrow().position();
    int width = columns.all().size();
    return Objects.requireNonNull(rows.get(stock)).stream()
        .map(own -> IntStream.range(0, years()).mapToDouble(y -> own[y * width + column]).toArray())
        .toArray(double[][]::new);
  }

  /** A variable of the first stock in the first replicate, by year. */
  double[] of(String variable) {
    return series(Study.FIRST_STOCK, variable)[0];
  }

  double last(String variable) {
    return of(variable)[years() - 1];
  }

  /** Whether another run has the same stocks, and the same numbers for them. */
  boolean isLike(Run other) {
    return stocks().equals(other.stocks())
        && stocks().stream()
            .allMatch(
                stock ->
                    Stream.concat(VARIABLES.stream(), Stream.of("ssb_estimate", "spawning_output"))
                        .allMatch(
                            name ->
                                Arrays.deepEquals(series(stock, name), other.series(stock, name))));
  }

  /** Those of the first stock. */
  ReferencePoints referencePoints() {
    return nominal.lake().stocks().get(0).referencePoints();
  }

  double closedSsb() {
    return scenario.yardsticks(nominal, nominal).get(0).closedSsb();
  }

  /** The measures of the pulse response of a stock or of the whole lake, gains first. */
  double[] pulseMeasures(String part) {
    return new Pulses(scenario, nominal)
        .under(scenario.procedure(Study.PROCEDURE), stocks().indexOf(part))
        .measures();
  }
}
