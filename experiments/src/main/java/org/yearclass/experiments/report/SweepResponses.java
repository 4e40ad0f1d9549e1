package org.yearclass.experiments.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.files.pages.PageJson;

/** How each metric responds to the swept inputs, over every scenario. */
final class SweepResponses {
  /** Room for the curves, and again for the heat maps: under 1 MB each. */
  private static final int NUMBERS = 100_000;

  private static final int MOST_CLASSES = 20;

  /** When room is short these are kept first, then the others in the summary's order. */
  private static final List<String> FOREMOST =
      List.of(
          "mean_yield",
          "risk3",
          "aav",
          "ssb_to_unfished",
          "effective_spawning_ages",
          "noise_gain",
          "spawning_output_cv",
          "abi_msy");

  private final FinishedRun run;
  private final List<SweptInput.Survey> surveys;
  private final List<String> omissions = new ArrayList<>();

  SweepResponses(FinishedRun run) {
    this.run = run;
    List<String> columns = run.axes().isEmpty() ? List.of("scenario") : run.axes();
    int mostValues = columns.size() == 1 && !run.isSampled() ? 200 : run.isSampled() ? 12 : 30;
    surveys = columns.stream().map(name -> new SweptInput.Survey(name, mostValues)).toList();
  }

  /** Notes a row's inputs. Every row must be added before {@link #read}. */
  void add(ResultRows summary) {
    surveys.forEach(survey -> survey.add(summary));
  }

  /** Gives the inputs, and by metric and procedure the curves and the heat maps. */
  ObjectNode read(int procedures) {
    // With the cube root of n classes, a cell of a heat map holds about as many scenarios.
    long cubeRoot = Math.round(StrictMath.cbrt(run.count("scenarios")));
    int classes =
        run.isSampled() ? (int) Math.min(MOST_CLASSES, Math.max(3, cubeRoot)) : MOST_CLASSES;
    List<SweptInput> inputs = new ArrayList<>();
    for (SweptInput.Survey survey : surveys) {
      if (!survey.canBeDrawn()) {
        omissions.add(survey.name() + " has too many named values for the sweep figures.");
      } else if (survey.varies()) {
        inputs.add(survey.divide(classes));
      }
    }
    ObjectNode json = PageJson.object();
    json.putArray("inputs").addAll(inputs.stream().map(SweptInput::toJson).toList());
    if (inputs.isEmpty()) {
      return json;
    }
    List<int[]> singles =
        IntStream.range(0, inputs.size()).mapToObj(input -> new int[] {input}).toList();
    List<String> metrics =
        metricsThatFit(
            "Response curves",
            procedures * inputs.stream().mapToInt(input -> 3 * input.levels() + 5).sum());
    LevelMeans[][][] curves = tabulate(inputs, singles, metrics, procedures);
    json.set("curves", toJson(metrics, curves, means -> means.toJson(run.isSampled())));
    if (inputs.size() > 1) {
      List<int[]> pairs = pairsThatFit(inputs, curves, procedures);
      List<String> mapped = metricsThatFit("Heat maps", procedures * cells(inputs, pairs));
      ArrayNode positions = json.putArray("pairs");
      pairs.forEach(pair -> positions.addArray().add(pair[0]).add(pair[1]));
      json.set(
          "maps", toJson(mapped, tabulate(inputs, pairs, mapped, procedures), LevelMeans::means));
    }
    return json;
  }

  private List<String> metricsThatFit(String figures, int numbersEach) {
    List<String> metrics =
        Stream.concat(FOREMOST.stream().filter(run.metrics()::contains), run.metrics().stream())
            .distinct()
            .limit(Math.max(1, NUMBERS / run.parts().size() / numbersEach))
            .toList();
    if (metrics.size() < run.metrics().size()) {
      omissions.add(
          "%s cover %s of the %s metrics."
              .formatted(figures, metrics.size(), run.metrics().size()));
    }
    return metrics;
  }

  /** All pairs of the inputs that explain most of the foremost metrics. */
  private List<int[]> pairsThatFit(
      List<SweptInput> inputs, LevelMeans[][][] curves, int procedures) {
    ToDoubleFunction<Integer> influence =
        input ->
            Stream.of(curves)
                .limit(FOREMOST.size())
                .flatMap(Stream::of)
                .mapToDouble(byInput -> byInput[input].explainedShare(run.isSampled()))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    List<Integer> ranked =
        IntStream.range(0, inputs.size())
            .boxed()
            .sorted(Comparator.comparingDouble(influence).reversed())
            .toList();
    List<int[]> pairs = new ArrayList<>();
    for (int count = 1; count < ranked.size(); count++) {
      int added = ranked.get(count);
      List<int[]> more =
          ranked.subList(0, count).stream()
              .map(other -> new int[] {Math.min(added, other), Math.max(added, other)})
              .toList();
      if (count > 1
          && (cells(inputs, pairs) + cells(inputs, more)) * procedures * FOREMOST.size()
              > NUMBERS / run.parts().size()) {
        omissions.add(
            "Heat maps cover the %s most influential of the %s inputs."
                .formatted(count, inputs.size()));
        break;
      }
      pairs.addAll(more);
    }
    return pairs;
  }

  private static int cells(List<SweptInput> inputs, List<int[]> groups) {
    return groups.stream()
        .mapToInt(
            group ->
                IntStream.of(group)
                    .map(input -> inputs.get(input).levels())
                    .reduce(1, Math::multiplyExact))
        .sum();
  }

  /** Means by metric, procedure and group of inputs. A group's first input varies fastest. */
  private LevelMeans[][][] tabulate(
      List<SweptInput> inputs, List<int[]> groups, List<String> metrics, int procedures) {
    LevelMeans[][][] tables = new LevelMeans[metrics.size()][procedures][groups.size()];
    for (LevelMeans[] byGroup : Stream.of(tables).flatMap(Stream::of).toList()) {
      Arrays.setAll(byGroup, group -> new LevelMeans(cells(inputs, List.of(groups.get(group)))));
    }
    run.forEachRow(
        "summary",
        row -> {
          int procedure = row.position("procedure", run.procedures());
          if (procedure < procedures) {
            int[] levels = inputs.stream().mapToInt(input -> input.levelOf(row)).toArray();
            int[] cells =
                groups.stream().mapToInt(group -> cellOf(inputs, group, levels)).toArray();
            for (int metric = 0; metric < tables.length; metric++) {
              double value = row.number(metrics.get(metric));
              for (int group = 0; group < cells.length; group++) {
                tables[metric][procedure][group].add(cells[group], value);
              }
            }
          }
        });
    return tables;
  }

  private static int cellOf(List<SweptInput> inputs, int[] group, int[] levels) {
    int cell = 0;
    int stride = 1;
    for (int input : group) {
      if (levels[input] < 0) {
        return -1;
      }
      cell += stride * levels[input];
      stride *= inputs.get(input).levels();
    }
    return cell;
  }

  private static ObjectNode toJson(
      List<String> metrics, LevelMeans[][][] tables, Function<LevelMeans, JsonNode> part) {
    ObjectNode json = PageJson.object();
    for (int metric = 0; metric < tables.length; metric++) {
      ArrayNode byProcedure = json.putArray(metrics.get(metric));
      for (LevelMeans[] byGroup : tables[metric]) {
        byProcedure.addArray().addAll(Stream.of(byGroup).map(part).toList());
      }
    }
    return json;
  }

  /** A sentence on each thing that {@link #read} had no room for. */
  List<String> omissions() {
    return omissions;
  }
}
