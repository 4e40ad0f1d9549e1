package org.yearclass.experiments.internal.sweeps;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.yearclass.experiments.internal.sweeps.SweepResults.Aim;
import org.yearclass.experiments.internal.sweeps.SweepResults.Measure;
import org.yearclass.files.output.Legible;
import org.yearclass.files.pages.Contours;
import org.yearclass.files.pages.PageJson;
import org.yearclass.jobs.work.Words;
import org.yearclass.sensitivity.design.Estimate;
import org.yearclass.sensitivity.design.Input;
import org.yearclass.sensitivity.indices.Cells;
import org.yearclass.sensitivity.indices.Effect;
import org.yearclass.sensitivity.indices.Index;

/** The data and the sentences of a sweep's figures, as far as the report has room for them. */
final class SweepFigures {
  /** Room for indices and curves, and again for maps: under 1 MB each. */
  private static final int NUMBERS = 100_000;

  /** What follows the label of a metric in which each collapse counts as the worst. */
  static final String AS_WORST = ", with a collapse as the worst";

  private static final int MOST_PROCEDURES = 24;
  private static final int LONGEST_NAME = 60;

  /** So many of the first metrics have maps of all pairs among their four weightiest inputs. */
  private static final int FOREMOST = 6;

  private static final int MOST_PAIRS = 6;

  private final SweepSpace space;
  private final int procedures;
  private final ObjectNode json = PageJson.object();
  private final ArrayNode metrics = json.putArray("metrics");
  private final List<Cells> curves;
  private int curveRoom;
  private int mapRoom;
  private int varying;
  private int mapped;

  /** Takes the number of parts of the results that share the room. */
  SweepFigures(SweepSpace space, int parts) {
    this.space = space;
    procedures = Math.min(MOST_PROCEDURES, space.procedures().size());
    curveRoom = NUMBERS / parts;
    mapRoom = NUMBERS / parts;
    curves = IntStream.of(space.drawable()).mapToObj(input -> space.cells(false, input)).toList();
    json.set("inputs", PageJson.texts(space.inputs().stream().map(SweptInput::label).toList()));
    json.putArray("curveAxes").addAll(curves.stream().map(cells -> axis(cells, 0)).toList());
    json.put("scope", scope());
  }

  private String scope() {
    int used = space.design().size();
    String which =
        used == space.scenarios()
            ? "From all " + Words.count(used, "scenario")
            : "From an even spread of %s of the %s"
                .formatted(Words.count(used, "scenario"), Legible.stated(space.scenarios()));
    return which
        + ", each counting equally. "
        + (space.design().hasOwnDraws()
            ? "Each point of the sample met its own good and bad years, so their luck averages out."
            : "All met the same good and bad years, so their Monte Carlo error moves them together and does not average out.")
        + " Bars, bands and ± give 95% intervals.";
  }

  ObjectNode toJson() {
    return json;
  }

  /** What decides the first metric that varies. */
  String firstSentence() {
    return metrics.path(0).path("sentence").asText();
  }

  List<String> omissions() {
    List<String> omissions = new ArrayList<>();
    if (metrics.size() < varying) {
      omissions.add(
          "Sweep figures cover %s of the %s metrics that vary.".formatted(metrics.size(), varying));
    }
    if (procedures < space.procedures().size()) {
      omissions.add("Sweep figures cover the first %s procedures.".formatted(procedures));
    }
    if (mapped < metrics.size() && space.inputs().size() > 1) {
      omissions.add("Heat maps cover %s metrics.".formatted(mapped));
    }
    space.inputs().stream()
        .filter(input -> input.categories().size() > SweepSpace.MOST_VALUES)
        .forEach(input -> omissions.add(input.label() + " has too many named values for an axis."));
    return omissions;
  }

  private ObjectNode axis(Cells cells, int axis) {
    SweptInput input = space.inputs().get(cells.inputs()[axis]);

    ObjectNode drawn =
        PageJson.object()
            .put("input", cells.inputs()[axis])
            .put("label", input.label())
            .put("unit", input.unit())
            .put("log", input.isLogarithmic())
            .put("classed", cells.classes().get(axis).isClassed())
            .set("positions", PageJson.rounded(cells.centres(axis)));
    return input.categories().isEmpty()
        ? drawn
        : drawn.set(
            "categories",
            PageJson.texts(
                input.categories().stream()
                    .map(name -> StringUtils.abbreviateMiddle(name, "…", LONGEST_NAME))
                    .toList()));
  }

