package org.yearclass.experiments.internal.formats;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.yearclass.conditioning.inputs.StockFit;
import org.yearclass.conditioning.stock.FittedValues;
import org.yearclass.conditioning.stock.StockBinding;
import org.yearclass.conditioning.stock.StoredFindings;
import org.yearclass.core.findings.Finding;
import org.yearclass.core.keys.Required;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.documents.Json;
import org.yearclass.files.documents.Node;
import org.yearclass.files.input.InputException;

/**
 * Every step from an earlier format of a file to today's. No other package knows what an earlier
 * release wrote or assumed.
 *
 * <p>A step is chosen by the {@code format} that a file records, and for a manifest also by its
 * {@code version}. Releases 1.0 and 1.1 wrote format 1, and release 2.0 writes format 2.
 */
public final class Migrations {
  /**
   * The key of a manifest that lists the tables and columns which its release, or a lean run, did
   * not write.
   */
  public static final String NOT_WRITTEN = "not_written";

  /** Among those names, it says that variation was measured about the mean, trend and all. */
  public static final String TRENDS = "trends";

  /** Format 1 told procedures each scenario's values, so its own stock could lack them. */
  public static final String FIRST_BELIEF =
      "Procedures believe this value in every scenario. It is the first scenario's; write your agency's in its place.";

  /** Format 1 gave all the points of a sample the same draws. */
  public static final String COMMON_DRAWS =
      "All scenarios of the sample meet the same good and bad years, so their luck never averages out. Remove the line to give each its own.";

  /** Format 1 let a change pass by the males' own value, and by the weight at spawning. */
  public static final String STAYS =
      "This value stays as it was, although one that goes with it is changed.";

  /** The same in a fitted stock that was edited in place. */
  public static final String JANUARY_ONLY =
      "Only the weight on 1 January differs from the fitted one, so SSB is as it was.";

  /** Format 1 let a fitted value be drawn without the numbers that were fitted with it. */
  public static final String DRAWN_APART =
      "The first numbers of fish do not follow the fitted values that are drawn.";

  private static final Pattern PLACED = Pattern.compile("((?:scenario .+?: )?[^ ]+): (.+)");
  private static final String FORMAT = "format";
  private static final String TUNED_HEADING = "# Tuned by Yearclass to ";

  private static final Set<String> CURVES_WITH_SIGMA =
      Set.of("beverton_holt", "ricker", "hockey_stick", "power", "mean", "ice_and_spring");

  private static final List<String> NOT_IN_FORMAT_1 =
      List.of(
          TRENDS,
          "closed_ssb",
          "rebuilt_ssb",
          "dynamic_ssb_limit",
          "changed_unfished_ssb",
          "changed_closed_ssb",
          "changed_msy",
          "changed_f_msy",
          "changed_ssb_msy",
          "changed_f_spr40",
          "changed_f_01",
          "rejection_rate");

  private static final List<String> NOT_WRITTEN_BY_1_0 =
      List.of(
          "stability",
          "response",
          "f_proxy",
          "ssb_proxy",
          "replicate_1_spawning_share",
          "runaway_rate",
          "rule_failure_rate",
          "constraint_failure_rate",
          "out_of_fish_rate",
          "out_of_effort_rate");

  /** The part of an experiment in which a key lies. */
  public enum Section {
    STOCK,
    /** A stock as it is written, whose `fit` has yet to be made. */
    FIT,
    PROCEDURE,
    /** The whole of a scenario that has objectives, with its `first_year` filled in. */
    STUDY
  }

  /**
   * A value that an earlier release took for granted where a key was left out.
   *
   * @param path of the key within its section
   * @param value from the section
   * @param appliesTo whether it holds for a section that leaves the key out
   * @param isIdleElsewhere whether it can also be written where it does not hold, to no effect
   */
  public record Assumption(
      Section section,
      String path,
      UnaryOperator<Node> value,
      String meaning,
      Predicate<Node> appliesTo,
      boolean isIdleElsewhere) {}

