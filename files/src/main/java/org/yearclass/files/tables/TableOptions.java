package org.yearclass.files.tables;

import org.jspecify.annotations.Nullable;

/** How to read a table where the file itself leaves a doubt. Null means: work it out. */
public record TableOptions(
    @Nullable String sheet,
    @Nullable Decimal decimal,
    @Nullable Delimiter delimiter,
    @Nullable String encoding,
    @Nullable Integer headerLine) {

  /** Works everything out from the file. */
  public static final TableOptions DETECT = new TableOptions(null, null, null, null, null);

  /** The mark before a number's decimals. */
  public enum Decimal {
    POINT,
    COMMA
  }

  /** What separates the cells of a line. */
  public enum Delimiter {
    TAB('\t'),
    SEMICOLON(';'),
    PIPE('|'),
    COMMA(','),
    SPACE(' ');

    private final char character;

    Delimiter(char character) {
      this.character = character;
    }

    char character() {
      return character;
    }
  }

  /** Tells how to give a setting, in a file and on the command line. */
  static String howToSet(String key, String value) {
    return "give {table: FILE, "
        + key
        + ": "
        + value
        + "}, or --"
        + key.replace('_', '-')
        + " "
        + value
        + " to calc";
  }
}
