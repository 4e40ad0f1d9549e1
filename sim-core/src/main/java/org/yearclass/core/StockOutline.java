package org.yearclass.core;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.baranov.Bycatch;

/**
 * What a procedure may know of a stock without seeing the truth. It is immutable. Later releases
 * may tell more, so one is made by its {@link #builder}, in which every addition has a default.
 */
public final class StockOutline {
  /** A copy that nothing else can reach. */
  private final Builder values;

  private StockOutline(Builder values) {
    this.values = values;
  }

  /** Begins the outline of a stock with these ages and this belief about M. */
  public static Builder builder(Ages ages, ByAge naturalMortality) {
    return new Builder(ages, naturalMortality);
  }

  /** Begins an outline that is the same but for what is then set. */
  public Builder toBuilder() {
    return values.copy();
  }

  /** The ages. */
  public Ages ages() {
    return values.ages;
  }

  /** The units of weights and lengths. */
  public Units units() {
    return values.units;
  }

  /** The fish that a number of 1 stands for: 1,000 where the stock is counted in thousands. */
  public double fishPerNumber() {
    return values.fishPerNumber;
  }

  /**
   * Whether the procedure's limits are numbers of fish, in place of weights. Only its rules and
   * constraints are told so.
   */
  public boolean limitsInFish() {
    return values.limitsInFish;
  }

  /** The calendar year of the first limit. */
  public int firstYear() {
    return values.firstYear;
  }

  /** The number of years simulated. */
  public int years() {
    return values.years;
  }

  /** The years of data before the first year. */
  public int historyYears() {
    return values.historyYears;
  }

  /** The fraction of the year that passes before spawning. */
  public double spawningTime() {
    return values.spawningTime;
  }

  /** The share of mature biomass that counts as SSB. */
  public double femaleFraction() {
    return values.femaleFraction;
  }

  /** The years from spawning to recruitment. */
  public int recruitmentLag() {
    return values.recruitmentLag;
  }

  /** The agency's belief about M, per year: the stock's nominal value. */
  public ByAge naturalMortality() {
    return values.naturalMortality;
  }

  /**
   * The one M that stands for the fishable stock: that of the oldest age, where any males count by
   * their share of the fishable biomass.
   */
  public double adultMortality() {
    return Double.isNaN(values.adultMortality)
        ? naturalMortality().values(ages())[ages().count() - 1]
        : values.adultMortality;
  }

  /** Whether mean lengths at age are known. */
  public boolean hasLengths() {
    return values.hasLengths;
  }

  /** The fraction of the year at which fish have those lengths: 0.5 if they grow within it. */
  public double lengthTime() {
    return values.lengthTime;
  }

  /** Whether fish follow a growth curve beyond the last age, which then ends no table of sizes. */
  public boolean hasGrowthCurve() {
    return values.hasGrowthCurve;
  }

  /** The nominal asymptotic length on that curve, of the females; NaN without one. */
  public double asymptoticLength() {
    return values.asymptoticLength;
  }

  /** Its growth coefficient k, per year; NaN without one. */
  public double growthCoefficient() {
    return values.growthCoefficient;
  }

  /** The shortest fish that count in the index of mean length; NaN if there is no such index. */
  public double meanLengthAbove() {
    return values.meanLengthAbove;
  }

  /** The fleets, in the order of every array by fleet. */
  public List<Fleet> fleets() {
    return values.fleets;
  }

  /** The surveys, in the order of every array by survey. */
  public List<Survey> surveys() {
    return values.surveys;
  }

  /** The ages over which f is a mean; null where f is the highest over ages. */
  public @Nullable AgeRange meanFishingAges() {
    return values.meanFishingAges;
  }

  /** 2 where the true stock keeps females and males apart, and else 1. */
  public int sexes() {
    return values.sexes;
  }

  /** The bins of the length compositions; null if no lengths are sampled. */
  public @Nullable LengthBins lengthBins() {
    return values.lengthBins;
  }

  /** The same with the fish of its plus group told apart up to an age, if they are not yet. */
  public StockOutline followedTo(int age) {
    return age <= ages().last()
        ? this
        : toBuilder().ages(new Ages(ages().first(), age, ages().statedLast())).build();
  }

