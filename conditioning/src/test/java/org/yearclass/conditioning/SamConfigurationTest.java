package org.yearclass.conditioning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yearclass.assessment.statespace.options.FishingProcess;
import org.yearclass.assessment.statespace.options.RecruitmentProcess;
import org.yearclass.assessment.statespace.options.StateSpaceOptions;
import org.yearclass.conditioning.inputs.Inputs;
import org.yearclass.conditioning.setup.AgeAverage;
import org.yearclass.conditioning.setup.Setup;
import org.yearclass.files.binding.Components;
import org.yearclass.files.input.InputException;

/** What the keys of SAM's configuration become, beside a small made-up folder. */
class SamConfigurationTest {
  @TempDir Path folder;

  /** The lines of the file are parted by semicolons. */
  private Setup read(String configuration) throws IOException {
    SmallLowestoftFolder.write(folder, SmallLowestoftFolder.files(), name -> name + ".dat");
    Files.writeString(folder.resolve("model.cfg"), configuration.replace(';', '\n'));
    return Inputs.read(folder, Components.builtIn());
  }

  private StateSpaceOptions options(String configuration) throws IOException {
    return Objects.requireNonNull(read(configuration).stateSpace());
  }

  @Test
  void aConfigurationChoosesTheStateSpaceModelAndTheAgesOfF() throws IOException {
    Setup setup = read("$fbarRange;2 3");

    assertThat(setup.engine()).isEqualTo("state_space");
    assertThat(setup.fIsMean()).isTrue();
    assertThat(setup.meanAges()).isEqualTo(new AgeAverage(1, 2, AgeAverage.Weighting.EQUAL));
  }

  @Test
  void theFirstRowOfAKeyIsTheCatchAndTheNextIsTheSurvey() throws IOException {
    StateSpaceOptions options =
        options(
            "$keyLogFsta;0 1 1;-1 -1 -1;$keyVarF;0 0 0;-1 -1 -1;$corFlag;1;$keyLogFpar;-1 -1 -1;0 1 -1;$keyVarLogN;0 1 1");

    assertThat(options.fishing())
        .isEqualTo(
            new FishingProcess(List.of(0, 1, 1), List.of(0, 0, 0), FishingProcess.Steps.EQUAL));
    assertThat(options.surveys().values())
        .singleElement()
        .satisfies(survey -> assertThat(survey.catchabilities()).containsExactly(0, 1, -1));
    assertThat(options.processSigmas()).containsExactly(0, 1, 1);
  }

  @ParameterizedTest
  @CsvSource({"0, RANDOM_WALK", "1, RICKER", "2, BEVERTON_HOLT", "3, CONSTANT", "61, HOCKEY_STICK"})
  void eachRecruitmentCodeGivesItsCurve(int code, RecruitmentProcess.Curve curve)
      throws IOException {
    assertThat(options("$stockRecruitmentModelCode;" + code).recruitment().curve())
        .isEqualTo(curve);
  }

  @Test
  void aBreakYearIsTheLastOfItsPeriodOfRecruitment() throws IOException {
    assertThat(options("$stockRecruitmentModelCode;3;$constRecBreaks;2003").recruitment().periods())
        .containsExactly(new RecruitmentProcess.Period(2004));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      $maxAge;4                    | model.cfg:1: maxAge: expected 3
      $corFlag;3                   | model.cfg:1: corFlag: Yearclass has only 0, 1, 2
      $corFlag;2;$fracMixF;0.1     | model.cfg:3: fracMixF: this switches on a part of SAM
      $keyLogFsta;0 1 2            | model.cfg:1: keyLogFsta: expected 2 rows
      $keyLogFsta;0 1;-1 -1 -1     | model.cfg:2: keyLogFsta: expected 3 numbers
      $fbarRnge;2 3                | did you mean fbarRange?
      """)
  void aKeyThatCannotBeHonouredIsRefusedByNameAndLine(String configuration, String cause) {
    assertThatThrownBy(() -> read(configuration))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }
}
