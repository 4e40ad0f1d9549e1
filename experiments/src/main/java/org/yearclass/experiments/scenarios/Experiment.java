package org.yearclass.experiments.scenarios;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.InvalidParameterException;
import org.yearclass.core.Parameter;
import org.yearclass.files.binding.Binder;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.documents.Node;
import org.yearclass.metrics.MetricSettings;

/**
 * The top level of an experiment file. The stock and the procedures are bound apart, per scenario.
 */
public record Experiment(
    @Parameter(
            doc = "Version of the file format.",
            defaultValue = "" + Documents.FORMAT,
            min = 1,
            max = Documents.FORMAT)
        int format,
    @Parameter(doc = "Title of the report.", defaultValue = "Experiment") String name,
    @Parameter(doc = "Seed of every random draw.", defaultValue = "1") long seed,
    @Parameter(doc = "Years simulated.", min = 1, max = 5000) int years,
    @Parameter(
            doc =
                "Number of the first year. A stock that has its own `first_year`, as a fitted one does, sets the default.",
            defaultValue = "1",
            min = -10_000,
            max = 10_000)
        int firstYear,
    @Parameter(doc = "Replicates of each procedure in each scenario.", min = 1, max = 100_000_000)
        int replicates,
    @Parameter(
            doc =
                "The operating model: inline, a file's path, `library:NAME`, or `base:` with overrides. A lake has `stocks` in its place.")
        Node stock,
    @Parameter(doc = "The management procedures to compare, by name.") Node procedures,
    @Parameter(doc = "Thresholds and periods of the metrics.", defaultValue = "{}")
        MetricSettings metrics,
    @Parameter(
            doc =
                "Values to vary, by dotted path: a list, or a range. Lists and stepped ranges form a full grid.",
            defaultValue = "{}")
        Map<String, Node> sweep,
    @Parameter(doc = "How the sweep's ranges without `step` or `count` are sampled together.")
        @Nullable Sample sample,
    @Parameter(
            doc =
                "Named scenarios, each a map from dotted path to value. They are crossed with the sweep. A `description` among the paths says what the scenario is in your own words; otherwise the report makes words from its changes.",
            defaultValue = "{}")
        Map<String, Map<String, Node>> scenarios,
    @Parameter(
            doc =
                "The named scenarios that results are averaged over: a map from name to weight, a list for equal weights, or `all`. The rest are robustness tests. A sweep over the stock divides each weight equally.")
        @Nullable Node referenceSet,
    @Parameter(
            doc =
                "What a procedure should achieve, by name: a bound such as `risk3 <= 0.05`, or a goal such as `maximise mean_yield`. Any metric will do. The first goal ranks the procedures that keep to all the bounds.")
        @Nullable Map<String, String> objectives,
    @Parameter(
            doc =
                "The parameters that `tune` searches, by dotted path, each with its range. `run` takes no notice of it.")
        @Nullable Map<String, Searched> tune) {

  /** A binder for values that go by the years of the run. */
  Binder dating(Binder binder) {
    return binder.withYears(firstYear, firstYear + years - 1);
  }

  /** The range in which a parameter is tuned. */
  public record Searched(
      @Parameter(doc = "Its lowest value.") double from,
      @Parameter(doc = "Its highest value.") double to) {
    public Searched {
      if (!(from < to) || !Double.isFinite(to - from)) {
        throw new InvalidParameterException("to", "expected a number above `from`");
      }
    }
  }
}