  /** A new array of the fleets' shares, with NaN for a fleet that takes no limit. */
  public double[] shares() {
    double[] shares = new double[fleets().size()];
    for (int fleet = 0; fleet < shares.length; fleet++) {
      shares[fleet] = fleets().get(fleet).managed() ? fleets().get(fleet).share() : Bycatch.SHARE;
    }
    return shares;
  }

  /**
   * Where the managed fleets keep their ratios of F, a new array of their shares of it; null where
   * they keep their shares of the yield. A fleet's F is here its highest over ages.
   */
  public double @Nullable [] sharesOfFishing() {
    return values.sharesOfFishing == null ? null : values.sharesOfFishing.clone();
  }

  /** A fleet as its manager knows it. What later releases add will have a default and a method. */
  public static final class Fleet {
    private final String name;
    private final double share;
    private final boolean managed;
    private final double catchSigma;
    private final double effortSigma;
    private final boolean reportsEffort;
    private final Market market;

    /** Takes what is known of every fleet. */
    public Fleet(
        String name, double share, boolean managed, double catchSigma, double effortSigma) {
      this(name, share, managed, catchSigma, effortSigma, true, Market.ENDLESS);
    }

    private Fleet(
        String name,
        double share,
        boolean managed,
        double catchSigma,
        double effortSigma,
        boolean reportsEffort,
        Market market) {
      this.market = market;
      this.reportsEffort = reportsEffort;
      this.name = name;
      this.share = share;
      this.managed = managed;
      this.catchSigma = catchSigma;
      this.effortSigma = effortSigma;
    }

    /** Its key in the stock file. */
    public String name() {
      return name;
    }

    /**
     * Its share of the managed yield by weight. Where the fleets keep their {@link
     * StockOutline#sharesOfFishing()}, it is the share that those give it at the start.
     */
    public double share() {
      return share;
    }

    /** False for a bycatch fleet, which runs by effort and takes no limit. */
    public boolean managed() {
      return managed;
    }

    /** The nominal log-scale SD of its reported catch. */
    public double catchSigma() {
      return catchSigma;
    }

    /** The nominal log-scale SD of its F about catchability times reported effort. */
    public double effortSigma() {
      return effortSigma;
    }

    /** Whether its effort is known, as it is unless set otherwise. */
    public boolean reportsEffort() {
      return reportsEffort;
    }

    /** The same with its effort known or not. */
    public Fleet withEffortReported(boolean isKnown) {
      return new Fleet(name, share, managed, catchSigma, effortSigma, isKnown, market);
    }

    /** What it can sell, which is any amount unless set otherwise. */
    public Market market() {
      return market;
    }

    /** The same with another market. */
    public Fleet withMarket(Market other) {
      return new Fleet(name, share, managed, catchSigma, effortSigma, reportsEffort, other);
    }

    /** The same with another share. */
    public Fleet withShare(double other) {
      return new Fleet(name, other, managed, catchSigma, effortSigma, reportsEffort, market);
    }

    /** The same with other SDs of its reports. */
    public Fleet withSigmas(double ofCatch, double ofEffort) {
      return new Fleet(name, share, managed, ofCatch, ofEffort, reportsEffort, market);
    }
  }

  /** A survey as designed. What later releases add will have a default and a method. */
  public static final class Survey {
    private final String name;
    private final double time;
    private final double sigma;
    private final boolean inWeight;

    /** Takes what is known of every survey. */
    public Survey(String name, double time, double sigma, boolean inWeight) {
      this.name = name;
      this.time = time;
      this.sigma = sigma;
      this.inWeight = inWeight;
    }

    /** Its key in the file. */
    public String name() {
      return name;
    }

    /** The fraction of the year that passes before it. */
    public double time() {
      return time;
    }

    /** The nominal log-scale SD of its index. */
    public double sigma() {
      return sigma;
    }

    /** Whether its index follows biomass rather than numbers. */
    public boolean inWeight() {
      return inWeight;
    }

    /** The same with another SD of its index. */
    public Survey withSigma(double other) {
      return new Survey(name, time, other, inWeight);
    }
  }

