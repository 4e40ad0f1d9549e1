package org.yearclass.files.binding;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yearclass.core.RandomStreams;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.documents.Node;
import org.yearclass.files.input.InputException;
import org.yearclass.files.input.Origin;
import org.yearclass.files.input.Problems;
import org.yearclass.files.tables.Table;
import org.yearclass.files.tables.TableOptions;
import org.yearclass.files.tables.Tables;
import org.yearclass.files.testing.Samples;

/** Damages good files at random. Each must be read, or refused with a message that names it. */
class FuzzTest {
  private static final Origin ORIGIN = new Origin("fuzzed", Path.of("no-such-folder"), 0);
  private static final List<String> PIECES =
      List.of(
          "\n",
          "\r",
          "\t",
          " ",
          ",",
          ";",
          ":",
          ": ",
          "- ",
          "\"",
          "'",
          "[",
          "]",
          "{",
          "}",
          "[]",
          "{}",
          "#",
          "&a ",
          "*a",
          "<<: ",
          "!",
          "!!int ",
          "? ",
          "|",
          ">",
          "%",
          "---\n",
          "\\",
          "\\U",
          "\\x",
          "~",
          ".",
          "-",
          "+",
          "0",
          "9999999999",
          "1e308",
          "1e-320",
          "e",
          "NA",
          "age",
          "year",
          "null",
          ".nan",
          "type",
          "table",
          "x.csv",
          "\0",
          "\u00e9",
          "\u2212",
          "\ud83d\udc1f");

  private static byte[] damaged(byte[] original, Random random) {
    byte[] bytes = original;
    for (int edits = 1 + random.nextInt(3); edits > 0 && bytes.length > 0; edits--) {
      int at = random.nextInt(bytes.length);
      int cut = Math.min(bytes.length - at, new int[] {0, 0, 1, 1, 3, 12, 500}[random.nextInt(7)]);
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      out.write(bytes, 0, at);
      switch (random.nextInt(6)) {
        case 0 -> out.write(random.nextInt(256));
        case 1 -> out.write(bytes, at / 2, at - at / 2);
        case 2 -> {}
        default ->
            out.writeBytes(
                PIECES.get(random.nextInt(PIECES.size())).getBytes(StandardCharsets.UTF_8));
      }
      out.write(bytes, at + cut, bytes.length - at - cut);
      bytes = out.toByteArray();
    }
    return bytes;
  }

  private static void fuzz(byte[] original, int tries, Consumer<byte[]> reader) {
    reader.accept(original);
    Random random = new Random(1);
    int refused = 0;
    for (int i = 0; i < tries; i++) {
      byte[] bytes = damaged(original, random);
      try {
        reader.accept(bytes);
      } catch (InputException e) {
        refused++;
        assertThat(e.problems())
            .allMatch(problem -> problem.startsWith("fuzzed") && !problem.contains("Exception"));
      } catch (RuntimeException e) {
        throw new AssertionError("crashed on:\n" + new String(bytes, StandardCharsets.UTF_8), e);
      }
    }
    assertThat(refused).isPositive();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aDamagedDocumentIsReadOrRefused(boolean json) {
    String yaml =
        """
        ages: &a {first: 3, last: 5}
        units: {weight: lb}
        weight: [0.5, {distribution: lognormal, mean: 1, cv: 0.2, max: 3}, 2]
        maturity:
          1990: [0, 0.5, 1]
          2000: {distribution: beta, mean: 0.5, sd: 0.1}
        effort: [{distribution: triangular, min: 0, mode: 1, max: 2}, 1e3]
        curve: {<<: {type: ramp}, start: 1, end: 2}
        seed: 12
        name: "a b"
        climate: {year: [1, 2], ice: [3, null]}
        uncertainty: {parameters: [weight.0, curve.end], covariance: [[0.01], [0.001, 0.002]]}
        """;
    String text = json ? Samples.yaml(yaml).toPrettyJson() : yaml;
    Origin origin = new Origin(json ? "fuzzed.json" : "fuzzed", ORIGIN.folder(), 0);
    fuzz(
        text.getBytes(StandardCharsets.UTF_8),
        1000,
        bytes -> {
          Node node = Documents.read(bytes, origin);
          Template<Samples.Fish> template =
              Samples.binder().under("stock").jointTemplate(node, Samples.Fish.class);
          Node resolved = Documents.parse(template.resolved().toJson(), "resolved.json");
          assertThat(
                  Samples.binder()
                      .under("stock")
                      .jointTemplate(resolved, Samples.Fish.class)
                      .nominal())
              .isEqualTo(template.nominal());
          template.draw(1, new RandomStreams(1, 1, 1));
        });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Title\n\nyear,age3,age4,5+\n1990,0.5,\"1,200\",NA\n1991,1,2,3\nSource: x\n",
        "year;age;value\n1990;3;0,5\n1990;4;1 200\n",
        "\"1990\" \"1991\"\n\"3\" 0.5 1\n\"4\" 2 3\n"
      })
  void aDamagedTableIsReadOrRefused(String text) {
    fuzz(text.getBytes(StandardCharsets.UTF_8), 1000, FuzzTest::readTable);
  }

  @Test
  void aDamagedWorkbookIsReadOrRefused() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(out, "test", "1.0")) {
      Worksheet sheet = workbook.newWorksheet("Data");
      sheet.value(0, 0, "year");
      sheet.value(0, 1, 3);
      sheet.value(1, 0, 1990);
      sheet.value(1, 1, 0.5);
    }
    fuzz(out.toByteArray(), 100, FuzzTest::readTable);
  }

  private static void readTable(byte[] bytes) {
    Table table = Tables.read(bytes, ORIGIN, TableOptions.DETECT);
    TableNodes nodes = new TableNodes(table, Scope.NONE);
    Problems ignored = new Problems();
    List<Supplier<Object>> views =
        List.of(
            table::toNumberTable,
            table::toNode,
            table::hasPlusGroup,
            nodes::column,
            nodes::byAge,
            nodes::byYear,
            nodes::byYearAndAge);
    views.forEach(ignored::attempt);
    assertThat(table.byYearAndAge(null).years()).isSorted();
  }
}