  private ObjectNode axes(Cells cells) {
    ObjectNode axes = PageJson.object().set("x", axis(cells, 0));
    return cells.inputs().length == 1 ? axes : axes.set("y", axis(cells, 1));
  }

  private static ObjectNode describe(Measure measure) {
    return PageJson.object()
        .put("name", measure.name())
        .put("label", measure.label())
        .put("axisLabel", measure.label().replace(AS_WORST, ""))
        .put("unit", measure.unit());
  }

  private static JsonNode column(Estimate[] estimates, ToDoubleFunction<Estimate> part) {
    return PageJson.rounded(Stream.of(estimates).mapToDouble(part).toArray());
  }

  /** Takes the metrics in the order in which they have a claim to room. */
  void add(Drivers drivers) {
    if (!drivers.varies()) {
      return;
    }
    varying++;
    curveRoom -=
        procedures * (6 * space.inputs().size() + 2 * curves.stream().mapToInt(Cells::size).sum());
    if (curveRoom < 0 && !metrics.isEmpty()) {
      return;
    }
    ObjectNode metric = describe(drivers.measure());
    metrics.add(metric);
    metric.put("sentence", drivers.sentence(drivers.measure().phrase(drivers.stock())));
    metric.put("notes", String.join(" ", drivers.notes()));
    metric.put(
        "whenEmpty",
        "No mean can be drawn, since each would include a scenario in which the metric has no value.");
    double[] weights = drivers.weights();
    metric.set("weights", PageJson.rounded(weights));
    ArrayNode byProcedure = metric.putArray("procedures");
    IntStream.range(0, procedures)
        .forEach(procedure -> byProcedure.add(response(drivers, procedure)));
    ArrayNode maps = metric.putArray("maps");
    List<int[]> pairs = space.pairs(input -> weights[input]);
    for (int[] pair :
        pairs.subList(0, Math.min(pairs.size(), metrics.size() <= FOREMOST ? MOST_PAIRS : 1))) {
      // A metric's first map comes before the further ones of those above it.
      if (mapRoom > (maps.isEmpty() ? 0 : NUMBERS / 2)) {
        maps.add(maps(drivers, pair));
      }
    }
    if (maps.isEmpty() && space.inputs().size() > 1) {
      metric.put(
          "withoutMaps",
          pairs.isEmpty()
              ? "There is no heat map, since no two inputs that fit on an axis reach the same procedure."
              : "The report has no room for a heat map of this metric.");
    }
    mapped += maps.isEmpty() && !pairs.isEmpty() ? 0 : 1;
  }

  private ObjectNode response(Drivers drivers, int procedure) {
    ObjectNode own = PageJson.object();
    for (int input = 0; input < drivers.effects(procedure).size(); input++) {
      Effect effect =
          space.reaches(input, procedure) ? drivers.effects(procedure).get(input) : Effect.UNKNOWN;
      own.withArrayProperty("alone").add(interval(effect.firstOrder()));
      own.withArrayProperty("total").add(interval(effect.total()));
    }
    ArrayNode along = own.putArray("curves");
    for (Cells cells : curves) {
      Estimate[] means = drivers.responses().get(procedure).means(cells);
      if (space.reaches(cells.inputs()[0], procedure) && hasValue(means)) {
        along
            .addObject()
            .<ObjectNode>set("mean", column(means, Estimate::value))
            .set("se", column(means, Estimate::error));
      } else {
        along.addNull();
      }
    }
    return own;
  }

  private static boolean hasValue(Estimate[] means) {
    return Stream.of(means).anyMatch(each -> !Double.isNaN(each.value()));
  }

  private static JsonNode interval(Index index) {
    return PageJson.rounded(new double[] {index.value(), index.lower(), index.upper()});
  }

