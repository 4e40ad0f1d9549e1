package org.yearclass.experiments.job;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.yearclass.experiments.internal.results.Assembler;
import org.yearclass.experiments.internal.simulation.BlockCodec;
import org.yearclass.experiments.internal.simulation.BlockPlan;
import org.yearclass.experiments.internal.simulation.BlockSimulator;
import org.yearclass.experiments.library.StockFits;
import org.yearclass.experiments.plugins.Plugins;
import org.yearclass.experiments.scenarios.CheckedExperiment;
import org.yearclass.experiments.scenarios.Descriptions;
import org.yearclass.experiments.scenarios.ResultOptions;
import org.yearclass.experiments.scenarios.RunTimes;
import org.yearclass.experiments.scenarios.Scenario;
import org.yearclass.experiments.scenarios.Scenarios;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.documents.Json;
import org.yearclass.files.input.InputException;
import org.yearclass.files.input.Sha256;
import org.yearclass.jobs.work.BlockSource;
import org.yearclass.jobs.work.Job;

/** An experiment as work for threads, shards and clusters. */
public final class ExperimentJob implements Job {
  private final Definition definition;
  private final Scenarios scenarios;
  private final BlockPlan plan;
  private final List<ExtraTable> extras = new ArrayList<>();

  @SuppressWarnings("ThreadLocalUsage") // One per job, and its threads end with the job.
  private final ThreadLocal<@Nullable Prepared> prepared = new ThreadLocal<>();

  private volatile @Nullable Priced priced;

  /** All that a job is made from. */
  record Definition(
      CheckedExperiment experiment, ResultOptions options, Map<String, String> pluginDigests) {}

  /** A thread's latest scenario, kept because its next block is usually of the same one. */
  private record Prepared(int scenario, BlockSimulator simulator) {}

  /** The latest scenario whose cost was asked for. */
  private record Priced(int scenario, int replicates, double secondsEach) {}

  private ExperimentJob(Definition definition, ClassLoader plugins) {
    this.definition = definition;
    scenarios = Scenarios.of(definition.experiment(), plugins);
    plan = new BlockPlan(scenarios.sweep(), definition.experiment(), definition.options());
    if (!definition.experiment().layout().metrics().lean()) {
      extras.add(new DetectionTable(scenarios));
    }
    if (definition.options().observations()) {
      extras.add(new KeptObservations(scenarios, definition.experiment()));
    }
    extras.removeIf(table -> table.blockCount() == 0);
  }

  /** The job of a checked experiment. */
  public static ExperimentJob of(
      CheckedExperiment experiment, ResultOptions options, Plugins plugins) {
    Map<String, String> digests = new TreeMap<>();
    for (Path jar : plugins.jars()) {
      try {
        digests.merge(
            String.valueOf(jar.getFileName()), Sha256.hex(Files.readAllBytes(jar)), String::concat);
      } catch (IOException e) {
        throw new InputException("--plugin " + jar + ": cannot be read: " + e.getMessage());
      }
    }
    return new ExperimentJob(new Definition(experiment, options, digests), plugins.classLoader());
  }

  /** Rebuilds a job from its {@link #definition()}. Only simulating needs the plug-ins. */
  public static ExperimentJob fromDefinition(String json, ClassLoader plugins) {
    try {
      return new ExperimentJob(Json.MAPPER.readValue(json, Definition.class), plugins);
    } catch (JsonProcessingException e) {
      throw new InputException("the stored experiment cannot be read: " + e.getOriginalMessage());
    }
  }

  @Override
  public String definition() {
    try {
      return Json.MAPPER.writeValueAsString(definition);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public Map<String, String> identity() {
    CheckedExperiment experiment = definition.experiment();
    Map<String, String> identity = new TreeMap<>();
    identity.put(
        "the experiment",
        Sha256.hex(
            (Descriptions.leftOutOf(Documents.stored(experiment.document())).toJson()
                    + experiment.sweepAsWritten())
                .getBytes(StandardCharsets.UTF_8)));
    identity.put(
        "the choice of --keep and --format",
        Sha256.hex(definition.options().toString().getBytes(StandardCharsets.UTF_8)));
    Set<String> fitted = StockFits.inputs(Documents.stored(experiment.fits()));
    experiment
        .inputDigests()
        .forEach(
            (name, digest) ->
                identity.put(
                    fitted.contains(name)
                        ? "the fit of " + name + " and its tables"
                        : "the input file " + name,
                    digest));
    definition
        .pluginDigests()
        .forEach((name, digest) -> identity.put("the plug-in " + name, digest));
    return identity;
  }

  @Override
  public long blockCount() {
    return plan.blockCount() + extras.stream().mapToLong(ExtraTable::blockCount).sum();
  }

  /** Does something with a block that comes after those of the replicates. */
  private <T> T ofExtra(long block, BiFunction<ExtraTable, Long, T> work) {
    long own = block - plan.blockCount();
    int table = 0;
    for (; own >= extras.get(table).blockCount(); table++) {
      own -= extras.get(table).blockCount();
    }
    return work.apply(extras.get(table), own);
  }

  @Override
  public double cost(long block) {
    if (block >= plan.blockCount()) {
      return ofExtra(block, ExtraTable::cost);
    }
    Priced price = priced;
    int index = plan.scenario(block);
    if (price == null || price.scenario() != index) {
      price = price(index);
      priced = price;
    }
    int replicates =
        Math.min(plan.blockReplicates(), price.replicates() - plan.firstReplicate(block));
    return Math.max(0, replicates) * price.secondsEach();
  }

  /**
   * Binding a small scenario takes as long as simulating it, so it is not done only for a price.
   */
  private Priced price(int index) {
    CheckedExperiment.Size size = definition.experiment().size();
    if (!size.secondsEach().isEmpty()) {
      return new Priced(
          index,
          size.replicates(),
          plan.simulatedIn(index).stream().map(size.secondsEach()::get).reduce(0.0, Double::sum));
    }
    Scenario scenario = scenarios.get(index);

    double seconds = 0;
    for (int position : plan.simulatedIn(index)) {
      seconds += RunTimes.ofReplicate(scenario, scenario.procedures().get(position));
    }
    return new Priced(index, scenario.top().replicates(), seconds);
  }

  @Override
  public byte[] simulate(long block) {
    if (block >= plan.blockCount()) {
      return ofExtra(block, ExtraTable::simulate);
    }
    int index = plan.scenario(block);
    Prepared ready = prepared.get();
    if (ready == null || ready.scenario() != index) {
      ready =
          new Prepared(
              index, new BlockSimulator(scenarios.get(index), definition.experiment().layout()));
      prepared.set(ready);
    }
    return BlockCodec.encode(
        ready
            .simulator()
            .simulate(
                plan.simulatedIn(index),
                plan.firstReplicate(block),
                plan.blockReplicates(),
                definition.options(),
                plan.feedsFeatured(index)));
  }

  @Override
  public Set<String> resultNames() {
    Set<String> names =
        new HashSet<>(
            Assembler.namesWith(definition.experiment().layout().metrics(), definition.options()));
    extras.forEach(table -> names.add(table.file()));
    return names;
  }

  @Override
  public void assemble(BlockSource blocks, Path folder) throws IOException {
    long first = plan.blockCount();
    for (ExtraTable table : extras) {
      table.assemble(blocks, first, folder);
      first += table.blockCount();
    }
    new Assembler(definition.experiment(), scenarios, plan, definition.options())
        .write(blocks, folder);
  }
}
