package org.yearclass.scripts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yearclass.core.Advisor;
import org.yearclass.core.Assessment;
import org.yearclass.core.DataKind;
import org.yearclass.core.HarvestRule;
import org.yearclass.core.Limits;
import org.yearclass.core.Quantity;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.StockOutline;
import org.yearclass.core.StockState;
import org.yearclass.core.loop.Procedure;
import org.yearclass.core.loop.ScriptHosting;
import org.yearclass.core.testing.Prerequisites;
import org.yearclass.core.testing.States;
import org.yearclass.core.testing.WrittenBriefing;
import org.yearclass.files.binding.AttachedFile;
import org.yearclass.scripts.internal.process.Language;
import org.yearclass.scripts.internal.stages.InPython;
import org.yearclass.scripts.internal.stages.InR;

/**
 * Rules in real processes of R and Python. The test stands in for the loop, with a thousand fish of
 * weight 1 at each of four ages, an M of 0.2, and two fleets with shares of 0.75 and 0.25.
 */
@Tag("slow")
class HostedRuleTest extends WrittenBriefing implements ScriptHosting {
  private final StockState state = States.uniform(4, 0.2, 0.75, 0.25);
  private final Transcript transcript = new Transcript();
  private final ScriptHosts hosts = new ScriptHosts(true, 1, unit -> transcript);
  private @Nullable ScriptHost host;

  HostedRuleTest() {
    super(States.outline(4, 0.75, 0.25));
  }

  /** An assessment that the host is never asked about. */
  private record Unused() implements Assessment {
    @Override
    public Set<DataKind> data() {
      return Set.of();
    }

    @Override
    public Set<Quantity> supplies() {
      return Set.of();
    }

    @Override
    public Assessor start(StockOutline outline, Set<Quantity> wanted, RandomStreams random) {
      throw new UnsupportedOperationException();
    }
  }

  @AfterEach
  void endProcesses() {
    hosts.close();
    ScriptHosts.endIdleProcesses();
  }

  /** Starts a rule that returns one of some expressions in each year. */
  private Advisor start(Language language, String... byYear) {
    Prerequisites.program(language == Language.R ? "Rscript" : "python3");
    String text =
        language == Language.R
            ? "advise <- function(data, parameters) switch(data$year,\n"
                + String.join(",\n", byYear)
                + ")\n"
            : "def advise(data, parameters): return [\nlambda: "
                + String.join(",\nlambda: ", byYear)
                + "][data['year'] - 1]()\n";
    Map<String, Object> parameters = Map.of("rate", 0.1);
    HarvestRule rule =
        language == Language.R
            ? new InR(new AttachedFile("rule.R", text, null), null, parameters, List.of(), 60)
            : new InPython(
                new AttachedFile("rule.py", text, null), null, parameters, List.of(), 60);
    host =
        hosts.of(
            0,
            "",
            new Procedure(new Unused(), rule, List.of(), rule, List.of()),
            new RandomStreams(1, 1, 1));
    estimate.setState(state);
    estimate.set(Quantity.SSB, 4000);
    return rule.start(stock);
  }

  /** The next year's limits by fleet; none if the rule has no answer. */
  private double[] next(Advisor advisor) {
    return next(advisor, new Limits(stock));
  }

  private double[] next(Advisor advisor, Limits limits) {
    data.completeThrough(year++);
    boolean answered = advisor.advise(this, limits);
    Objects.requireNonNull(host).decided(limits);
    return answered ? new double[] {limits.yieldOf(0), limits.yieldOf(1)} : new double[0];
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      R      | parameters$rate * data$estimate$ssb          | c(fleet1 = 7, fleet0 = -1)  | list(f = 0.3) | sum(data$landings$fleet1)
      PYTHON | parameters['rate'] * data['estimate']['ssb'] | {'fleet1': 7, 'fleet0': -1} | {'f': 0.3}    | sum(data['landings']['fleet1'])
      """)
  void aTotalIsSharedFleetsGoByNameAndAnFBecomesBaranovsCatch(
      Language language, String total, String byFleet, String f, String pastLandings) {
    Arrays.setAll(data.fleet(1).landings(), row -> 4 << row);
    Advisor advisor = start(language, total, byFleet, f, pastLandings);
    double caught = 4000 * 0.3 / 0.5 * (1 - Math.exp(-0.5));

    assertThat(next(advisor)).containsExactly(300, 100);
    assertThat(next(advisor)).containsExactly(0, 7);
    assertThat(next(advisor))
        .containsExactly(new double[] {0.75 * caught, 0.25 * caught}, within(1e-6));
    assertThat(next(advisor)).as("4 + 8 + 16, shared").containsExactly(21, 7);
    assertThat(transcript.failures()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      R      | stop('no fish') | NA   | c(fleet0 = 1)
      PYTHON | 1 / 0           | None | {'fleet0': 1}
      """)
  void eachFailedYearIsNotedByItsCauseAndTheNextYearIsAnswered(
      Language language, String error, String missing, String oneFleet) {
    Advisor advisor = start(language, error, missing, oneFleet, "8");

    assertThat(Stream.generate(() -> next(advisor)).limit(4))
        .containsExactly(new double[0], new double[0], new double[0], new double[] {6, 2});
    assertThat(transcript.failures())
        .map(failure -> failure.year() + " " + failure.cause())
        .containsExactly("1 ERROR", "2 NO_ANSWER", "3 WRONG_SHAPE");
    assertThat(transcript.failures().get(2).message()).contains("nothing for the fleet fleet1");
  }

  @Test
  void aLimitInFishMustBeNamedAsThat() {
    Advisor advisor = start(Language.PYTHON, "8", "{'catch': 8}", "None", "{'fish': 8}");
    StockOutline counted = stock.toBuilder().limitsInFish(true).build();

    assertThat(Stream.generate(() -> next(advisor, new Limits(counted))).limit(4))
        .containsExactly(new double[0], new double[0], new double[0], new double[] {6, 2});
    assertThat(transcript.failures())
        .map(failure -> failure.cause().name())
        .containsExactly("WRONG_SHAPE", "NO_ANSWER");
    assertThat(transcript.failures().get(0).message()).contains("list(fish = ...)");
  }

  @Override
  public @Nullable Host host() {
    return host;
  }
}
