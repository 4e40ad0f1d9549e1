package org.yearclass.files.output;

/** The name and type of a column of a result table. */
public record Column(String name, Type type) {
  /** What a column holds. Any cell may also be missing. */
  public enum Type {
    TEXT,
    INTEGER,
    NUMBER,
    FLAG
  }

  public static Column text(String name) {
    return new Column(name, Type.TEXT);
  }

  public static Column integer(String name) {
    return new Column(name, Type.INTEGER);
  }

  public static Column number(String name) {
    return new Column(name, Type.NUMBER);
  }

  public static Column flag(String name) {
    return new Column(name, Type.FLAG);
  }
}