  private ObjectNode maps(Drivers drivers, int[] pair) {
    int[] reached =
        IntStream.range(0, procedures)
            .filter(each -> space.reaches(pair[0], each) && space.reaches(pair[1], each))
            .toArray();
    Cells smooth = space.cells(true, pair);
    ObjectNode maps = axes(smooth);
    ArrayNode panels = maps.putArray("panels");
    for (int procedure : reached) {
      MetricMap map =
          MetricMap.of(
              drivers, procedure, drivers.isSmooth(procedure) ? smooth : space.cells(false, pair));
      if (hasValue(map.means())) {
        panels.add(panel(map).put("procedure", procedure));
      }
    }
    return maps;
  }

  private ObjectNode panel(MetricMap map) {
    mapRoom -= map.means().length;
    return axes(map.cells())
        .put("caption", map.caption())
        .set("values", column(map.means(), Estimate::value));
  }

  void explainStability(String sentence) {
    json.putObject("stability").put("verdict", sentence);
  }

  void add(StabilityOverSweep stability, Optional<BestMap> map) {
    ObjectNode own = json.putObject("stability").put("verdict", stability.verdict());
    for (StabilityOverSweep.Row row : stability.rows()) {
      ArrayNode cells = own.withArrayProperty("rows").addArray();
      Stream.of(row.breadth(), row.variation(), row.broadest(), row.collapsed())
          .forEach(each -> cells.add(PageJson.rounded(new double[] {each.value(), each.error()})));
    }
    map.ifPresent(best -> own.set("best", of(best)));
  }

  ObjectNode of(BestMap map) {
    ObjectNode best = axes(map.cells()).put("title", map.title());
    for (int cell = 0; cell < map.best().length; cell++) {
      best.withArrayProperty("best").add(map.best()[cell]);
      best.withArrayProperty("inDoubt").add(map.inDoubt()[cell]);
    }
    boolean hasOthers = space.inputs().size() > map.cells().inputs().length;
    return best.put(
        "caption",
        (hasOthers ? "Judged on means over the other inputs. " : "")
            + "In a pale cell, Monte Carlo error could change the answer.");
  }

  /** By objective, its failures under each procedure. */
  ArrayNode of(List<Failure> failures) {
    ArrayNode objectives = PageJson.array();
    ArrayNode cases = PageJson.array();
    for (Failure failure : failures) {
      Aim aim = failure.aim();
      if (failure.procedure() == 0) {
        cases =
            objectives
                .addObject()
                .put("title", failure.objective())
                .<ObjectNode>set("metric", describe(aim.measure()))
                .putArray("cases");
      }
      ObjectNode own =
          cases
              .addObject()
              .put("procedure", failure.procedure())
              .put("sentence", failure.sentence());
      MetricMap map = failure.map();
      if (map != null && hasValue(map.means()) && failure.share().value() > 0 && mapRoom > 0) {
        own.set("map", withBound(panel(map), map, aim));
      }
    }
    return objectives;
  }

  /** A line cannot run between categories, so there the cells that fail are marked. */
  private static ObjectNode withBound(ObjectNode panel, MetricMap map, Aim aim) {
    List<Input> classes = map.cells().classes();
    int failing =
        (int) Stream.of(map.means()).filter(each -> !aim.holds().test(each.value())).count();
    String bound;
    if (failing == 0 || failing == map.means().length) {
      bound =
          failing == 0
              ? "Every cell's mean keeps to the bound."
              : "Every cell's mean breaks the bound.";
    } else if (classes.stream().allMatch(Input::isOrdered)) {
      double[] across = map.cells().centres(0);
      double[] up = map.cells().centres(1);
      double[] means = Stream.of(map.means()).mapToDouble(Estimate::value).toArray();
      double[][] rows = new double[up.length][];
      Arrays.setAll(
          rows, row -> Arrays.copyOfRange(means, row * across.length, (row + 1) * across.length));
      panel.set("contour", new Contours(across, up, rows).toJson(aim.level()));
      bound =
          "The white line is the bound, and "
              + (aim.sign() > 0 ? "darker" : "brighter")
              + " cells break it.";
    } else {
      Stream.of(map.means())
          .forEach(each -> panel.withArrayProperty("fails").add(!aim.holds().test(each.value())));
      bound = "A dot marks each cell that breaks the bound.";
    }
    return panel.put("caption", bound + " " + map.caption());
  }
}
