package org.yearclass.files.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFilesTest {
  private static final String MARK = Character.toString(0xFEFF);
  private static final Origin ORIGIN = Origin.of(Path.of("f.csv"));

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "windows-1252, false"
  })
  void aShortFileAsExcelOrAnEditorSavesItGivesItsTextWholeAndByLine(String encoding, boolean marked)
      throws IOException {
    for (String site :
        List.of(
            "Erie", "Rivi\u00e8re", "Gasp\u00e9", "\u00de\u00f3r\u00f0ar", "5\u20139 \u00b0C")) {
      byte[] bytes = ((marked ? MARK : "") + "n,site\r\n1," + site).getBytes(encoding);
      Path file = Files.write(folder.resolve("f.csv"), bytes);
      List<String> lines = new ArrayList<>();
      TextLines.read(file, (number, line) -> lines.add(line));

      assertThat(TextFiles.read(file)).isEqualTo("n,site\n1," + site);
      assertThat(lines).containsExactly("n,site", "1," + site);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1251, \u0420\u044f\u043f\u0443\u0448\u043a\u0430",
    "x-MacRoman, Rivi\u00e8re",
    "UTF-16LE, Erie",
    "X-UTF-32LE-BOM, Erie"
  })
  void textInAnotherEncodingIsRefusedAndNotGarbled(String encoding, String text)
      throws IOException {
    byte[] bytes = text.getBytes(encoding);

    assertThatThrownBy(() -> TextFiles.decode(bytes, null, ORIGIN))
        .hasMessageContaining("save it again as UTF-8");
  }

  @Test
  void unicodeWithWindowsTextPastedIntoItIsRefused() {
    byte[] bytes = "Rivi\u00c3\u00a8re, Gasp\u00e9\n".getBytes(StandardCharsets.ISO_8859_1);

    assertThatThrownBy(() -> TextFiles.decode(bytes, null, ORIGIN))
        .hasMessageContaining("neither UTF-8 nor Western Windows text");
  }

  @Test
  void aNamedEncodingIsUsedUnlessAByteOrderMarkSaysOtherwise() throws IOException {
    String text = "\u0420\u044f\u043f\u0443\u0448\u043a\u0430";

    assertThat(TextFiles.decode(text.getBytes("windows-1251"), "windows-1251", ORIGIN))
        .isEqualTo(text);
    assertThat(
            TextFiles.decode(
                (MARK + text).getBytes(StandardCharsets.UTF_8), "windows-1251", ORIGIN))
        .isEqualTo(text);
  }

  @Test
  void everyLineEndingBecomesOneAndTheEndMarkOfDosGoes() {
    byte[] bytes = "a\r\nb\r\r\nc\r\rd\n\u001a".getBytes(StandardCharsets.UTF_8);

    assertThat(TextFiles.decode(bytes, null, ORIGIN)).isEqualTo("a\nb\nc\n\nd\n");
  }
}
