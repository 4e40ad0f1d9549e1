package org.yearclass.files.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yearclass.files.pages.Sheet.Cell;
import org.yearclass.files.pages.Sheet.Column;
import org.yearclass.files.pages.Sheet.Cut;
import org.yearclass.files.pages.Sheet.Look;
import org.yearclass.files.testing.Browser;

class SheetTest {
  private static final List<Column> COLUMNS =
      List.of(new Column("Name", "", 1), new Column("A \"<b>\" heading", "in kg", 4));

  private static List<List<Cell>> rows(int count, String text) {
    return IntStream.range(0, count)
        .mapToObj(at -> List.of(new Cell("item_" + at), new Cell(text, "aside", "pass")))
        .toList();
  }

  private static Sheet crowded(String word) {
    return new Sheet()
        .heading("Answer")
        .lines(Look.ANSWER, Collections.nCopies(8, word.repeat(150)), Cut.NONE)
        .heading("Terms")
        .terms(COLUMNS, rows(40, word.repeat(30)), new Cut(3, "term", 0))
        .heading("Figures")
        .figures(COLUMNS, rows(30, "12%"), new Cut(5, "row", 1000))
        .lines(Look.POINT, Collections.nCopies(20, word.repeat(40)), new Cut(2, "point", 0));
  }

  @Test
  void whatFitsIsWholeAndAnEmptyHeadingIsDropped() {
    String html =
        new Sheet()
            .heading("Nothing")
            .lines(Look.PLAIN, List.of(""), Cut.NONE)
            .heading("Terms")
            .terms(COLUMNS, rows(20, "a < b"), new Cut(3, "term", 0))
            .html("Title");

    assertThat(html)
        .contains("item_19", "a &lt; b", "data-label=\"A &quot;&lt;b&gt;&quot; heading: in kg\"")
        .doesNotContain("Nothing", "leaves out", "<b>");
  }

  @Test
  void whatDoesNotFitIsCountedAndFoldedAway() {
    String html = new Sheet().terms(COLUMNS, rows(60, "a"), new Cut(3, "term", 0)).html("Title");
    String printed = html.substring(0, html.indexOf("<details>"));
    long shown = printed.lines().filter(line -> line.contains("item_")).count();

    assertThat(shown).isBetween(40L, 59L);
    assertThat(html.substring(printed.length()))
        .contains("leaves out " + (60 - shown) + " more terms", "item_" + shown, "item_59");
  }

  @Test
  void theAnswerIsCutLastAndNothingIsCutInVain() {
    String sentence = "whitefish ".repeat(50) + "fail.";
    IntFunction<String> withPoints =
        count ->
            new Sheet()
                .lines(Look.ANSWER, Collections.nCopies(12, sentence), Cut.NONE)
                .lines(Look.POINT, Collections.nCopies(count, "lake trout ".repeat(40)), Cut.NONE)
                .html("Title");

    assertThat(withPoints.apply(16)).contains(" …").doesNotContain("whitefish …");
    assertThat(withPoints.apply(60)).contains("fail.").doesNotContain("…");
  }

  @Test
  @Tag("slow")
  void aCrowdedSheetPrintsOnTwoPages(@TempDir Path folder) {
    try (Browser browser = new Browser()) {
      for (String word : List.of("whitefish ", "WMW_0123%", "Größe für ")) {
        Path file = folder.resolve("sheet.html");
        new Page(word.repeat(12)).opening(crowded(word)).write(file);
        browser.open(file);
        assertThat(browser.printedPages()).as(word).containsExactly(2L, 2L);
      }
    }
  }
}
