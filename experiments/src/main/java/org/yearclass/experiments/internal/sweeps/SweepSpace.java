package org.yearclass.experiments.internal.sweeps;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.yearclass.experiments.internal.wording.Prose;
import org.yearclass.sensitivity.design.Design;
import org.yearclass.sensitivity.design.Input;
import org.yearclass.sensitivity.indices.Cells;
import org.yearclass.sensitivity.regions.Region;

/**
 * What was swept, and for which procedures.
 *
 * @param inputs in the design's order
 * @param scenarios the number in the whole sweep or in its reference set, of which the design may
 *     hold a part
 * @param isReferenceSet whether they have weights of their own, or robustness tests beside them
 */
public record SweepSpace(
    Design design,
    List<SweptInput> inputs,
    List<String> procedures,
    int scenarios,
    boolean isReferenceSet) {
  /** A figure shows up to this many values of an input singly, and classes of any more. */
  static final int MOST_VALUES = 30;

  private static final int MOST_VALUES_ALONE = 200;
  private static final int SMOOTH_CLASSES = 16;
  private static final int FEWEST_CLASSES = 3;

  /** Whether an input can change a procedure's results: all can, but another procedure's keys. */
  boolean reaches(int input, int procedure) {
    return inputs.get(input).owner() < 0 || inputs.get(input).owner() == procedure;
  }

  /** What a share is a share of. */
  String all() {
    return isReferenceSet ? "the reference set" : "the scenarios";
  }

  /** Those that an axis has room for. */
  int[] drawable() {
    return IntStream.range(0, inputs.size())
        .filter(input -> inputs.get(input).categories().size() <= MOST_VALUES)
        .toArray();
  }

  /**
   * The cells of one input or of two.
   *
   * @param smooth whether a surrogate gives their means, so that they need hold no scenarios
   */
  Cells cells(boolean smooth, int... along) {
    // With the cube root of n classes, a cell of a map holds about as many scenarios.
    int rough = (int) Math.max(FEWEST_CLASSES, Math.round(StrictMath.cbrt(design.points())));
    int classes =
        design.isGrid() || (smooth && along.length > 1)
            ? SMOOTH_CLASSES
            : Math.min(SMOOTH_CLASSES, rough);
    int singly = design.isGrid() && inputs.size() == 1 ? MOST_VALUES_ALONE : MOST_VALUES;
    return new Cells(
        along,
        IntStream.of(along)
            .mapToObj(
                at -> {
                  Input input = design.inputs().get(at);
                  boolean isChosen = design.isGrid() || design.isListed(at);
                  return input.inClasses(isChosen && input.size() <= singly ? singly : classes);
                })
            .toList());
  }

  /** The pairs of inputs that can act together, the weightiest first. */
  List<int[]> pairs(IntToDoubleFunction weight) {
    List<Integer> ranked =
        IntStream.of(drawable())
            .boxed()
            .sorted(Comparator.comparingDouble(input -> -weight.applyAsDouble(input)))
            .toList();
    List<int[]> pairs = new ArrayList<>();
    for (int second = 1; second < ranked.size(); second++) {
      for (int first = 0; first < second; first++) {
        int[] pair = {ranked.get(first), ranked.get(second)};
        if (IntStream.range(0, procedures.size())
            .anyMatch(each -> reaches(pair[0], each) && reaches(pair[1], each))) {
          pairs.add(pair);
        }
      }
    }
    return pairs;
  }

  /** The conditions of a region, as they follow "where". */
  String inWords(Region region) {
    return region.boxes().stream()
        .map(
            box ->
                box.stream()
                    .map(
                        each ->
                            inputs
                                .get(each.input())
                                .inWords(each, design.inputs().get(each.input()).isContinuous()))
                    .collect(Collectors.joining(" and ")))
        .collect(Collectors.joining(", or where "));
  }

  /** A procedure's name as a sentence has it. */
  String quoted(int procedure) {
    return Prose.quoted(procedures.get(procedure));
  }
}
