package org.yearclass.assessment.statespace.laplace;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The products in J' W J, where J holds the residuals' slopes and W is their inverse covariance.
 * They are listed flat, so that each pass over them is one long loop.
 */
final class Products {
  /** The farthest that two states of one product lie apart. */
  final int width;

  private final int[] states;

  /** By residual and by slot, the place of its own precision in the table. */
  private final int[] ofRow;

  private final int[] ofSlot;

  /** Pairs of correlated residuals: the two rows and their precision's place, in threes. */
  private final int[] links;

  /**
   * Pairs of different slots: the two slots, their precision's place and their address in the band,
   * in fours. Those within one residual come first.
   */
  private final int[] pairs;

  private final int endOfOwnPairs;
  private int filled;

  /** Takes each residual's first slot, with the end of the last one's, and each slot's state. */
  Products(List<Terms.Block> blocks, int[] firstSlots, int[] states) {
    this.states = states;
    ofRow = new int[firstSlots.length - 1];
    ofSlot = new int[states.length];
    IntStream.Builder linked = IntStream.builder();
    int own = 0;
    int across = 0;
    for (Terms.Block block : blocks) {
      for (int i = 0; i < block.errors().size(); i++) {
        int row = block.firstRow() + i;
        int slots = firstSlots[row + 1] - firstSlots[row];
        ofRow[row] = block.errors().entry(i, i);
        own += slots * (slots - 1) / 2;
        for (int j = Math.max(0, i - block.errors().reach()); j < i; j++) {
          int other = block.firstRow() + j;
          linked.add(row).add(other).add(block.errors().entry(i, j));
          across += slots * (firstSlots[other + 1] - firstSlots[other]);
        }
      }
    }
    links = linked.build().toArray();
    endOfOwnPairs = 4 * own;
    pairs = new int[4 * (own + across)];
    for (int row = 0; row < ofRow.length; row++) {
      for (int slot = firstSlots[row]; slot < firstSlots[row + 1]; slot++) {
        ofSlot[slot] = ofRow[row];
        pair(slot, firstSlots[row], slot, ofRow[row]);
      }
    }
    for (int link = 0; link < links.length; link += 3) {
      for (int slot = firstSlots[links[link]]; slot < firstSlots[links[link] + 1]; slot++) {
        pair(slot, firstSlots[links[link + 1]], firstSlots[links[link + 1] + 1], links[link + 2]);
      }
    }
    int widest = 1;
    for (int at = 0; at < pairs.length; at += 4) {
      widest = Math.max(widest, Math.abs(states[pairs[at]] - states[pairs[at + 1]]));
    }
    width = widest;
    for (int at = 0; at < pairs.length; at += 4) {
      pairs[at + 3] = BandMatrix.address(states[pairs[at]], states[pairs[at + 1]], width);
    }
  }

  private void pair(int slot, int from, int to, int entry) {
    for (int other = from; other < to; other++) {
      pairs[filled] = slot;
      pairs[filled + 1] = other;
      pairs[filled + 2] = entry;
      filled += 4;
    }
  }

  /** out = W x, by residual. */
  void weigh(double[] precision, double[] x, double[] out) {
    for (int row = 0; row < ofRow.length; row++) {
      out[row] = precision[ofRow[row]] * x[row];
    }
    for (int at = 0; at < links.length; at += 3) {
      out[links[at]] += precision[links[at + 2]] * x[links[at + 1]];
      out[links[at + 1]] += precision[links[at + 2]] * x[links[at]];
    }
  }

  /** Adds J' W J to a band. */
  void addTo(double[] band, double[] precision, double[] slopes) {
    for (int slot = 0; slot < states.length; slot++) {
      band[states[slot] * (width + 1)] += precision[ofSlot[slot]] * slopes[slot] * slopes[slot];
    }
    for (int at = 0; at < pairs.length; at += 4) {
      double product = precision[pairs[at + 2]] * slopes[pairs[at]] * slopes[pairs[at + 1]];
      // Two residuals that share a state meet on the diagonal from both sides.
      band[pairs[at + 3]] +=
          at >= endOfOwnPairs && states[pairs[at]] == states[pairs[at + 1]] ? 2 * product : product;
    }
  }

  /**
   * Given the band of a covariance S, fills W J S by slot, and J S J' in a table like that of W.
   */
  void spread(double[] band, double[] precision, double[] slopes, double[] pull, double[] squares) {
    Arrays.fill(squares, 0);
    for (int slot = 0; slot < states.length; slot++) {
      double moved = band[states[slot] * (width + 1)] * slopes[slot];
      pull[slot] = precision[ofSlot[slot]] * moved;
      squares[ofSlot[slot]] += moved * slopes[slot];
    }
    for (int at = 0; at < pairs.length; at += 4) {
      int one = pairs[at];
      int other = pairs[at + 1];
      double covariance = band[pairs[at + 3]];
      double weighted = precision[pairs[at + 2]] * covariance;
      pull[one] += weighted * slopes[other];
      pull[other] += weighted * slopes[one];
      squares[pairs[at + 2]] +=
          (at < endOfOwnPairs ? 2 : 1) * covariance * slopes[one] * slopes[other];
    }
  }

  /** Adds r r' + r e' + e r' to such a table. */
  void addSquares(double[] r, double[] e, double[] squares) {
    for (int row = 0; row < ofRow.length; row++) {
      squares[ofRow[row]] += r[row] * (r[row] + 2 * e[row]);
    }
    for (int at = 0; at < links.length; at += 3) {
      int one = links[at];
      int other = links[at + 1];
      squares[links[at + 2]] += r[one] * (r[other] + e[other]) + e[one] * r[other];
    }
  }
}
