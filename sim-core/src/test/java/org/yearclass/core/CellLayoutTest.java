package org.yearclass.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.yearclass.core.CellLayout.FEMALES;
import static org.yearclass.core.CellLayout.MALES;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CellLayoutTest {
  /** Ages 2 to 6, with a stated plus group at 4. */
  private static final Ages AGES = new Ages(2, 6, 4);

  private static List<String> areas(CellLayout layout) {
    return IntStream.range(0, layout.areas())
        .mapToObj(
            area ->
                layout.origin(area)
                    + (layout.sex(area) == MALES ? " male" : " female")
                    + (layout.inRefuge(area) ? " refuge" : ""))
        .toList();
  }

  @Test
  void aCellIsFoundByItsAreaAndAgeAndGivesThemBack() {
    CellLayout layout = CellLayout.withRefuge(AGES, 2);
    assertThat(layout.cells()).isEqualTo(20);
    assertThat(List.of(layout.youngest(2), layout.cell(2, 3), layout.oldest(2)))
        .containsExactly(10, 13, 14);
    assertThat(List.of(layout.area(13), layout.age(13), layout.statedAge(13)))
        .containsExactly(2, 3, 2);
  }

  @Test
  void joinedLayoutsKeepTheirRefugesAndCountTheirOriginsOn() {
    CellLayout pool =
        CellLayout.joined(AGES, List.of(CellLayout.withRefuge(AGES, 2), CellLayout.of(AGES, 2, 2)));
    assertThat(areas(pool))
        .containsExactly(
            "0 female",
            "0 male",
            "0 female refuge",
            "0 male refuge",
            "1 female",
            "1 male",
            "2 female",
            "2 male");
    assertThat(IntStream.range(0, 8).map(pool::growthGroup))
        .containsExactly(0, 1, 0, 1, 2, 3, 4, 5);
    assertThat(pool.openArea(2, MALES)).isEqualTo(7);
    assertThat(pool.withSex(3, FEMALES)).isEqualTo(2);
    assertThat(pool.youngestCellsOf(MALES)).containsExactly(5, 15, 25, 35);
  }

  @Test
  void mergingTheSexesKeepsARefugeApart() {
    CellLayout layout = CellLayout.withRefuge(AGES, 2);
    assertThat(areas(layout.withOneSex())).containsExactly("0 female", "0 female refuge");
    assertThat(IntStream.range(0, 4).map(layout::areaOfBothSexes)).containsExactly(0, 0, 1, 1);
  }

  @Test
  void aMeanFCoversBothSexesAndNoRefuge() {
    assertThat(CellLayout.withRefuge(AGES, 2).openCells(new AgeRange(3, 4)))
        .containsExactly(1, 2, 6, 7);
  }
}
