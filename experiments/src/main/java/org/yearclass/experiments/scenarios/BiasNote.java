package org.yearclass.experiments.scenarios;

import java.util.BitSet;
import java.util.List;
import java.util.stream.LongStream;
import org.yearclass.core.Quantity;

/**
 * What is known of an assessment's bias before it is measured.
 *
 * @param procedure whose assessment it is
 * @param stock its name in a lake; else empty
 * @param isNews false where a bias was asked for, or nothing is estimated
 * @param causes the assumptions that the stock does not meet
 * @param reads what the rule and its constraints read of the estimate
 * @param scenarios the bits of those for which it holds, in words of 64
 */
public record BiasNote(
    String procedure,
    String stock,
    boolean isNews,
    List<String> causes,
    List<Quantity> reads,
    List<Long> scenarios) {
  BiasNote in(BitSet numbers) {
    return new BiasNote(
        procedure,
        stock,
        isNews,
        causes,
        reads,
        LongStream.of(numbers.toLongArray()).boxed().toList());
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
