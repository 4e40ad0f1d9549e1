package org.yearclass.experiments.internal.wording;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * The years that a run's scenarios simulate, and those that their metrics cover. A manifest lists
 * each such calendar once. All but the first name their scenarios.
 */
public final class Periods {
  /** The key of the list in a manifest. */
  public static final String KEY = "calendars";

  private static final int MOST_TOLD = 3;

  private final List<JsonNode> calendars;
  private final Map<String, JsonNode> others = new HashMap<>();

  public Periods(JsonNode manifest) {
    calendars = manifest.path(KEY).valueStream().toList();
    calendars.forEach(
        each -> each.path("scenarios").forEach(name -> others.put(name.asText(), each)));
  }

  /** The years of a period in a scenario. The main period's name is empty. */
  public Years of(String period, String scenario) {
    return covered(calendarOf(scenario), period);
  }

  /** All the years of a scenario. */
  public Years simulated(String scenario) {
    return years(calendarOf(scenario).path("years"));
  }

  /** Whether the scenarios differ in any of their years. */
  public boolean differ() {
    return calendars.size() > 1;
  }

  /** The names of the periods, the main one first. */
  public List<String> names() {
    List<String> names = new ArrayList<>(List.of(""));
    calendars.get(0).path("periods").fieldNames().forEachRemaining(names::add);
    return names;
  }

  /** "from 2034 to 2045" for all the scenarios, with whatever other years some of them have. */
  public String during(String period) {
    return during(calendars, each -> covered(each, period));
  }

  /** The same for some of them. */
  public String during(String period, Collection<String> scenarios) {
    return during(scenarios.stream().map(this::calendarOf).toList(), each -> covered(each, period));
  }

  /** The same of the years that all the scenarios simulate. */
  public String simulated() {
    return during(calendars, each -> years(each.path("years")));
  }

  private static String during(List<JsonNode> calendars, Function<JsonNode, Years> part) {
    List<Years> all = calendars.stream().map(part).distinct().toList();
    String first = all.get(0).during();
    if (calendars.get(0).path("may_differ").asBoolean()) {
      return first + " (unless a scenario sets other years)";
    }
    if (all.size() > MOST_TOLD) {
      return first + " (or other years, by scenario)";
    }
    return all.size() == 1
        ? first
        : "%s (or %s, by scenario)"
            .formatted(first, String.join(" or ", all.stream().skip(1).map(Years::text).toList()));
  }

  private JsonNode calendarOf(String scenario) {
    return others.getOrDefault(scenario, calendars.get(0));
  }

  private static Years covered(JsonNode calendar, String period) {
    return years(
        period.isEmpty() ? calendar.path("period") : calendar.path("periods").path(period));
  }

  private static Years years(JsonNode span) {
    return new Years(span.path("from").asInt(), span.path("to").asInt());
  }
}
