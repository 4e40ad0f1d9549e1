package org.yearclass.core.loop;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.RandomStreams;

/** A procedure managing a lake, or a single stock. */
public final class ClosedLoop {
  /** How the refusal begins of a procedure that would never open an unfished stock. */
  public static final String NEEDS_CATCHES = "it needs past catches";

  private final LakeProcedure procedure;
  private final List<Demands> demands;
  private final @Nullable UnitPool[] pools;

  public ClosedLoop(Procedure procedure) {
    this(LakeProcedure.of(procedure));
  }

  public ClosedLoop(LakeProcedure procedure) {
    this.procedure = procedure;
    pools = new UnitPool[procedure.byStock().size()];
    List<Demands> each = new ArrayList<>();
    for (Procedure own : procedure.byStock()) {
      UnitPool pool = procedure.poolOf(each.size()).orElse(null);
      pools[each.size()] = pool;
      each.add(pool == null ? own.demands() : PooledUnits.demandsOf(own));
    }
    demands = List.copyOf(each);
  }

  /** Simulates every year of one replicate of a single stock. */
  public void run(OperatingModel model, RandomStreams random, Recorder recorder) {
    Replicate replicate = start(model, random, recorder);
    for (int year = 0; year < model.outline().years(); year++) {
      replicate.step();
    }
  }

  /**
   * Creates a replicate of a single stock, to be stepped year by year.
   *
   * @throws InvalidParameterException if the procedure does not suit the stock
   */
  public Replicate start(OperatingModel model, RandomStreams random, Recorder recorder) {
    return start(
        LakeModel.of(model), random, List.of(recorder), ScriptHosting.Hosts.NONE, Set.of());
  }

  /**
   * The same for a lake, with a recorder for each stock, and perhaps with some of the world
   * switched off.
   */
  public Replicate start(
      LakeModel lake,
      RandomStreams random,
      List<? extends Recorder> recorders,
      ScriptHosting.Hosts hosts,
      Set<SwitchedOff> off) {
    World[] worlds =
        lake.start(random, demands, procedure.bycatchLimits(), off).toArray(new World[0]);
    Decision[] decisions = new Decision[worlds.length];
    for (int stock = 0; stock < worlds.length; stock++) {
      worlds[stock].shareBurnIn(recorders.get(stock));
    }
    return new Replicate(
        worlds,
        managers(lake, worlds, random, hosts, decisions).keySet().toArray(new Manager[0]),
        decisions,
        recorders.toArray(new Recorder[0]),
        lake.stocks().get(0).outline().firstYear());
  }

  /** What the manager of a stock's unit, or of its pool, has sampled before the first year. */
  public Reviewable.Past pastOf(int stock, LakeModel lake, RandomStreams random) {
    World[] worlds =
        lake.start(random, demands, procedure.bycatchLimits(), Set.of()).toArray(new World[0]);
    return managers(lake, worlds, random, ScriptHosting.Hosts.NONE, new Decision[worlds.length])
        .entrySet()
        .stream()
        .filter(manager -> manager.getValue().contains(stock))
        .findFirst()
        .orElseThrow()
        .getKey()
        .past(lake.stocks().get(stock).outline().firstYear());
  }

  /** What a stock's unit is asked for. */
  public Demands demands(int stock) {
    return demands.get(stock);
  }

  /**
   * The manager of each unit or pool, with its stocks. Fills each stock's part in the decisions.
   */
  Map<Manager, List<Integer>> managers(
      LakeModel lake,
      ManagedUnit[] units,
      RandomStreams random,
      ScriptHosting.Hosts hosts,
      Decision[] decisions) {
    Map<Manager, List<Integer>> managers = new LinkedHashMap<>();
    for (int stock = 0; stock < units.length; stock++) {
      UnitPool pool = pools[stock];
      if (pool != null && pool.lead() != stock) {
        continue;
      }
      Procedure own = procedure.byStock().get(stock);
      Demands asked = demands.get(stock);
      OperatingModel model = lake.stocks().get(stock);
      RandomStreams streams = lake.streamsOf(stock, random);
      ScriptHosting.Host host =
          hosts.of(stock, pool == null ? procedure.stocks().get(stock) : pool.name(), own, streams);
      PooledUnits pooled =
          pool == null
              ? null
              : Nested.under(
                  "pools." + pool.name(), () -> new PooledUnits(pool, lake, units, asked));
      List<Integer> members = pool == null ? List.of(stock) : pool.stocks();
      Manager manager =
          new Manager(
              own,
              asked,
              pooled == null ? model.outline() : pooled.outline(),
              () -> pool == null ? model.knowledge(asked) : pool.knowledge(lake, asked),
              pooled == null ? units[stock] : pooled,
              members.stream().map(member -> lake.stocks().get(member).past()).toList(),
              streams,
              host);
      managers.put(manager, members);
      for (int member = 0; member < members.size(); member++) {
        decisions[members.get(member)] = pooled == null ? manager : pooled.shareOf(member, manager);
      }
    }
    return managers;
  }

  /** A replicate under way. */
  public static final class Replicate {
    private final World[] worlds;
    private final Manager[] managers;
    private final Decision[] decisions;
    private final Recorder[] recorders;
    private final int firstYear;
    private int yearIndex;

    private Replicate(
        World[] worlds,
        Manager[] managers,
        Decision[] decisions,
        Recorder[] recorders,
        int firstYear) {
      this.worlds = worlds;
      this.managers = managers;
      this.decisions = decisions;
      this.recorders = recorders;
      this.firstYear = firstYear;
    }

    /** Multiplies one stock's recruits of the next year. */
    public void scaleNextRecruits(int stock, double factor) {
      worlds[stock].scaleNextRecruits(factor);
    }

    /**
     * In place of any step, sets the first limits of each stock that has never been fished.
     *
     * @throws InvalidParameterException if a procedure cannot do that without past catches
     */
    public void tryToOpen() {
      Stream.of(managers)
          .filter(Manager::opensFishery)
          .forEach(manager -> decide(manager, firstYear));
    }

    private static void decide(Manager manager, int year) {
      manager.propose(year);
      manager.settle();
      manager.unit().implement(manager.limits());
    }

    /** Simulates the next year. */
    public void step() {
      int year = firstYear + yearIndex;
      for (Manager manager : managers) {
        decide(manager, year);
      }
      for (int stock = 0; stock < worlds.length; stock++) {
        recorders[stock].record(yearIndex, worlds[stock].live(), decisions[stock]);
      }
      yearIndex++;
    }
  }
}
