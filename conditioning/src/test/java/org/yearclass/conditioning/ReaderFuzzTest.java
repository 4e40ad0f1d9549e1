package org.yearclass.conditioning;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.yearclass.conditioning.inputs.Inputs;
import org.yearclass.conditioning.results.AssessedStock;
import org.yearclass.conditioning.results.AssessmentResults;
import org.yearclass.conditioning.setup.Setup;
import org.yearclass.files.binding.Components;
import org.yearclass.files.input.InputException;

/** Damaged files are read, or refused with their name; nothing else may happen. */
@Timeout(600)
class ReaderFuzzTest {
  private static final List<String> WORDS =
      List.of(
          "0",
          "1",
          "2",
          "-1",
          "0.5",
          "7",
          "1e9",
          "1e-300",
          "1e999",
          "-23456",
          "NA",
          "x",
          "#",
          ",",
          "",
          "\n",
          "\u0000",
          "2147483648");

  private final SplittableRandom random = new SplittableRandom(3);
  private @TempDir Path folder;
  private int accepted;
  private int refused;

  private String damaged(String text) {
    List<String> lines = new ArrayList<>(text.lines().toList());
    int at = random.nextInt(lines.size());
    switch (random.nextInt(8)) {
      case 0 -> lines.remove(at);
      case 1 -> lines.add(at, lines.get(at));
      case 2 -> Collections.swap(lines, at, random.nextInt(lines.size()));
      case 3 -> {
        return text.substring(0, random.nextInt(text.length()));
      }
      default -> {
        String[] words = lines.get(at).split("(?<=[ ,])|(?=[ ,])", -1);
        words[random.nextInt(words.length)] = WORDS.get(random.nextInt(WORDS.size()));
        lines.set(at, String.join("", words));
      }
    }
    return String.join("\n", lines);
  }

  /** Reads an input, and takes some of those that are accepted all the way to their files. */
  private void attempt(Path input, int fitEvery) throws IOException {
    try {
      Setup setup = Inputs.read(input, Components.builtIn());
      assertThat(setup.describe()).contains("parameters");
      if (accepted++ % fitEvery == 0) {
        Path results = Files.createTempDirectory(folder, "results");
        AssessmentResults.write(AssessedStock.of(setup, setup.rule(), 1, 0), results);
      }
    } catch (InputException e) {
      assertThat(e.getMessage()).containsAnyOf(folder.toString(), "cannot produce these data");
      refused++;
    }
  }

  private void assertBothOutcomes() {
    assertThat(accepted).isGreaterThan(10);
    assertThat(refused).isGreaterThan(100);
  }

  @Tag("slow")
  @Test
  void aDamagedAsapFileIsReadOrRefused() throws IOException {
    String text = new TwoFleetAsapFile().text();
    for (int i = 0; i < 500; i++) {
      attempt(Files.writeString(folder.resolve("stock.dat"), damaged(text)), 40);
    }
    assertBothOutcomes();
  }

  @Tag("slow")
  @Test
  void aDamagedLowestoftFolderIsReadOrRefused() throws IOException {
    for (int i = 0; i < 400; i++) {
      Map<String, String> files = SmallLowestoftFolder.files();
      files.compute(
          List.copyOf(files.keySet()).get(random.nextInt(files.size())),
          (name, text) -> damaged(Objects.requireNonNull(text)));
      attempt(
          SmallLowestoftFolder.write(folder.resolve("stock"), files, name -> name + ".dat"), 15);
    }
    assertBothOutcomes();
  }

  @Tag("slow")
  @Test
  void aDamagedAssessmentFileIsReadOrRefused() throws IOException {
    List<String> names = List.of("a.yaml", "years.csv", "ages.csv");
    List<String> texts =
        List.of(AssessmentFileTest.SMALL, AssessmentFileTest.YEARS, AssessmentFileTest.AGES);
    for (int i = 0; i < 400; i++) {
      for (int file = 0; file < names.size(); file++) {
        Files.writeString(
            folder.resolve(names.get(file)),
            file == i % names.size() ? damaged(texts.get(file)) : texts.get(file));
      }
      attempt(folder.resolve("a.yaml"), 15);
    }
    assertBothOutcomes();
  }
}
