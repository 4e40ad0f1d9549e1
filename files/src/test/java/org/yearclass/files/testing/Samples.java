package org.yearclass.files.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Ages;
import org.yearclass.core.ByAge;
import org.yearclass.core.ByYear;
import org.yearclass.core.ByYearAndAge;
import org.yearclass.core.ComponentType;
import org.yearclass.core.InvalidParameterException;
import org.yearclass.core.NumberTable;
import org.yearclass.core.Parameter;
import org.yearclass.core.Units;
import org.yearclass.files.binding.Binder;
import org.yearclass.files.binding.Components;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.documents.Node;
import org.yearclass.files.input.InputException;

/** Small records and shortcuts that the tests of reading and binding share. */
public final class Samples {
  sealed interface Curve {}

  @ComponentType(name = "flat", doc = "Flat.")
  public record Flat(@Parameter(doc = "Level.", defaultValue = "1", min = 0) double level)
      implements Curve {}

  @ComponentType(name = "ramp", doc = "Ramp.")
  public record Ramp(@Parameter(doc = "Start.") double start, @Parameter(doc = "End.") double end)
      implements Curve {
    public Ramp {
      if (end <= start) {
        throw new InvalidParameterException("end", "expected a number above start");
      }
    }
  }

  public record Fish(
      @Parameter(doc = "Weight at age.", above = 0) ByAge weight,
      @Parameter(doc = "Ages.") Ages ages,
      @Parameter(doc = "Units.", defaultValue = "{}") Units units,
      @Parameter(doc = "Maturity.", min = 0, max = 1, defaultValue = "1") ByYearAndAge maturity,
      @Parameter(doc = "Effort.", min = 0, defaultValue = "0") ByYear effort,
      @Parameter(doc = "Mortality.", min = 0, max = 1, defaultValue = "0.2") double annualMortality,
      @Parameter(doc = "Curve.", defaultValue = "flat") Curve curve,
      @Parameter(doc = "Shares.", min = 0, max = 1, defaultValue = "{all: 1}")
          Map<String, Double> shares,
      @Parameter(doc = "Name.") @Nullable String name,
      @Parameter(doc = "Seed.") @Nullable Long seed,
      @Parameter(doc = "Stocked.", defaultValue = "false") boolean stocked,
      @Parameter(doc = "Residuals.") @Nullable List<Double> residuals,
      @Parameter(doc = "Climate.", min = -50) @Nullable NumberTable climate) {
    public Fish {
      if (Math.abs(shares.values().stream().mapToDouble(share -> share).sum() - 1) > 1e-9) {
        throw new InvalidParameterException("shares", "expected shares that sum to 1");
      }
    }
  }

  public static final String PLAIN = "ages: {first: 3, last: 5}\nweight: [0.5, 1.25, 2]\n";
  static final Components COMPONENTS = Components.builtIn();

  private Samples() {}

  public static Node yaml(String text) {
    return Documents.parse(text, "f.yaml");
  }

  public static Binder binder() {
    return new Binder(COMPONENTS);
  }

  /** The mistakes that a step reports; it must report some. */
  public static List<String> problems(Runnable step) {
    try {
      step.run();
    } catch (InputException e) {
      return e.problems();
    }
    throw new AssertionError("expected the input to be refused");
  }

  public static Path write(Path folder, String name, String text) {
    try {
      Path file = folder.resolve(name);
      Files.createDirectories(file.getParent());
      return Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
