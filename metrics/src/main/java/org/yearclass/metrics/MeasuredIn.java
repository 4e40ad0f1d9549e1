package org.yearclass.metrics;

/** What a result is measured in. */
public enum MeasuredIn {
  WEIGHT(""),
  SPAWNERS(""),
  OUTPUT("eggs or weight"),
  FISH("fish"),
  RATE("per year"),
  RATIO("ratio"),
  SHARE("share"),
  SHARE_OF_YEARS("share of years"),
  PROBABILITY("probability"),
  YEARS("years"),
  AGES("ages"),
  COUNT("count"),
  INDEX("index"),
  CODE("code"),
  NONE("");

  private final String text;

  MeasuredIn(String text) {
    this.text = text;
  }

  /**
   * Its name, given that of the stock's unit of weight, that of its SSB, and whether its numbers
   * are thousands.
   */
  public String text(String weight, String ssb, boolean inThousands) {
    if (this == FISH && inThousands) {
      return "thousands of fish";
    }
    return this == WEIGHT ? weight : this == SPAWNERS ? ssb : text;
  }
}
