package org.yearclass.core.loop;

import java.util.Set;
import org.yearclass.core.Observations;
import org.yearclass.core.RandomStreams;

/** One procedure managing one stock. */
public final class ClosedLoop {
  private final Procedure procedure;
  private final Demands demands;

  public ClosedLoop(Procedure procedure) {
    this.procedure = procedure;
    this.demands = procedure.demands();
  }

  /** Simulates every year of one replicate. */
  public void run(OperatingModel model, RandomStreams random, Recorder recorder) {
    Replicate replicate = start(model, random, recorder);
    for (int year = 0; year < model.outline().years(); year++) {
      replicate.step();
    }
  }

  /**
   * Creates a replicate to be stepped year by year.
   *
   * @throws InvalidParameterException if the procedure does not suit the stock
   */
  public Replicate start(OperatingModel model, RandomStreams random, Recorder recorder) {
    return start(model, random, recorder, Set.of());
  }

  /** The same with some of the world switched off. */
  public Replicate start(
      OperatingModel model, RandomStreams random, Recorder recorder, Set<Without> off) {
    World world = model.start(random, demands, off);
    world.showBurnIn(recorder::recordBurnIn);
    Manager manager = new Manager(procedure, demands, model, world, random, recorder);
    return new Replicate(world, manager, recorder, model.outline().firstYear());
  }

  /** A replicate under way. */
  public static final class Replicate {
    private final World world;
    private final Manager manager;
    private final Recorder recorder;
    private final int firstYear;
    private int yearIndex;

    private Replicate(World world, Manager manager, Recorder recorder, int firstYear) {
      this.world = world;
      this.manager = manager;
      this.recorder = recorder;
      this.firstYear = firstYear;
    }

    /** Multiplies the recruits of the next year. */
    public void scaleNextRecruits(double factor) {
      world.scaleNextRecruits(factor);
    }

    /** Simulates the next year. */
    public void step() {
      int year = firstYear + yearIndex;
      Observations data = world.observe(year);
      manager.assess(year, data);
      manager.advise();
      manager.constrain();
      world.implement(manager.limits());
      TrueYear truth = world.live();
      recorder.record(yearIndex++, truth, manager);
    }
  }
}
