package org.yearclass.core;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Says which fish each cell of a {@link StockState} holds. Immutable.
 *
 * <p>An area is the fish of one origin and one sex, either inside a refuge or outside. Its cells
 * follow one another from its youngest age to its oldest, so a loop over an area's ages can be
 * vectorised. An origin is a population, counted from 0 within the state. Ages are positions, with
 * 0 for the recruits. Most states have one area, and a cell is then an age.
 */
public final class CellLayout {
  /** The sex of females, and of all fish where the sexes are not told apart. */
  public static final int FEMALES = 0;

  /** The sex of males. */
  public static final int MALES = 1;

  private final Ages span;
  private final int ages;
  private final int sexes;
  private final Area[] areas;

  // Threads that race to fill it compute the same values.
  private volatile int @Nullable [][] youngestByKind;

  private record Area(int origin, boolean inRefuge, int sex) {
    Area kind() {
      return new Area(0, inRefuge, sex);
    }
  }

  /** The sexes of one origin and side of the refuge are next to each other. */
  private CellLayout(Ages span, int sexes, Area[] areas) {
    this.span = span;
    this.sexes = sexes;
    this.areas = areas;
    ages = span.count();
  }

  /** That of some populations with one sex or two, and without a refuge. */
  public static CellLayout of(Ages ages, int sexes, int origins) {
    Area[] areas = new Area[origins * sexes];
    Arrays.setAll(areas, area -> new Area(area / sexes, false, area % sexes));
    return new CellLayout(ages, sexes, areas);
  }

  /** That of some areas which are an outline's sexes in turn, unless there is only one. */
  static CellLayout of(StockOutline outline, int areas) {
    int sexes = Math.min(outline.sexes(), areas);
    return of(outline.ages(), sexes, areas / sexes);
  }

  /** That of one population, some of whose fish live in a refuge. */
  public static CellLayout withRefuge(Ages ages, int sexes) {
    Area[] areas = new Area[2 * sexes];
    Arrays.setAll(areas, area -> new Area(0, area >= sexes, area % sexes));
    return new CellLayout(ages, sexes, areas);
  }

  /**
   * The areas of several layouts in turn, with their origins counted on. They share their sexes.
   */
  public static CellLayout joined(Ages ages, List<CellLayout> parts) {
    Area[] areas = new Area[parts.stream().mapToInt(CellLayout::areas).sum()];
    int next = 0;
    int origins = 0;
    for (CellLayout part : parts) {
      for (Area area : part.areas) {
        areas[next++] = new Area(origins + area.origin, area.inRefuge, area.sex);
      }
      origins += part.origins();
    }
    return new CellLayout(ages, parts.get(0).sexes, areas);
  }

  /** The same areas with other ages. */
  public CellLayout withAges(Ages other) {
    return other.equals(span) ? this : new CellLayout(other, sexes, areas);
  }

  /** The same with females and males in one area, which is at {@link #areaOfBothSexes}. */
  public CellLayout withOneSex() {
    return new CellLayout(
        span, 1, Arrays.stream(areas).filter(area -> area.sex == FEMALES).toArray(Area[]::new));
  }

  /** Where an area's fish are in the layout {@link #withOneSex()}. */
  public int areaOfBothSexes(int area) {
    return area / sexes;
  }

  /** The number of ages in each area. */
  public int ages() {
    return ages;
  }

  /** The number of areas. */
  public int areas() {
    return areas.length;
  }

  /** The number of cells. */
  public int cells() {
    return areas.length * ages;
  }

  /** The number of sexes that are told apart: 1 or 2. */
  public int sexes() {
    return sexes;
  }

  /** The number of populations whose fish are here. */
  public int origins() {
    return areas[areas.length - 1].origin + 1;
  }

  /** The cell of an age in an area. */
  public int cell(int area, int age) {
    return area * ages + age;
  }

  /** The cell of an area's recruits. */
  public int youngest(int area) {
    return area * ages;
  }

  /** The cells of the recruits of one sex, in a new array. */
  public int[] youngestCellsOf(int sex) {
    int[] cells = new int[areas.length / sexes];
    Arrays.setAll(cells, each -> youngest(each * sexes + sex));
    return cells;
  }

  /**
   * For each sex and side of the refuge, the cells of its recruits by origin; not to be changed.
   */
  int[][] youngestCellsByKind() {
    int[][] known = youngestByKind;
    if (known == null) {
      known =
          Stream.of(areas)
              .map(Area::kind)
              .distinct()
              .map(
                  kind ->
                      IntStream.range(0, areas.length)
                          .filter(area -> areas[area].kind().equals(kind))
                          .map(this::youngest)
                          .toArray())
              .toArray(int[][]::new);
      youngestByKind = known;
    }
    return known;
  }

  /** The cell of an area's plus group. */
  public int oldest(int area) {
    return area * ages + ages - 1;
  }

  /** The area that a cell is in. */
  public int area(int cell) {
    return cell / ages;
  }

  /** The age of a cell's fish. */
  public int age(int cell) {
    return cell % ages;
  }

  /** The same among the {@link Ages#stated() ages of the file}, whose last holds all older fish. */
  public int statedAge(int cell) {
    return span.statedPosition(age(cell));
  }

  /** {@link #FEMALES} or {@link #MALES}. */
  public int sex(int area) {
    return areas[area].sex;
  }

  /** The population that an area's fish belong to. */
  public int origin(int area) {
    return areas[area].origin;
  }

  /** Whether an area's fish live in a refuge. */
  public boolean inRefuge(int area) {
    return areas[area].inRefuge;
  }

  /**
   * The area of one sex of a population, outside any refuge. For the first population this is the
   * sex itself.
   */
  public int openArea(int origin, int sex) {
    int area = 0;
    while (areas[area].origin != origin) {
      area++;
    }
    return area + sex;
  }

  /** The area that differs from another in its sex alone. */
  public int withSex(int area, int sex) {
    return area - areas[area].sex + sex;
  }

  /**
   * Fish of one origin and sex have the same sizes, in a refuge or not. This is an area's position
   * among such groups: the sexes of the first origin, then those of the next.
   */
  public int growthGroup(int area) {
    return areas[area].origin * sexes + areas[area].sex;
  }

  /** The sex of a {@link #growthGroup}. */
  public int sexOfGrowthGroup(int group) {
    return group % sexes;
  }

  /** The first population's cells of some ages, in both sexes and outside any refuge. */
  public int[] openCells(AgeRange range) {
    return IntStream.range(0, sexes)
        .flatMap(
            sex ->
                IntStream.rangeClosed(range.first(), range.last())
                    .map(age -> cell(sex, age - span.first())))
        .toArray();
  }
}
