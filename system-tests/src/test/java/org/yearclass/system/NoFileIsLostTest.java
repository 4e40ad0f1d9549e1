package org.yearclass.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yearclass.cli.testing.Invocation;
import org.yearclass.core.testing.Folders;
import org.yearclass.core.testing.Prerequisites;
import org.yearclass.experiments.ExperimentRun;
import org.yearclass.files.input.Sha256;

/** No command loses a file that it did not write, that was changed since, or that its job reads. */
class NoFileIsLostTest {
  private static final Path EXAMPLES = Prerequisites.root().resolve("examples");
  private static final String INPUT = ": is an input of this job";
  private static final String CHANGED = " was changed since Yearclass wrote it";
  private static final String FOREIGN = ": is in the way";

  @TempDir Path folder;
  private Path experiment;
  private Path out;

  @BeforeEach
  void writeTheExperiment() throws IOException {
    experiment = experiment("e.yaml", "library:leland-whitefish");
    out = folder.resolve("out");
  }

  private Path experiment(String name, String stock) throws IOException {
    return Files.writeString(
        folder.resolve(name),
        """
        years: 3
        replicates: 3
        stock: %s
        procedures: {a: {assessment: perfect, rule: {type: constant_f, f: 0.3}}}
        """
            .formatted(stock));
  }

  private Map<Path, String> everything() throws IOException {
    Map<Path, String> digests = new TreeMap<>();
    try (Stream<Path> all = Files.walk(folder)) {
      for (Path path : all.toList()) {
        digests.put(path, Files.isRegularFile(path) ? Sha256.hex(Files.readAllBytes(path)) : "");
      }
    }
    return digests;
  }

  private void assertRefused(String reason, Object... command) throws IOException {
    Map<Path, String> before = everything();
    Invocation refused = Invocation.of(command);
    assertThat(refused.err()).contains(reason);
    assertThat(refused.status()).isEqualTo(2);
    assertThat(everything()).isEqualTo(before);
  }

  private static void edit(Path file) throws IOException {
    Files.writeString(file, "# my edits\n", StandardOpenOption.APPEND);
  }

  private static Object[] tune(Path file, Path into) {
    return new Object[] {
      "tune",
      file,
      "--parameter=procedures.a.rule.f",
      "--from=0",
      "--to=1",
      "--maximise=mean_yield",
      "--tolerance=0.2",
      "--threads=1",
      "-o",
      into,
      "--overwrite"
    };
  }

  private Path savedWorkIn(Path output) throws IOException {
    return output.resolve(
        Folders.names(output).stream()
            .filter(name -> name.matches("(pieces|slurm)-.*"))
            .findAny()
            .orElseThrow());
  }

  @Test
  void aTunedExperimentIsNotRunOrTunedIntoItsOwnFolderByAnySpelling() throws IOException {
    Invocation.succeeding(tune(experiment, out));
    Path tuned = out.resolve("experiment.yaml");
    Path linkedFolder = Files.createSymbolicLink(folder.resolve("link"), out);
    Path linkedFile = Files.createSymbolicLink(folder.resolve("link.yaml"), tuned);

    assertRefused(tuned + INPUT, "run", tuned, "-o", out);
    assertRefused(tuned + INPUT, "run", tuned, "-o", out, "--overwrite");
    assertRefused(tuned + INPUT, "run", linkedFile, "-o", out, "--overwrite", "--shard=1/2");
    assertRefused(
        tuned + INPUT, "run", out.resolve("../out/./experiment.yaml"), "-o", out, "--overwrite");
    assertRefused("experiment.yaml" + INPUT, "run", tuned, "-o", linkedFolder, "--overwrite");
    assertRefused(tuned + INPUT, tune(tuned, out));
    assertThatThrownBy(() -> ExperimentRun.of(tuned).into(out)).hasMessageContaining(tuned + INPUT);

    Path shard = folder.resolve("shard");
    Invocation.succeeding("run", tuned, "-o", shard, "--shard=1/1");
    assertRefused(tuned + INPUT, "merge", shard, "-o", out, "--overwrite");
  }

  @Test
  void anImportedStockIsKeptWhileItIsReadOrOnceItIsEdited() throws IOException {
    Path fit = EXAMPLES.resolve("import/fit.csv");
    Path stock = out.resolve("stock.yaml");
    Invocation.succeeding("import", fit, "-o", out);
    Invocation.succeeding("import", fit, "-o", out, "--overwrite");

    assertRefused(
        stock + INPUT,
        "run",
        experiment("onward.yaml", "out/stock.yaml"),
        "-o",
        out,
        "--overwrite");
    edit(stock);
    assertRefused(stock + CHANGED, "run", experiment, "-o", out, "--overwrite");
    assertRefused(stock + CHANGED, "import", fit, "-o", out, "--overwrite");
    assertRefused(
        stock + CHANGED,
        "assess",
        EXAMPLES.resolve("assessment/assessment.yaml"),
        "-o",
        out,
        "--overwrite");
    assertRefused(
        stock + CHANGED,
        "calc",
        "length-weight",
        EXAMPLES.resolve("calc/fish.csv"),
        "-o",
        out,
        "--overwrite");

    Files.move(stock, folder.resolve("mine.yaml"));
    Invocation.succeeding("run", experiment, "-o", out, "--overwrite");
  }

