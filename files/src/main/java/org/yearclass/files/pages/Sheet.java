package org.yearclass.files.pages;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * The opening of a {@link Page}, which prints on two pages of A4 or Letter and needs no script. If
 * there is too much, the longest lists lose their last items, and then the longest texts their
 * ends, those of an answer last. The sheet says so, and on screen what was left out can be
 * unfolded. A sheet that could fit only by losing its sense runs on.
 *
 * <p>Sizes are in pixels, and are those of the print rules in sheet.css.
 */
public final class Sheet {
  private static final int PAGES = 2;

  /** Letter within its margins, less room for a table's headings to be repeated. */
  private static final int PAGE_HEIGHT = 925;

  /** A4 within its margins. */
  static final int PAGE_WIDTH = 686;

  /** How some lines are set. */
  public enum Look {
    PLAIN,
    QUIET,
    POINT,
    ANSWER
  }

  /**
   * A text in a table.
   *
   * @param aside in small print under it
   * @param look its classes in page.css, such as "pass"
   */
  public record Cell(String text, String aside, String look) {
    public Cell(String text) {
      this(text, "", "");
    }
  }

  /**
   * A table's column, with its share of the width that the longest words leave over. It may have no
   * heading.
   */
  public record Column(String heading, String aside, double share) {}

  /**
   * How far a list may be cut.
   *
   * @param fewest the items that stay, unless only the answer is left to cut
   * @param noun what an item is, such as "procedure"
   * @param beyond how many more there are than were given
   */
  public record Cut(int fewest, String noun, long beyond) {
    /** No item is left out. */
    public static final Cut NONE = new Cut(Integer.MAX_VALUE, "", 0);
  }

  private final List<SheetPart> parts = new ArrayList<>();
  private String heading = "";

  /** Heads what is added next. A heading with nothing under it is dropped. */
  public Sheet heading(String text) {
    heading = text;
    return this;
  }

  /** Adds paragraphs, of which the weightiest should be first. */
  public Sheet lines(Look look, List<String> lines, Cut cut) {
    List<List<Cell>> rows =
        lines.stream()
            .filter(line -> !line.isEmpty())
            .map(line -> List.of(new Cell(line)))
            .toList();
    return add(new SheetPart(heading, look, List.of(), rows, cut));
  }

  /** Adds a table of names and what they mean, which may run over to the next page. */
  public Sheet terms(List<Column> columns, List<List<Cell>> rows, Cut cut) {
    return add(new SheetPart(heading, Look.PLAIN, columns, rows, cut));
  }

  /** Adds a table of names and figures, which is kept on one page unless room is short. */
  public Sheet figures(List<Column> columns, List<List<Cell>> rows, Cut cut) {
    return add(new SheetPart(heading, Look.ANSWER, columns, rows, cut));
  }

  private Sheet add(SheetPart part) {
    if (!part.isEmpty()) {
      parts.add(part);
      heading = "";
    }
    return this;
  }

  /** What fits under a page's title. */
  String html(String title) {
    int top = 24 * TextSize.lines(title, 20 * TextSize.BOLD, PAGE_WIDTH);
    shrink(top, SheetPart::canDrop, SheetPart::drop);
    shrink(top, SheetPart::isKeptTogether, SheetPart::letRunOver);
    shrink(top, part -> !part.isAnswer() && part.canClip(), SheetPart::clip);
    shrink(top, part -> !part.isAnswer() && part.canDropMore(), SheetPart::drop);
    shrink(top, SheetPart::canClip, SheetPart::clip);
    if (pages(top) > PAGES) {
      parts.forEach(SheetPart::restore);
    }
    return parts.stream()
        .map(SheetPart::html)
        .collect(Collectors.joining("", "<section id=\"brief\">\n", "</section>\n"));
  }

  /** Takes a step on the tallest part that allows it, until the sheet fits or none does. */
  private void shrink(int top, Predicate<SheetPart> able, Consumer<SheetPart> step) {
    while (pages(top) > PAGES && parts.stream().anyMatch(able)) {
      parts.stream()
          .filter(able)
          .max(Comparator.comparingInt(part -> part.heights().stream().mapToInt(at -> at).sum()))
          .ifPresent(step);
    }
  }

  private int pages(int top) {
    int pages = 1;
    int used = top;
    for (SheetPart part : parts) {
      for (int height : part.heights()) {
        if (used + height > PAGE_HEIGHT) {
          pages += 1 + height / PAGE_HEIGHT;
          used = 0;
        }
        used += height;
      }
    }
    return pages;
  }
}
