package org.yearclass.files.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.tables.Tables;
import org.yearclass.files.testing.Samples;

/** Files past each limit are refused by name, in a JVM with a small heap. */
class InputLimitsTest {
  @TempDir Path folder;

  /** Reads each file that it is given, and prints why it was refused. */
  static final class Reader {
    private Reader() {}

    public static void main(String[] files) {
      for (String file : files) {
        Runnable read =
            file.matches(".*(yaml|json)")
                ? () -> Documents.read(Path.of(file))
                : () -> Tables.read(Path.of(file));
        System.out.println(Samples.problems(read).get(0));
      }
    }
  }

  @Tag("slow")
  @Test
  void oversizedInputsAreRefusedInASmallHeap() throws IOException, InterruptedException {
    Map<Path, String> expected = new LinkedHashMap<>();
    try (RandomAccessFile file = new RandomAccessFile(folder.resolve("huge.yaml").toFile(), "rw")) {
      file.setLength(InputLimits.FILE_BYTES + 1);
      expected.put(folder.resolve("huge.yaml"), "larger than the limit of 16 MB");
    }
    StringBuilder aliases = new StringBuilder("a0: &a0 [1, 1, 1, 1, 1, 1, 1, 1]\n");
    StringBuilder nested = new StringBuilder("a0: &a0 [1]\n");
    for (int i = 1; i < 50; i++) {
      aliases.append("a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ", ").repeat(8) + "]\n");
      nested.append("a" + i + ": &a" + i + " [*a" + (i - 1) + "]\n");
    }
    expected.put(write("doubling.yaml", aliases.toString()), "values, with aliases written out");
    expected.put(write("nested-aliases.yaml", nested.toString()), "nested deeper than the limit");
    expected.put(
        write("aliases.yaml", "- &a 1\n" + "- *a\n".repeat(10_001)), "limit of 10000 aliases");
    expected.put(write("deep.yaml", "[".repeat(500_000)), "nested deeper than the limit");
    expected.put(write("deep.json", "[".repeat(500_000)), "nested deeper than the limit");
    expected.put(
        write("line.yaml", "a: " + "x".repeat(16_000_000)), "a line longer than the limit");
    expected.put(
        write(
            "keys.json",
            IntStream.range(0, 260_000)
                .mapToObj(i -> "\"" + i + "\":1")
                .collect(Collectors.joining(",\n", "{", "}"))),
        "limit of 250000 values");
    expected.put(
        write("rows.csv", "age,weight\n" + "1,2\n".repeat(4_000_000)), "limit of 100000 rows");
    expected.put(write("cells.csv", "1,2,3,4,5,6,7,8\n".repeat(1_000_000)), "500000 cells");
    expected.put(write("columns.csv", "1,".repeat(8_000_000)), "limit of 2000 columns");
    expected.put(swollenWorkbook(), "unpacks to more than the limit");

    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of(
            "-Xmx128m",
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            Reader.class.getName()));
    expected.keySet().forEach(file -> command.add(file.toString()));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    expected.forEach(
        (file, cause) ->
            assertThat(output.lines())
                .anyMatch(line -> line.startsWith(file.toString()) && line.contains(cause), cause));
  }

  private Path write(String name, String text) {
    return Samples.write(folder, name, text);
  }

  private Path swollenWorkbook() throws IOException {
    Path file = folder.resolve("swollen.xlsx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.setLevel(1);
      zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
      for (int megabytes = 0; megabytes <= InputLimits.WORKBOOK_BYTES >> 20; megabytes++) {
        zip.write(new byte[1 << 20]);
      }
    }
    return file;
  }
}
