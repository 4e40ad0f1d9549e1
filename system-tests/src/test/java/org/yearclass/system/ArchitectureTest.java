package org.yearclass.system;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.yearclass.core.baranov.Mortality;
import org.yearclass.core.dynamics.FishedStock;
import org.yearclass.core.testing.Folders;
import org.yearclass.core.testing.Prerequisites;

/** The boundaries between modules and between packages. */
class ArchitectureTest {
  private static final String ROOT = "org.yearclass.";

  /**
   * A module's rules.
   *
   * @param root its package below org.yearclass
   * @param uses the roots of the modules that it may use
   * @param offers the packages that other modules may use; a name that ends in a dot stands for a
   *     tree
   */
  private record Module(String folder, String root, String uses, String offers) {
    static Module owning(JavaClass type) {
      String root = type.getPackageName().split("\\.")[2];
      return MODULES.stream().filter(module -> module.root.equals(root)).findFirst().orElseThrow();
    }

    boolean mayUse(JavaClass type) {
      Module owner = owning(type);
      return owner == this
          || (List.of(uses.split(" ")).contains(owner.root) && owner.isOffered(type));
    }

    boolean isOffered(JavaClass type) {
      String name = type.getPackageName().substring(ROOT.length());
      return Stream.of(offers.split(" "))
          .anyMatch(
              offer -> offer.endsWith(".") ? (name + ".").startsWith(offer) : name.equals(offer));
    }
  }

  private static final String STAGES = "core operatingmodels assessment harvestrules";
  private static final Pattern COMMENT_OR_TEXT =
      Pattern.compile("(?s)/\\*.*?\\*/|//[^\n]*|\"[^\"\n]*\"");

  /** A sex, an area or their number in a product or a quotient; or a cell that is divided. */
  private static final Pattern INDEX_ARITHMETIC =
      Pattern.compile(
          "\\b(sex|area|(sexes|bySex|areas)(\\(\\)|\\.length|\\.size\\(\\))?)\\s*[%/*]"
              + "|[%/*]\\s*[\\w.]*\\b(sex|area)\\b(?![(.])"
              + "|[%/*]\\s*[\\w.()]*\\b(sexes|bySex|areas)\\b(?!\\[|(\\(\\))?\\.(?!length|size))"
              + "|\\bcell\\s*[%/]");

