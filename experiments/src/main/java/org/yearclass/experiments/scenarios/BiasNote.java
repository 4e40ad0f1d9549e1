package org.yearclass.experiments.scenarios;

import java.util.BitSet;
import java.util.List;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * What is known of an assessment's bias before it is measured.
 *
 * @param procedure whose assessment it is
 * @param stock its name in a lake; else empty
 * @param cause an assumption that the stock does not meet; null where a bias would be no news
 * @param scenarios the bits of those for which it holds, in words of 64
 */
public record BiasNote(
    String procedure, String stock, @Nullable String cause, List<Long> scenarios) {
  BiasNote in(BitSet numbers) {
    return new BiasNote(
        procedure, stock, cause, LongStream.of(numbers.toLongArray()).boxed().toList());
  }

  /** Whether it holds for a procedure on a stock in a scenario. */
  public boolean holdsFor(String ofProcedure, String ofStock, int scenario) {
    int word = scenario / Long.SIZE;
    return procedure.equals(ofProcedure)
        && stock.equals(ofStock)
        && word < scenarios.size()
        && ((scenarios.get(word) >>> (scenario % Long.SIZE)) & 1) == 1;
  }
}
