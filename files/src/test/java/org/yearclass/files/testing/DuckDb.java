package org.yearclass.files.testing;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;

/** Reads result files with DuckDB, which shares no code with the writers. */
public final class DuckDb {
  private DuckDb() {}

  /** The rows of a query, in which each {@code %s} stands for the next file. */
  public static List<List<Object>> query(String sql, Path... files) {
    Object[] quoted =
        Stream.of(files).map(f -> "'" + f.toString().replace("'", "''") + "'").toArray();
    Properties offline = new Properties();
    offline.setProperty("autoinstall_known_extensions", "false");
    try (Connection connection = DriverManager.getConnection("jdbc:duckdb:", offline);
        Statement statement = connection.createStatement();
        ResultSet result = statement.executeQuery(sql.formatted(quoted))) {
      List<List<Object>> rows = new ArrayList<>();
      while (result.next()) {
        List<Object> row = new ArrayList<>();
        for (int column = 1; column <= result.getMetaData().getColumnCount(); column++) {
          row.add(result.getObject(column));
        }
        rows.add(row);
      }
      return rows;
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }
}