  /** An outline in the making. Each value means what the outline's accessor of its name says. */
  public static final class Builder implements Cloneable {
    private Ages ages;
    private Units units = Units.METRIC;
    private int firstYear = 1;
    private int years = 1;
    private int historyYears;
    private double spawningTime;
    private double femaleFraction = 1;
    private int recruitmentLag = 1;
    private ByAge naturalMortality;
    private double adultMortality = Double.NaN;
    private boolean hasLengths;
    private double lengthTime;
    private boolean hasGrowthCurve;
    private boolean limitsInFish;
    private double asymptoticLength = Double.NaN;
    private double growthCoefficient = Double.NaN;
    private double meanLengthAbove = Double.NaN;
    private double fishPerNumber = 1;
    private List<Fleet> fleets = List.of();
    private double @Nullable [] sharesOfFishing;
    private List<Survey> surveys = List.of();
    private @Nullable AgeRange meanFishingAges;
    private int sexes = 1;
    private @Nullable LengthBins lengthBins;

    private Builder(Ages ages, ByAge naturalMortality) {
      this.ages = ages;
      this.naturalMortality = naturalMortality;
    }

    /** Sets the ages. */
    public Builder ages(Ages ages) {
      this.ages = ages;
      return this;
    }

    /** Kilograms and millimetres unless set. */
    public Builder units(Units units) {
      this.units = units;
      return this;
    }

    /** One year, numbered 1, without a history unless set. */
    public Builder years(int firstYear, int years, int historyYears) {
      this.firstYear = firstYear;
      this.years = years;
      this.historyYears = historyYears;
      return this;
    }

    /** Unless set, all mature fish spawn on 1 January, and give the next year's recruits. */
    public Builder spawning(double spawningTime, double femaleFraction, int recruitmentLag) {
      this.spawningTime = spawningTime;
      this.femaleFraction = femaleFraction;
      this.recruitmentLag = recruitmentLag;
      return this;
    }

    /** Sets the belief about M, whose oldest age then stands for the adults. */
    public Builder naturalMortality(ByAge naturalMortality) {
      this.naturalMortality = naturalMortality;
      return adultMortality(Double.NaN);
    }

    /** Sets another M for the adults. */
    public Builder adultMortality(double adultMortality) {
      this.adultMortality = adultMortality;
      return this;
    }

    /** None are known or sampled unless set. */
    public Builder lengths(boolean hasLengths, @Nullable LengthBins lengthBins) {
      this.hasLengths = hasLengths;
      this.lengthBins = lengthBins;
      return this;
    }

    /** Numbers are of single fish unless set. */
    public Builder fishPerNumber(double fishPerNumber) {
      this.fishPerNumber = fishPerNumber;
      return this;
    }

    /** Limits are weights unless set. */
    public Builder limitsInFish(boolean limitsInFish) {
      this.limitsInFish = limitsInFish;
      return this;
    }

    /** Sizes are a table by age unless set. */
    public Builder growthCurve(boolean hasGrowthCurve) {
      this.hasGrowthCurve = hasGrowthCurve;
      return this;
    }

    /** Neither is known unless set. */
    public Builder growth(double asymptoticLength, double growthCoefficient) {
      this.asymptoticLength = asymptoticLength;
      this.growthCoefficient = growthCoefficient;
      return this;
    }

    /** There is no index of mean length unless set. */
    public Builder meanLengthAbove(double meanLengthAbove) {
      this.meanLengthAbove = meanLengthAbove;
      return this;
    }

    /** Lengths are those of 1 January unless set. */
    public Builder lengthTime(double lengthTime) {
      this.lengthTime = lengthTime;
      return this;
    }

    /** None unless set. */
    public Builder fleets(List<Fleet> fleets) {
      this.fleets = List.copyOf(fleets);
      return this;
    }

    /** None unless set. */
    public Builder surveys(List<Survey> surveys) {
      this.surveys = List.copyOf(surveys);
      return this;
    }

    /** Unless set, the fleets keep their shares of the yield. */
    public Builder sharesOfFishing(double @Nullable [] byFleet) {
      sharesOfFishing = byFleet == null ? null : byFleet.clone();
      return this;
    }

    /** Unless set, f is the highest over ages. */
    public Builder meanFishingAges(@Nullable AgeRange meanFishingAges) {
      this.meanFishingAges = meanFishingAges;
      return this;
    }

    /** One unless set. */
    public Builder sexes(int sexes) {
      this.sexes = sexes;
      return this;
    }

    /** The outline as it now stands. */
    public StockOutline build() {
      return new StockOutline(copy());
    }

    /** Every value is immutable, so a shallow copy will do, and it can miss none that is added. */
    private Builder copy() {
      try {
        return (Builder) clone();
      } catch (CloneNotSupportedException e) {
        throw new AssertionError(e);
      }
    }
  }
}