  private static final List<Module> MODULES =
      List.of(
          new Module(
              "sim-core",
              "core",
              "",
              "core core.ageless core.baranov core.dynamics core.findings core.keys core.loop core.numerics"),
          new Module(
              "operating-models",
              "operatingmodels",
              "core",
              "operatingmodels operatingmodels.stock operatingmodels.lake operatingmodels.growth operatingmodels.lamprey"),
          new Module(
              "assessment",
              "assessment",
              "core",
              "assessment.catchatage. assessment.statespace. assessment.fitted assessment.optimiser assessment.recruits assessment.refits assessment.classical assessment.lengths"),
          new Module(
              "harvest-rules",
              "harvestrules",
              "core",
              "harvestrules.classical harvestrules.empirical harvestrules.language harvestrules.projection"),
          new Module(
              "files",
              "files",
              "core",
              "files.input files.documents files.tables files.distributions files.binding files.output files.pages"),
          new Module("scripts", "scripts", "core harvestrules files", "scripts"),
          new Module("jobs", "jobs", "files", "jobs.work jobs.folders jobs.execution jobs.slurm"),
          new Module(
              "sensitivity",
              "sensitivity",
              "core",
              "sensitivity.design sensitivity.indices sensitivity.regions"),
          new Module(
              "conditioning",
              "conditioning",
              STAGES + " files",
              "conditioning.inputs conditioning.imports conditioning.file conditioning.setup conditioning.stock conditioning.results conditioning.records"),
          new Module(
              "calculators", "calculators", STAGES + " files", "calculators calculators.method"),
          new Module("metrics", "metrics", "core harvestrules files", "metrics"),
          new Module(
              "experiments",
              "experiments",
              STAGES + " files scripts jobs sensitivity conditioning metrics",
              "experiments experiments.scenarios experiments.library experiments.job experiments.tune experiments.report experiments.plugins experiments.upgrade experiments.advice"),
          new Module(
              "cli",
              "cli",
              STAGES + " files scripts jobs conditioning calculators metrics experiments",
              "cli cli.options"),
          new Module("cluster", "cluster", "files jobs experiments cli", "none"),
          new Module(
              "benchmarks", "benchmarks", STAGES + " files jobs metrics experiments cli", "none"));

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("jmh_generated"))
          .importPaths(
              MODULES.stream()
                  .map(module -> Prerequisites.root().resolve(module.folder() + "/target/classes"))
                  .toList());

  private static Stream<JavaClass> classesOf(String... roots) {
    return PRODUCT.stream().filter(type -> List.of(roots).contains(Module.owning(type).root()));
  }

  private static Stream<JavaClass> usedBy(JavaClass type) {
    return type.getDirectDependenciesFromSelf().stream()
        .map(dependency -> dependency.getTargetClass().getBaseComponentType());
  }

  @Test
  void theRulesCoverEveryModule() throws IOException {
    try (Stream<Path> folders = Files.list(Prerequisites.root())) {
      assertThat(
              folders
                  .filter(folder -> Files.isDirectory(folder.resolve("src/main/java")))
                  .map(folder -> folder.getFileName().toString()))
          .containsExactlyInAnyOrderElementsOf(MODULES.stream().map(Module::folder).toList());
    }
    assertThat(MODULES).allSatisfy(module -> assertThat(classesOf(module.root())).isNotEmpty());
  }

  @Test
  void aModuleUsesOnlyWhatThoseBelowItOffer() {
    assertThat(
            PRODUCT.stream()
                .flatMap(
                    type ->
                        usedBy(type)
                            .filter(
                                used ->
                                    used.getName().startsWith(ROOT)
                                        && !Module.owning(type).mayUse(used))
                            .map(used -> type.getName() + " uses " + used.getName()))
                .distinct())
        .isEmpty();
  }

  @Test
  void aPackageIsEitherOfferedOrNamedInternal() {
    assertThat(
            PRODUCT.stream()
                .filter(type -> !Module.owning(type).root().equals("benchmarks"))
                .filter(
                    type ->
                        Module.owning(type).isOffered(type)
                            == type.getName().contains(".internal."))
                .map(JavaClass::getPackageName)
                .distinct())
        .isEmpty();
  }

  @Test
  void noPackageLiesOnACycle() {
    slices().matching("org.yearclass.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void filesKnowOnlyTheTypesOfValues() {
    assertThat(
            classesOf("files")
                .flatMap(ArchitectureTest::usedBy)
                .filter(used -> used.getName().startsWith(ROOT + "core."))
                .map(used -> used.getName().replaceAll(".*\\.|\\$.*", ""))
                .distinct())
        .isSubsetOf(
            "Ages",
            "AlsoSpelled",
            "ByAge",
            "ByYear",
            "ByYearAndAge",
            "Component",
            "ComponentProvider",
            "ComponentType",
            "Finding",
            "FindingGroup",
            "InvalidParameterException",
            "NumberTable",
            "Parameter",
            "PortableMath",
            "RandomStream",
            "RandomStreams",
            "Shorthand",
            "Units");
  }

  @Test
  void theStagesOfTheLoopTouchNeitherFilesNorTheTerminal() {
    assertThat(
            classesOf(STAGES.split(" ")).flatMap(ArchitectureTest::usedBy).map(JavaClass::getName))
        .noneMatch(
            name ->
                name.matches(
                    "(java.nio.file|java.net|com.fasterxml|picocli)\\..*|java.io.Print.*"));
  }

  /** Its two static formulas read no year. */
  @Test
  void onlyTheEquationsOfAYearReadItsArraysOfMortality() {
    assertThat(
            PRODUCT.get(Mortality.class).getMethodCallsToSelf().stream()
                .filter(call -> !call.getName().matches("meanSurvival|highest"))
                .map(call -> call.getOriginOwner().getPackageName())
                .distinct())
        .containsExactlyInAnyOrder(ROOT + "core.baranov", ROOT + "core.dynamics");
  }

  @Test
  void samplersAndMetricsTakeAYearOnlyByItsView() {
    List<JavaClass> readers =
        PRODUCT.stream()
            .filter(type -> type.getPackageName().matches(".*\\.(sampling|metrics)(\\..*)?"))
            .toList();
    assertThat(readers.stream().flatMap(ArchitectureTest::usedBy).map(JavaClass::getSimpleName))
        .contains("LivedYear")
        .doesNotContain("Mortality", "Landings", "Decay");
    assertThat(
            readers.stream()
                .flatMap(type -> type.getCodeUnits().stream())
                .filter(
                    unit -> unit.getRawParameterTypes().contains(PRODUCT.get(FishedStock.class))))
        .isEmpty();
  }

  /** The area of a classical method is a surface, and a run time only counts cells. */
  @Test
  void onlyTheLayoutDoesArithmeticOnSexesAndAreas() throws IOException {
    List<String> files = new ArrayList<>();
    for (Module module : MODULES) {
      for (Path file :
          Folders.files(Prerequisites.root().resolve(module.folder() + "/src/main/java"))) {
        String code = COMMENT_OR_TEXT.matcher(Files.readString(file)).replaceAll(" ");
        if (!module.root().matches("calculators|benchmarks")
            && INDEX_ARITHMETIC.matcher(code).find()) {
          files.add(file.getFileName().toString());
        }
      }
    }
    assertThat(files)
        .containsExactlyInAnyOrder("CellLayout.java", "SweptArea.java", "RunTimes.java");
  }

  @Test
  void noModuleHoldsOverAQuarterOfTheSource() throws IOException {
    Map<String, Long> lines = new TreeMap<>();
    for (Module module : MODULES) {
      for (Path file :
          Folders.files(Prerequisites.root().resolve(module.folder() + "/src/main/java"))) {
        lines.merge(module.folder(), Files.readString(file).lines().count(), Long::sum);
      }
    }
    long all = lines.values().stream().mapToLong(Long::longValue).sum();
    assertThat(lines)
        .allSatisfy((module, count) -> assertThat(count).as(module).isLessThanOrEqualTo(all / 4));
  }

  @Test
  void thePublicApiShowsNothingElseOfOurs() {
    List<JavaClass> api =
        PRODUCT.stream()
            .filter(
                type ->
                    ReleaseIT.PUBLIC_PACKAGES.contains(type.getPackageName())
                        && type.getModifiers().contains(JavaModifier.PUBLIC))
            .toList();
    Stream<JavaClass> supertypes =
        api.stream()
            .flatMap(
                type ->
                    Stream.concat(
                        type.getAllRawInterfaces().stream(),
                        type.getAllRawSuperclasses().stream()));
    Stream<JavaClass> inSignatures =
        api.stream()
            .flatMap(type -> type.getMembers().stream())
            .filter(
                member ->
                    member.getModifiers().contains(JavaModifier.PUBLIC)
                        || member.getModifiers().contains(JavaModifier.PROTECTED))
            .flatMap(member -> member.getAllInvolvedRawTypes().stream());
    assertThat(
            Stream.concat(supertypes, inSignatures)
                .map(JavaClass::getPackageName)
                .filter(name -> name.startsWith(ROOT))
                .distinct())
        .isNotEmpty()
        .isSubsetOf(ReleaseIT.PUBLIC_PACKAGES);
  }
}
