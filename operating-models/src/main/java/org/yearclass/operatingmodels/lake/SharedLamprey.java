package org.yearclass.operatingmodels.lake;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.InvalidParameterException;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.StockOutline;
import org.yearclass.core.StockState;
import org.yearclass.core.keys.Keys;
import org.yearclass.core.loop.Nested;
import org.yearclass.operatingmodels.Lamprey;
import org.yearclass.operatingmodels.Sizes;
import org.yearclass.operatingmodels.growth.ScheduleByAge;
import org.yearclass.operatingmodels.internal.noise.Lognormal;
import org.yearclass.operatingmodels.stock.Population;
import org.yearclass.operatingmodels.stock.StockModel;

/**
 * A lake's lamprey and their hosts. Each host is built with the lamprey that it meets while the
 * others stand at their starting numbers; that gives its start and its reference points. In a
 * replicate, each year's mortality is then scaled to the hosts that there are.
 */
final class SharedLamprey {
  private static final int MOST_ROUNDS = 100;
  private static final double SETTLED = 1e-7;

  private final LakeLamprey keys;
  private final int[] stocks;
  private final List<LakeLamprey.Host> hosts;

  /** By host, the fully vulnerable fish of the other stocks at the start. */
  private final double[] others;

  /**
   * Puts the lamprey into the models of their hosts. A drawn lake keeps the nominal one's starting
   * hosts.
   */
  SharedLamprey(
      LakeLamprey keys,
      List<String> names,
      List<StockModel> models,
      @Nullable SharedLamprey nominal) {
    this.keys = keys;
    stocks =
        keys.hosts().keySet().stream()
            .mapToInt(name -> Lake.find("lamprey.hosts." + name, name, names))
            .toArray();
    hosts = List.copyOf(keys.hosts().values());
    others = nominal == null ? new double[stocks.length] : nominal.others;
    for (int stock : stocks) {
      StockModel model = models.get(stock);
      Keys.require(
          model.outline().hasLengths(),
          "lamprey.hosts." + names.get(stock),
          "needs lengths at age: give its `growth` a `length`, or use von_bertalanffy");
      Keys.require(
          model.stock().lampreyControl().isNeutral(),
          "stocks." + names.get(stock) + ".lamprey_control",
          "its lamprey are the lake's; give this as `lamprey.control`");
    }
    for (int round = 0; round < MOST_ROUNDS; round++) {
      if (nominal == null && countOthers(models) && round > 0) {
        return;
      }
      for (int host = 0; host < stocks.length; host++) {
        LakeLamprey told = nominal == null ? keys : nominal.keys;
        StockModel model = models.get(stocks[host]);
        Lamprey met = keys.on(hosts.get(host), others[host]);
        Lamprey believed = told.on(List.copyOf(told.hosts().values()).get(host), others[host]);
        String key = "stocks." + names.get(stocks[host]);
        models.set(
            stocks[host], Nested.under(key, () -> model.under(met, believed, keys.control())));
      }
      if (nominal != null) {
        return;
      }
    }
    throw new InvalidParameterException(
        "lamprey",
        "no joint equilibrium of the hosts was found; give the stocks `initial.numbers`, or weaker lamprey");
  }

  /** Counts each host's neighbours as they now start; says whether that is as before. */
  private boolean countOthers(List<StockModel> models) {
    double[] own = new double[stocks.length];
    Arrays.setAll(
        own,
        host -> {
          StockModel model = models.get(stocks[host]);
          return count(
              host,
              model.startingState(),
              vulnerability(host, model.startingState().outline()),
              model.outline().firstYear(),
              model.startingSizes());
        });
    double all = StatUtils.sum(own);
    boolean settled = true;
    for (int host = 0; host < own.length; host++) {
      settled &=
          Math.abs(all - own[host] - others[host]) <= SETTLED * (all + keys.halfSaturation());
      others[host] = settled ? others[host] : all - own[host];
    }
    return settled;
  }

  /** By sex. */
  private ScheduleByAge[] vulnerability(int host, StockOutline stock) {
    return Stream.generate(() -> hosts.get(host).vulnerability(stock.ages()))
        .limit(stock.sexes())
        .toArray(ScheduleByAge[]::new);
  }

  /** With a recruitment lag of 0, a year's recruits are not yet there when the lamprey choose. */
  private double count(
      int host, StockState state, ScheduleByAge[] bySex, int year, List<Sizes> sizes) {
    double sum = 0;
    for (int area = 0; area < state.areas(); area++) {
      int sex = state.layout().sex(area);
      double[] vulnerability = bySex[sex].in(year, sizes.get(sex));
      for (int age = state.outline().recruitmentLag() == 0 ? 1 : 0;
          age < vulnerability.length;
          age++) {
        sum += vulnerability[age] * state.numbers()[state.layout().cell(area, age)];
      }
    }
    return hosts.get(host).preference() * sum;
  }

  /** The positions of the hosts among the stocks. */
  int[] stocks() {
    return stocks;
  }

  /**
   * What is done on each 1 January of a replicate, after each host has met the lamprey as if the
   * others had not changed.
   */
  IntConsumer start(List<Population> populations, @Nullable RandomStreams random) {
    Lognormal noise = new Lognormal(random, "lamprey", keys.sigma(), keys.autocorrelation(), true);
    Population[] fed = IntStream.of(stocks).mapToObj(populations::get).toArray(Population[]::new);
    ScheduleByAge[][] vulnerability = new ScheduleByAge[fed.length][];
    Arrays.setAll(vulnerability, host -> vulnerability(host, fed[host].state().outline()));
    double[] own = new double[fed.length];
    double unchanging = keys.halfSaturation() + keys.otherHosts();
    return year -> {
      if (year < fed[0].startYear()) {
        return;
      }
      double all = 0;
      for (int host = 0; host < fed.length; host++) {
        own[host] = count(host, fed[host].state(), vulnerability[host], year, fed[host].sizes());
        all += own[host];
      }
      double abundance = noise.next(year);
      for (int host = 0; host < fed.length; host++) {
        if (fed[host].isHeld()) {
          continue;
        }
        double scale = abundance * (unchanging + others[host] + own[host]) / (unchanging + all);
        double[] mortality = fed[host].state().lampreyMortality();
        for (int cell = 0; cell < mortality.length; cell++) {
          mortality[cell] *= scale;
        }
      }
    };
  }
}
