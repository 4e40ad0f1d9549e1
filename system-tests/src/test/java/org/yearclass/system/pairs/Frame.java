package org.yearclass.system.pairs;

/**
 * The bookkeeping of a study, on which no result may depend.
 *
 * @param inOtherUnits whether it is in pounds, centimetres and thousands of fish
 * @param laterYears what is added to the number of every year
 * @param moreAges what is added to the age of the plus group
 * @param isReversed whether fleets, surveys, stocks, limits and draws are listed backwards
 */
record Frame(boolean inOtherUnits, int laterYears, int moreAges, boolean isReversed) {
  static final Frame PLAIN = new Frame(false, 0, 0, false);

  double biomass() {
    return inOtherUnits ? 2.2046226218487757 : 1;
  }

  double numbers() {
    return inOtherUnits ? 0.001 : 1;
  }

  double length() {
    return inOtherUnits ? 0.1 : 1;
  }

  /** What a variable is multiplied by in this frame. */
  double factorOf(String variable) {
    return switch (variable) {
      case "f" -> 1;
      case "recruits" -> numbers();
      default -> biomass();
    };
  }
}