  private static final List<Assumption> OF_FORMAT_1 =
      List.of(
          new Assumption(
              Section.STOCK,
              "recruitment.sigma",
              any -> Node.of(0),
              "Recruitment has no good or bad year classes, which makes every risk too low.",
              stock -> CURVES_WITH_SIGMA.contains(stock.valueAt("recruitment.type").text()),
              false),
          new Assumption(
              Section.STOCK,
              "stocking.sigma",
              any -> Node.of(0),
              "Stocked fish survive alike in every year, which makes every risk too low.",
              stock -> states(stock, "stocking") && !states(stock, "recruitment"),
              true),
          new Assumption(
              Section.STOCK,
              "initial.f",
              any -> Node.of(0),
              "The stock has never been fished before the first year.",
              stock -> !states(stock, "initial.numbers") && !states(stock, "initial.depletion"),
              false),
          new Assumption(
              Section.STOCK,
              "initial.burn_in",
              any -> Node.of(0),
              "Every replicate starts from the same smooth equilibrium, so the first years' risk is too low. Remove the line for a real start.",
              stock -> !states(stock, "initial.numbers") && !states(stock, "initial.past_ssb"),
              true),
          new Assumption(
              Section.FIT,
              "fit.model", // Options choose that engine as its name does, and a scenario can add to
              // them.
              any -> Node.map(Map.of()),
              "The folder is fitted by catch_at_age, whose options these are. Remove the line to follow its configuration of SAM.",
              stock -> StockFit.namesSamFolder(stock.valueAt(StockFit.KEY)),
              false),
          new Assumption(
              Section.FIT,
              "f_ages",
              any -> Node.NULL,
              "Every f is the highest over ages. Remove the line for the mean over SAM's fbarRange.",
              stock ->
                  stock.valueAt("fit.model").equals(Node.of("state_space"))
                      && StockFit.namesSamFolder(stock.valueAt(StockFit.KEY)),
              true),
          new Assumption(
              Section.PROCEDURE,
              "assessment",
              any -> Node.of("perfect"),
              "The rule is told the true stock, without error.",
              procedure -> true,
              true));

  private Migrations() {}

  /** Whether a section gives a key a value. */
  public static boolean states(Node section, String path) {
    return !section.valueAt(path).isNull();
  }

  /** Whether a file that Yearclass wrote, or that is being upgraded, is of format 1. */
  public static boolean isOld(Node document) {
    Documents.checkFormat(document);
    return document.valueAt(FORMAT).numberOrQuoted() != Documents.FORMAT;
  }

  /**
   * A refusal that also names {@code upgrade}, if it asks for a key that format 1 had a default
   * for.
   */
  public static InputException withWayForward(InputException refusal, Node document) {
    if (refusal.problems().stream().noneMatch(Required::isAskedFor) || !isOld(document)) {
      return refusal;
    }
    List<String> problems = new ArrayList<>(refusal.problems());
    problems.add(
        "if this file was written for Yearclass 1, `yearclass upgrade FILE -o NEW` writes out what that release took for granted");
    return new InputException(problems);
  }

  /** A refusal of a file that was migrated as it was read, with the way to a copy to edit. */
  public static InputException withWayToEdit(InputException refusal, Node document) {
    List<String> problems = new ArrayList<>(refusal.problems());
    problems.add(
        "`yearclass upgrade "
            + document.file()
            + " -o NEW.yaml` writes this experiment as a file in which you can settle that");
    return new InputException(problems);
  }

  /** Whether a text is an experiment that {@code tune} wrote in format 1. */
  public static boolean isOldTuning(String text, Node document) {
    return text.startsWith(TUNED_HEADING) && isOld(document);
  }

  /** A document that records today's format, as its first key if it recorded none. */
  public static Node current(Node document) {
    Map<String, Node> entries = new LinkedHashMap<>();
    if (document.get(FORMAT) == null) {
      entries.put(FORMAT, Node.NULL);
    }
    entries.putAll(document.entries());
    entries.put(FORMAT, Node.of(Documents.FORMAT));
    return Node.map(entries).from(document);
  }

  /** What an experiment or a stock of format 1 took for granted in a section, as it is written. */
  public static List<Assumption> assumptions(Node section) {
    Stream<String> periods =
        Stream.concat(
            Stream.of("period"),
            section.valueAt("metrics.periods").entries().keySet().stream()
                .map(name -> "periods." + name));
    return Stream.concat(OF_FORMAT_1.stream(), periods.map(Migrations::startOf)).toList();
  }

  private static Assumption startOf(String period) {
    return new Assumption(
        Section.STUDY,
        "metrics." + period + ".from",
        study -> study.valueAt("first_year"),
        "The objectives are judged from the first year on, even if the stock starts too low to meet them.",
        study -> true,
        true);
  }

  /**
   * What a fitted stock of format 1 may lack. Release 1.0 kept no copy of the fitted values, and no
   * natural mortality in the history. It wrote tonnes for input that states no units, whose numbers
   * are thousands.
   */
  public static List<Assumption> leftOutOfFit(Node stock) {
    List<Assumption> lacking = new ArrayList<>();
    if (states(stock, StockBinding.ASSESSMENT_MODEL)
        && states(stock, "history.last_year")
        && states(stock, "initial.numbers")
        && !states(stock, "history.natural_mortality")
        && !states(stock, FittedValues.KEY)) {
      lacking.add(
          ofStock(
              FittedValues.KEY,
              FittedValues.of(stock),
              "A copy of the fitted values, by which a later change to one is noticed."));
      if (stock.valueAt("units.weight").text().equals("t") && !states(stock, "numbers_in")) {
        lacking.add(ofStock("numbers_in", Node.of("thousands"), "Fish are counted in thousands."));
      }
    }
    return lacking;
  }