  @Test
  void aManifestIsNotRunOverItself() throws IOException {
    Invocation.succeeding("run", experiment, "-o", out, "--format=csv");
    Path manifest = out.resolve("manifest.json");

    assertRefused(manifest + INPUT, "run", manifest, "-o", out, "--overwrite");
  }

  @Test
  void aResultThatBecameALinkIsTheUsers() throws IOException {
    Invocation.succeeding("run", experiment, "-o", out);
    Path summary = out.resolve("summary.csv");
    Files.createSymbolicLink(summary, Files.move(summary, folder.resolve("kept.csv")));

    assertRefused(summary + CHANGED, "run", experiment, "-o", out, "--overwrite");
  }

  @Test
  void aFileInTheWayIsFoundBeforeTheWork() throws IOException {
    Path summary = Files.writeString(folder.resolve("summary.csv"), "mine");
    Path own = Files.copy(experiment, folder.resolve("experiment.yaml"));

    assertRefused(summary + FOREIGN, "run", experiment, "-o", folder, "--overwrite");
    assertRefused(own + FOREIGN, tune(experiment, folder));
    Files.delete(summary);
    Path record = Files.writeString(folder.resolve(".yearclass.json"), "mine");
    assertRefused(record + FOREIGN, "run", experiment, "-o", folder, "--overwrite");
  }

  @Test
  void shardsThatAreMergedAndNotesAmongSavedWorkStay() throws IOException {
    Path second = folder.resolve("second");
    Invocation.succeeding("run", experiment, "-o", out, "--shard=1/2");
    Invocation.succeeding("run", experiment, "-o", second, "--shard=2/2");
    Path pieces = savedWorkIn(out);

    assertRefused(pieces + INPUT, "merge", out, second, "-o", out, "--overwrite");
    Path notes = Files.writeString(pieces.resolve("notes.txt"), "mine");
    assertRefused(notes + FOREIGN, "run", experiment, "-o", out, "--overwrite");
  }

  @Test
  void aRefusedShardLeavesNoFitBehind() throws IOException {
    Path fitted =
        experiment(
            "fitted.yaml",
            "{fit: {data: '" + EXAMPLES.resolve("assessment/assessment.yaml") + "'}}");
    Files.writeString(Files.createDirectory(out).resolve("notes.txt"), "mine");

    assertRefused("notes.txt", "run", fitted, "-o", out, "--shard=1/2");
  }

  @Test
  void anEditedSlurmScriptIsKept() throws IOException {
    Object[] slurm = {"slurm", experiment, "-o", out, "--max-array-size=100"};
    System.setProperty("yearclass.launcher", Prerequisites.root().resolve("yearclass").toString());
    try {
      Invocation.succeeding(slurm);
      Invocation.succeeding(slurm);
      Path task = savedWorkIn(out).resolve("task.sbatch");
      edit(task);

      assertRefused(task + CHANGED, slurm);
      assertRefused(task + CHANGED, "run", experiment, "-o", out, "--format=csv", "--overwrite");
      Files.delete(task);
      Invocation.succeeding("run", experiment, "-o", out, "--format=csv", "--overwrite");
    } finally {
      System.clearProperty("yearclass.launcher");
    }
  }

  @Test
  void aReportIsRebuiltUnlessItWasEdited() throws IOException {
    Invocation.succeeding("run", experiment, "-o", out);
    Path report = out.resolve("report.html");
    Invocation.succeeding("report", out);
    // A copy of a folder often lacks its hidden files.
    Files.delete(out.resolve(".yearclass.json"));
    Invocation.succeeding("report", out);

    edit(report);
    assertRefused(report + CHANGED, "report", out);
  }

  @Test
  void checkReplacesOnlyItsOwnPageAndOnlyOnRequest() throws IOException {
    Path mine = Files.writeString(folder.resolve("mine.html"), "mine");
    assertRefused(mine + FOREIGN, "check", experiment, "--report", mine);
    assertRefused(mine + FOREIGN, "check", experiment, "--report", mine, "--overwrite");

    Path page = folder.resolve("page.html");
    Invocation.succeeding("check", experiment, "--report", page);
    assertRefused("add --overwrite", "check", experiment, "--report", page);
    Invocation.succeeding("check", experiment, "--report", page, "--overwrite");
    edit(page);
    assertRefused(page + CHANGED, "check", experiment, "--report", page, "--overwrite");
  }

  @Test
  void schemasReplaceOnlyUnchangedSchemas() throws IOException {
    Path reference = Files.writeString(folder.resolve("reference.md"), "mine");
    assertRefused(reference + FOREIGN, "schema", "--update", folder);

    Files.delete(reference);
    Invocation.succeeding("init", "-o", folder.resolve("new.yaml"));
    Invocation.succeeding("schema", "--update", folder);
    Invocation.succeeding("schema", "--update", folder);
    edit(reference);
    assertRefused(reference + CHANGED, "schema", "--update", folder);
  }

  @Test
  void initReplacesNothing() throws IOException {
    Path dangling =
        Files.createSymbolicLink(folder.resolve("link.yaml"), folder.resolve("absent.yaml"));
    assertRefused(experiment + ": already exists", "init", "-o", experiment);
    assertRefused(dangling + ": already exists", "init", "-o", dangling);

    Path schema = Files.writeString(folder.resolve("experiment.schema.json"), "mine");
    Invocation.succeeding("init", "-o", folder.resolve("new.yaml"));
    assertThat(schema).hasContent("mine");
  }
}
