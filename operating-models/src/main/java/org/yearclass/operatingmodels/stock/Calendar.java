package org.yearclass.operatingmodels.stock;

import java.util.Arrays;
import java.util.List;
import org.yearclass.core.baranov.ShareSolver;

/**
 * The order of a year's events in a lake, which may be of one stock. The first unit that is
 * observed begins the year for all, and the first that lives ends it.
 */
public final class Calendar {
  /** What ties stocks together. The stocks that it ties live all of their past together. */
  public interface Links {
    Links NONE = new Links() {};

    /**
     * On 1 January, once all populations have aged: lamprey choose their hosts, and fish move to
     * their units.
     */
    default void spread(int year) {}

    /** Moves the fish to their units again, once late recruits have joined them. */
    default void spreadAgain(int year) {}

    /**
     * Once each unit has fished alone in a simulated year, adds what the fleets of one do to the
     * fish of another.
     */
    default void addBycatch(int year) {}

    /** Once all have fished, gives each population the deaths of its parts. */
    default void gather(int year) {}
  }

  private final Unit[] units;
  private final Links links;
  private final int firstYear;
  private int year = Integer.MIN_VALUE;
  private boolean ended;

  private Calendar(List<Unit> units, Links links) {
    this.units = units.toArray(new Unit[0]);
    this.links = links;
    firstYear = this.units[0].population().model().outline().firstYear();
  }

  /** Has some units share their years. */
  public static void join(List<Unit> units, Links links) {
    Calendar calendar = new Calendar(units, links);
    for (Unit unit : calendar.units) {
      unit.follow(calendar);
    }
  }

  Links links() {
    return links;
  }

  void begin(int next) {
    if (next == year) {
      return;
    }
    if (next == firstYear) {
      liveThePast();
    }
    open(next, units);
  }

  /**
   * Lives the years of each burn-in, and of a lake's past, under given fishing. The last of them
   * are sampled. Those that another procedure has lived, and this one cannot see, are retraced.
   */
  private void liveThePast() {
    int earliest = firstYear;
    int firstSeen = firstYear;
    for (Unit unit : units) {
      unit.observeHistory();
      earliest = Math.min(earliest, unit.population().startYear());
      firstSeen = Math.min(firstSeen, unit.firstYearSeen());
    }
    for (Unit unit : units) {
      if (unit.population().past().isKnown()) {
        unit.population().past().fishFrom(firstSeen);
      }
    }
    Unit[] alive = {};
    ShareSolver[] solvers = {};
    for (int past = earliest; past < firstYear; past++) {
      for (Unit unit : units) {
        if (unit.population().startYear() == past) {
          alive = Arrays.copyOf(alive, alive.length + 1);
          alive[alive.length - 1] = unit;
          solvers = Arrays.copyOf(solvers, alive.length);
          solvers[alive.length - 1] = new ShareSolver(unit.fished().landings());
        }
      }
      open(past, alive);
      fishAsBefore(alive, solvers);
      if (recruitLate(alive)) {
        fishAsBefore(alive, solvers);
      }
      close(alive);
    }
    for (Unit unit : units) {
      unit.population().past().close();
    }
  }

  private void open(int next, Unit[] alive) {
    year = next;
    ended = false;
    for (Unit unit : alive) {
      unit.population().begin(year);
    }
    links.spread(year);
    for (Unit unit : alive) {
      unit.begin(year);
    }
  }

  private void fishAsBefore(Unit[] alive, ShareSolver[] solvers) {
    for (int i = 0; i < alive.length; i++) {
      alive[i].fishAsBefore(year, solvers[i]);
    }
    if (!units[0].population().past().skips(year)) {
      links.gather(year);
    }
  }

  void end() {
    if (!ended) {
      fish();
      if (recruitLate(units)) {
        fish();
      }
      close(units);
    }
  }

  private void fish() {
    for (Unit unit : units) {
      unit.population().withholdNoise();
      unit.fish();
    }
    links.addBycatch(year);
    links.gather(year);
    for (Unit unit : units) {
      unit.population().restoreNoise();
    }
  }

  /**
   * Says whether any recruits came from this year's spawning, so that the year must be fished again
   * with them in it.
   */
  private boolean recruitLate(Unit[] alive) {
    boolean any = false;
    for (Unit unit : alive) {
      any |= unit.population().recruitLate(year);
    }
    if (any) {
      links.spreadAgain(year);
    }
    return any;
  }

  private void close(Unit[] alive) {
    for (Unit unit : alive) {
      unit.population().spawn(year);
      unit.end(year);
    }
    ended = true;
  }
}