  private static Assumption ofStock(String path, Node value, String meaning) {
    return new Assumption(Section.STOCK, path, any -> value, meaning, stock -> true, true);
  }

  /**
   * A stock file as today's release would have written it. One that records no format is a user's
   * own, and so is the choice of what it leaves out.
   */
  public static Node stock(Node file) {
    Node stock = file;
    if (isOld(file) && states(file, FORMAT)) {
      for (Assumption lacking : leftOutOfFit(file)) {
        stock = stock.with(lacking.path(), lacking.value().apply(file));
      }
    }
    return stock;
  }

  /** The fits.json of a run as today's release would have written it. */
  public static Node fits(Node stored) {
    UnaryOperator<Node> asFinding = text -> StoredFindings.write(finding(text.text()));
    return stored.withItems(
        fit ->
            isOld(fit) && states(fit, "warnings")
                ? fit.with("warnings", fit.valueAt("warnings").withItems(asFinding))
                : fit);
  }

  /** The findings that a manifest records. Format 1 put the place of each before its sentence. */
  public static List<Finding> findings(Node manifest) {
    if (!isOld(manifest)) {
      return manifest.valueAt("findings").items().stream().map(StoredFindings::read).toList();
    }
    return manifest.valueAt("warnings").items().stream()
        .map(sentence -> PLACED.matcher(sentence.text()))
        .filter(Matcher::matches)
        .map(placed -> finding(placed.group(2)).at(placed.group(1)))
        .toList();
  }

  /** Format 1 kept a warning as a bare sentence. */
  private static Finding finding(String sentence) {
    return new Finding(sentence, "", sentence, Finding.NOTABLE);
  }

  /**
   * Brings what a manifest says of its results to today's format.
   *
   * @param mishaps those in the run's summary, which take the place of any warnings on them
   * @param hasLimitAboveMsy whether in any scenario the limit lies above SSB at MSY
   */
  public static void results(
      ObjectNode manifest, Supplier<List<Finding>> mishaps, BooleanSupplier hasLimitAboveMsy) {
    if (manifest.path(FORMAT).asInt() == Documents.FORMAT) {
      return;
    }

    ArrayNode notWritten = manifest.putArray(NOT_WRITTEN);
    ArrayNode findings = manifest.putArray("findings");
    NOT_IN_FORMAT_1.forEach(notWritten::add);
    if (manifest.path("version").asText().startsWith("1.0.")) {
      NOT_WRITTEN_BY_1_0.forEach(notWritten::add);
      add(
          finding(
              "Yearclass 1.0 made these results. It did not measure stability or the causes of fallbacks, and it counted the plus group as one age; run the manifest again for those"),
          false,
          findings);
    }

    if (hasLimitAboveMsy.getAsBoolean()) {
      add(
          finding(
              "The limit lies above SSB at MSY, and the release that made these results counted years under it as Kobe green. The report leaves `kobe_green` out, unless it is an objective; run the manifest again for the right share"),
          false,
          findings);
      List<String> judged = manifest.path("objectives").findValuesAsText("metric");
      manifest
          .withArrayProperty("metrics")
          .removeIf(
              metric ->
                  metric.path("name").asText().startsWith("kobe_green")
                      && !judged.contains(metric.path("name").asText()));
    }
    List<Finding> summed = mishaps.get();
    summed.forEach(mishap -> add(mishap, true, findings));
    int fromResults = manifest.path("warnings_from_results").asInt();
    for (JsonNode sentence : manifest.path("warnings")) {
      boolean isFromResults = fromResults-- > 0;
      if (summed.stream().noneMatch(mishap -> tells(sentence.asText(), mishap))) {
        add(finding(sentence.asText()), isFromResults, findings);
      }
    }
  }

  /** Whether an old warning gives the share of years of the same procedure and cause. */
  private static boolean tells(String warning, Finding mishap) {
    return warning.startsWith(mishap.place().replaceFirst("^.*: ", "") + ": in ")
        && warning.endsWith(mishap.text().replaceFirst("^.*, ", ""));
  }

  private static void add(Finding finding, boolean fromResults, ArrayNode findings) {
    findings.add(Json.MAPPER.<ObjectNode>valueToTree(finding).put("from_results", fromResults));
  }
}
