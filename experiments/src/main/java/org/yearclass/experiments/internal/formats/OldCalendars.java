package org.yearclass.experiments.internal.formats;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.regex.Pattern;

/** The years of the metrics, for a manifest of format 1, which has them only in its experiment. */
public final class OldCalendars {
  private static final Pattern CHANGES_YEARS =
      Pattern.compile("\"(years|first_year|metrics|metrics\\.periods?(\\.[^\"]*)?)\":");

  private OldCalendars() {}

  /** Gives the manifest back, with the calendars and the metrics' periods if it lacked them. */
  public static ObjectNode addedTo(ObjectNode manifest) {
    if (!manifest.path("calendars").isEmpty()) {
      return manifest;
    }
    JsonNode experiment = manifest.path("experiment");
    int first = manifest.path("first_year").asInt();
    int last = first + manifest.path("years").asInt() - 1;
    ObjectNode calendar = manifest.putArray("calendars").addObject();
    calendar.putObject("years").put("from", first).put("to", last);
    fill(calendar.putObject("period"), experiment.at("/metrics/period"), first, last);
    ObjectNode named = calendar.putObject("periods");
    for (var period : experiment.at("/metrics/periods").properties()) {
      String name = period.getKey();
      fill(named.putObject(name), period.getValue(), first, last);
      for (JsonNode metric : manifest.path("metrics")) {
        if (metric instanceof ObjectNode entry
            && entry.path("name").asText().endsWith("_" + name)
            && entry.path("label").asText().contains(" (" + name + ")")) {
          entry.put("period", name);
        }
      }
    }
    String changes =
        "" + experiment.path("scenarios") + experiment.path("sweep") + experiment.path("sample");
    calendar.put("may_differ", CHANGES_YEARS.matcher(changes).find());
    return manifest;
  }

  private static void fill(ObjectNode span, JsonNode written, int first, int last) {
    span.put("from", written.path("from").asInt(first)).put("to", written.path("to").asInt(last));
  }
}
