package org.yearclass.files.pages;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;

/** A table for a {@link Page}, which readers can sort and download. */
public final class PageTable {
  private final ObjectNode json;
  private final ArrayNode rows;
  private final int width;

  /** A cell that shows a text, but is sorted and saved as a number. */
  public record Worded(double value, String text) {}

  /** Headers should give the units. */
  public PageTable(String caption, List<String> headers) {
    json = PageJson.object().put("caption", caption);
    ArrayNode columns = json.putArray("columns");
    headers.forEach(header -> columns.addObject().put("label", header));
    rows = json.putArray("rows");
    width = headers.size();
  }

  /** Adds a row. Numbers are shown to about four digits, NaN as NA, and the rest as text. */
  public PageTable row(Object... cells) {
    if (cells.length != width) {
      throw new IllegalArgumentException(cells.length + " cells for " + width + " columns");
    }
    ArrayNode row = rows.addArray();
    for (Object cell : cells) {
      if (cell instanceof Number number) {
        row.add(PageJson.exact(number.doubleValue()));
      } else if (cell instanceof Worded worded) {
        row.addObject().put("text", worded.text()).set("shows", PageJson.exact(worded.value()));
      } else {
        row.add(cell.toString());
      }
    }
    return this;
  }

  JsonNode toJson() {
    return json;
  }
}
