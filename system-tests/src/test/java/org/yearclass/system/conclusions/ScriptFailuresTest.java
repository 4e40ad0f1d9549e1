package org.yearclass.system.conclusions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchService;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.yearclass.cli.testing.Invocation;
import org.yearclass.core.testing.Folders;
import org.yearclass.core.testing.Prerequisites;
import org.yearclass.core.testing.Processes;
import org.yearclass.experiments.ExperimentRun;
import org.yearclass.files.documents.Node;

/** Whatever a script does, the run either refuses to start or counts the year. */
@Tag("slow")
class ScriptFailuresTest {
  @TempDir Path folder;

  /**
   * A rule that misbehaves on its third line in 2034 of replicate 2, and otherwise counts its
   * calls.
   */
  private Study misbehaving(Scripted language, String inR, String inPython) {
    return Scripted.STUDY
        .with("replicates", 3)
        .with("procedures.mine.fallback", "{type: constant_catch, catch: 5}")
        .with(
            "procedures.mine.rule",
            language.script(
                folder,
                "advise <- function(data, parameters) {\n  if (data$year == 2034 && data$replicate == 2) {\n    "
                    + inR
                    + "\n  }\n  data$state$calls <- sum(data$state$calls, 1)\n  1000 * data$state$calls + nrow(data$landings)\n}\n",
                "def advise(data, parameters):\n    if data['year'] == 2034 and data['replicate'] == 2:\n        "
                    + inPython
                    + "\n    data['state']['calls'] = data['state'].get('calls', 0) + 1\n    return 1000 * data['state']['calls'] + len(data['years'])\nimport os, sys\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      R      | stop("no fish")                | error       | :3 | no fish
      R      | 1 + "a"                        | error       | :3 | non-numeric argument
      R      | return(NA)                     | no_answer   |    | a missing value
      R      | return(NULL)                   | no_answer   |    | nothing
      R      | return(1 / 0)                  | no_answer   |    | an infinite value
      R      | return(c(1, 2))                | wrong_shape |    | 2 numbers
      R      | return("100")                  | wrong_shape |    | class character
      R      | return(c(trap = 1))            | wrong_shape |    | nothing for the fleet gill
      R      | return(c(f = 0.2))             | wrong_shape |    | return list(f = ...)
      R      | return(list(tac = 1))          | wrong_shape |    | the name tac
      R      | quit()                         | error       | :3 | it called quit()
      R      | base::quit(status = 3)         | ended       |    | ended with status 3
      R      | repeat cat("again")            | time_limit  |    | time_limit of 2 s
      PYTHON | raise ValueError("no fish")    | error       | :3 | ValueError: no fish
      PYTHON | data["landings"]["trap"].pop() | error       | :3 | cannot be changed
      PYTHON | return float("nan")            | no_answer   |    | a missing value
      PYTHON | return None                    | no_answer   |    | nothing
      PYTHON | return [1, 2]                  | wrong_shape |    | 2 numbers
      PYTHON | return True                    | wrong_shape |    | type bool
      PYTHON | return {"effort": 1}           | wrong_shape |    | without the names of the fleets
      PYTHON | sys.exit()                     | error       | :3 | it called exit()
      PYTHON | os._exit(3)                    | ended       |    | ended with status 3
      PYTHON | while True: pass               | time_limit  |    | time_limit of 2 s
      """)
  void aBadYearTakesTheFallbackAndTheScriptKeepsItsMemory(
      Scripted language, String line, String cause, String lineNumber, String message) {
    Study study = misbehaving(language, line, line);
    Study.Outcome run =
        Scripted.run(
            cause.equals("time_limit") ? study.with("procedures.mine.rule.time_limit", 2) : study,
            folder);
    assertThat(run.years("mine").where("replicate", "2").numbers("tac"))
        .containsExactly(new double[] {1006, 2007, 3008, 5, 4010, 5011, 6012, 7013}, within(1e-9));
    assertThat(run.metric("mine", "fallbacks")).isEqualTo(1);
    String place = language.file() + (lineNumber == null ? "" : lineNumber);
    assertThat(run.table("script_failures").rows())
        .singleElement()
        .satisfies(
            row ->
                assertThat(row.subList(2, 8))
                    .containsExactly(
                        "advise in " + language.file(), cause, "1", "2", "2034", place));
    run.says("in 1 call. The first was in replicate 2, year 2034: " + place + ": ", message);
    assertThat(run.folder().resolve("scripts.log").toFile().length()).isLessThan(20_000);
  }

  @ParameterizedTest
  @EnumSource(Scripted.class)
  void aProcessThatIsKilledOnceChangesNothing(Scripted language) {
    String mark = folder.resolve("killed").toString();
    Study.Outcome run =
        Scripted.run(
            misbehaving(
                language,
                "if (dir.create('"
                    + mark
                    + "', showWarnings = FALSE)) tools::pskill(Sys.getpid(), 9)",
                "if not os.path.exists('"
                    + mark
                    + "'): os.mkdir('"
                    + mark
                    + "'); os.kill(os.getpid(), 9)"),
            folder);
    assertThat(Path.of(mark)).exists();
    assertThat(run.years("mine").where("replicate", "2").text("tac"))
        .isEqualTo(run.years("mine").where("replicate", "1").text("tac"));
    assertThat(run.table("script_failures").rows()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(Scripted.class)
  void aScriptThatFailsItsTrialStopsTheRun(Scripted language) {
    String file = language.file();
    assertThat(Scripted.refusal(language.returning(folder, "stop('broken')", "1 / 0"), folder))
        .contains("procedures.mine.rule: " + file + ":2: ", "replicate 1, year 2031");
    assertThat(Scripted.refusal(language.returning(folder, "1 +* 2", "1 +* 2"), folder))
        .contains(file + ":2: ");
    assertThat(Scripted.refusal(language.returning(folder, "NA", "None"), folder))
        .contains("for the total limit");
    assertThat(
            Scripted.refusal(
                language.returning(folder, "source('more.R')", "open('more.csv')"), folder))
        .contains("listed under `files`");
    assertThat(
            Scripted.refusal(
                language.returning(folder, "1", "1").with("procedures.mine.rule.function", "other"),
                folder))
        .contains("defines no function named other");
    Path results = folder.resolve("results");
    assertThat(
            Invocation.of(
                    "run",
                    language.returning(folder, "stop()", "1 / 0").write(folder),
                    "--allow-scripts",
                    "-o",
                    results)
                .status())
        .isEqualTo(2);
    assertThat(results).doesNotExist();
  }

  @Test
  void aScriptThatCannotBeRepeatedIsSaidSo() {
    assertThat(
            Invocation.succeeding(
                    "check",
                    Scripted.PYTHON
                        .returning(folder, "", "__import__('random').SystemRandom().random()")
                        .write(folder),
                    "--allow-scripts")
                .err())
        .contains("gave two answers to the same data");
  }

  @Test
  void nothingRunsWithoutPermission() {
    Path mark = folder.resolve("ran");
    Node script =
        Scripted.PYTHON.script(
            folder, "", "open(r'" + mark + "', 'w').close()\nadvise = lambda data: 1\n");
    Path file =
        Scripted.STUDY
            .with("procedures.mine", "{assessment: perfect, rule: {type: constant_f, f: 0.1}}")
            .with("scenarios", "{plain: {}}")
            .with("scenarios.hidden", Node.map(Map.of("procedures.mine.fallback", script)))
            .write(folder);
    Path out = folder.resolve("out");
    for (List<Object> command :
        List.<List<Object>>of(
            List.of("check", file),
            List.of("run", file, "-o", out),
            List.of("slurm", file, "-o", out),
            List.of("script-data", file, "-o", out),
            List.of(
                "tune",
                file,
                "--parameter=procedures.mine.rule.f",
                "--from=0",
                "--to=1",
                "--target=mean_f=0.2"))) {
      Invocation refused = Invocation.of(command.toArray());
      assertThat(refused.err()).contains("runs the script rule.py", "--allow-scripts");
      assertThat(refused.status()).isEqualTo(2);
    }
    assertThatThrownBy(() -> ExperimentRun.of(file).into(out))
        .hasMessageContaining("runs the script");
    assertThat(
            Invocation.of(
                    "assess",
                    Prerequisites.root().resolve("examples/assessment/assessment.yaml"),
                    "--peels=0",
                    "--jitters=0",
                    "-o",
                    out,
                    "--rule",
                    script.toJson())
                .err())
        .contains("a script runs only as part of an experiment");
    assertThat(mark).doesNotExist();
    ExperimentRun.of(file).allowScripts().into(out);
    assertThat(mark).exists();
  }

  @Test
  void aMissingInterpreterIsNamed() throws Exception {
    Path file = Scripted.R.returning(folder, "1", "").write(folder);
    try (Processes processes = new Processes(folder)) {
      Path launcher = processes.launcher();
      processes.environment().put("YEARCLASS_RSCRIPT", "/no/such/Rscript");
      assertThat(processes.start(launcher, "check", file, "--allow-scripts").expect(2))
          .contains("YEARCLASS_RSCRIPT is /no/such/Rscript, which is no program");
      processes.environment().putAll(Map.of("YEARCLASS_RSCRIPT", "", "PATH", folder.toString()));
      assertThat(processes.start(launcher, "check", file, "--allow-scripts").expect(2))
          .contains(
              "procedures.mine.rule: rule.R cannot be started: it needs Rscript, which is not on the PATH");
    }
  }

  @ParameterizedTest
  @EnumSource(Scripted.class)
  void nothingOutlivesARunThatIsKilled(Scripted language) throws Exception {
    Path mark = folder.resolve("busy");
    Path temporary = Files.createDirectory(folder.resolve("temporary"));
    Path file =
        misbehaving(
                language,
                "system('sleep 600 &'); dir.create('" + mark + "'); repeat {}",
                "os.system('sleep 600 &'); os.mkdir('" + mark + "'); any(iter(int, 1))")
            .write(folder);
    try (Processes processes = new Processes(folder)) {
      Path launcher = processes.launcher();
      processes.environment().put("YEARCLASS_JAVA_OPTIONS", "-Djava.io.tmpdir=" + temporary);
      Processes.Running run =
          processes.start(launcher, "run", file, "--allow-scripts", "-o", "results");
      run.await("the script to hang", () -> Files.exists(mark));
      assertThat(workingIn(temporary)).isGreaterThanOrEqualTo(2);
      run.process().destroyForcibly();
      Processes.await(
          "its processes to end and their folders to go",
          () -> workingIn(temporary) == 0 && Folders.names(temporary).isEmpty());
    }
  }

  @Test
  void nothingOutlivesAKillWhileAScriptsFolderIsMade() throws Exception {
    Path temporary = Files.createDirectory(folder.resolve("temporary"));
    Path file = Scripted.R.returning(folder, "1", "").write(folder);
    try (Processes processes = new Processes(folder);
        WatchService changes = temporary.getFileSystem().newWatchService()) {
      Prerequisites.require(Files.exists(Path.of("/proc/self/cwd")), "Linux");
      temporary.register(changes, StandardWatchEventKinds.ENTRY_CREATE);
      Path launcher = processes.launcher();
      processes.environment().put("YEARCLASS_JAVA_OPTIONS", "-Djava.io.tmpdir=" + temporary);
      Processes.Running run = processes.start(launcher, "check", file, "--allow-scripts");
      assertThat(changes.poll(5, TimeUnit.MINUTES)).as("the script's folder").isNotNull();
      run.process().destroyForcibly().waitFor();
      Processes.await("its folder to go", () -> Folders.names(temporary).isEmpty());
    }
  }

  private static long workingIn(Path folder) {
    Prerequisites.require(Files.exists(Path.of("/proc/self/cwd")), "Linux");
    return ProcessHandle.allProcesses()
        .filter(
            process -> {
              try {
                return Files.readSymbolicLink(Path.of("/proc/" + process.pid() + "/cwd"))
                    .startsWith(folder);
              } catch (IOException ended) {
                return false;
              }
            })
        .count();
  }
}
