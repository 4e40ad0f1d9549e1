package org.yearclass.metrics;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.yearclass.core.keys.Keys;
import org.yearclass.files.input.Suggestions;
import org.yearclass.files.output.Numbers;

/**
 * What the results say of a {@link Statistic}. Its formulas may differ between scenarios, so they
 * stay with each.
 *
 * @param inWords a phrase for it, with a place for the years if they do not come last
 * @param reads the names that it reads of the run, in any scenario
 * @param looksBack whether it may read the year before the first
 */
public record CustomMetric(
    String name,
    String label,
    MeasuredIn unit,
    Metric.Better better,
    Metric.Summing summing,
    String doc,
    String inWords,
    List<String> reads,
    boolean looksBack) {

  private static final String VARIES = " That is in the first scenario; others change it.";

  private static final Set<String> ABBREVIATIONS = Set.of("ssb", "f", "msy", "tac", "spr");

  /** Describes a statistic of one scenario. */
  public static CustomMetric of(String name, Statistic statistic) {
    StatisticFormula formula = statistic.formula();
    Optional<Variable> variable = Variable.named(formula.only());
    boolean isSum = statistic.perReplicate() == Statistic.PerReplicate.SUM;
    MeasuredIn own = variable.map(Variable::unit).orElse(MeasuredIn.NONE);
    if (formula.isCondition() || own == MeasuredIn.PROBABILITY) {
      own =
          isSum
              ? MeasuredIn.YEARS
              : statistic.mean() != null ? MeasuredIn.PROBABILITY : MeasuredIn.SHARE_OF_YEARS;
    } else if (isSum && own != MeasuredIn.WEIGHT && own != MeasuredIn.FISH) {
      own = MeasuredIn.NONE;
    }
    String label = Objects.requireNonNullElse(statistic.label(), label(name));
    return new CustomMetric(
        name,
        label,
        Objects.requireNonNullElse(statistic.unit(), own),
        Objects.requireNonNullElse(
            statistic.better(), variable.map(MetricColumns::betterOf).orElse(Metric.Better.NONE)),
        statistic.summing(),
        definition(statistic),
        StatisticWords.of(statistic, label),
        List.copyOf(formula.keys().keySet()),
        formula.looksBack());
  }

  private static String label(String name) {
    return StringUtils.capitalize(
        Stream.of(name.split("_"))
            .map(word -> ABBREVIATIONS.contains(word) ? word.toUpperCase(Locale.ROOT) : word)
            .collect(Collectors.joining(" ")));
  }

  private static String definition(Statistic statistic) {
    StatisticFormula.Texts texts = statistic.texts();
    String kind =
        statistic.quantile() != null
            ? Numbers.format(100 * statistic.quantile(), 6) + "% quantile"
            : texts.key();
    String over =
        statistic.perYear() != null
            ? word(statistic.perYear()) + " over years of the mean over replicates"
            : statistic.perReplicate() != null
                ? kind + " over replicates of the " + word(statistic.perReplicate()) + " over years"
                : kind + " over replicates and years";
    return "The "
        + over
        + " of `"
        + texts.main()
        + "`"
        + (texts.when() == null ? "" : ", in the years with `" + texts.when() + "`")
        + texts.let().stream()
            .map(each -> "; `" + each.getKey() + "` is `" + each.getValue() + "`")
            .collect(Collectors.joining())
        + ".";
  }

  private static String word(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT);
  }

  /** The same, where another scenario has its own definition too. */
  public CustomMetric with(CustomMetric other) {
    if (doc.equals(other.doc)) {
      return this;
    }
    return new CustomMetric(
        name,
        label,
        unit == other.unit ? unit : MeasuredIn.NONE,
        better,
        summing,
        doc.endsWith(VARIES) ? doc : doc + VARIES,
        StatisticWords.byLabel(label),
        Stream.concat(reads.stream(), other.reads.stream()).distinct().toList(),
        looksBack || other.looksBack);
  }

  /**
   * Checks the names in a statistic's formulas against what a run records.
   *
   * @throws InvalidParameterException with the key within the statistic
   */
  public static Statistic checked(Statistic statistic, RecordedColumns recorded) {
    List<String> known =
        Stream.concat(
                recorded.all().stream().map(RecordedColumns.Column::name),
                FormulaYears.otherNames().stream())
            .toList();
    statistic
        .formula()
        .keys()
        .forEach(
            (name, key) ->
                Keys.require(
                    known.contains(name),
                    key,
                    Variable.named(name)
                        .map(absent -> "this run has no " + name + ". " + absent.scope().need())
                        .orElseGet(
                            () -> "there is no variable " + name + Suggestions.hint(name, known))));
    return statistic;
  }

  /** Whether it rests on MSY or its proxy. */
  public boolean restsOnMsy() {
    return !Collections.disjoint(reads, FormulaYears.ON_MSY);
  }

  /** A {@link Meter} gives it its values. */
  Metric metric(RecordedColumns recorded) {
    Set<Variable> variables =
        reads.stream()
            .flatMap(each -> recorded.named(each).stream())
            .map(RecordedColumns.Column::variable)
            .collect(Collectors.toUnmodifiableSet());
    boolean addsUp =
        Collections.disjoint(reads, FormulaYears.OF_ONE_STOCK)
            && variables.stream().noneMatch(variable -> variable.whole() == Whole.NONE);
    return new Metric(
        name,
        label,
        unit,
        better,
        summing,
        doc,
        "its formula has no finite value in any year that counts",
        years -> Double.NaN,
        variables,
        addsUp ? Metric.Origin.CUSTOM : Metric.Origin.CUSTOM_OF_ONE_STOCK);
  }
}
