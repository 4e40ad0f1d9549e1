package org.yearclass.experiments;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.yearclass.core.testing.Prerequisites;

/** The boundaries between modules, and the extent of the public API. */
class ArchitectureTest {
  private static final String CORE = "org.yearclass.core..";
  private static final String WORLD = "org.yearclass.operatingmodels..";
  private static final String ASSESSMENT = "org.yearclass.assessment..";
  private static final String RULES = "org.yearclass.harvestrules..";
  private static final String EXPERIMENTS = "org.yearclass.experiments..";
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("-tests.jar"))
          .importPackages("org.yearclass");

  private static void forbid(String module, String... others) {
    noClasses()
        .that()
        .resideInAPackage(module)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(others)
        .check(PRODUCT);
  }

  @Test
  void eachModuleDependsOnlyOnThoseBelowIt() {
    forbid(CORE, WORLD, ASSESSMENT, RULES, EXPERIMENTS);
    forbid(WORLD, ASSESSMENT, RULES, EXPERIMENTS);
    forbid(ASSESSMENT, WORLD, RULES, EXPERIMENTS);
    forbid(RULES, WORLD, ASSESSMENT, EXPERIMENTS);
    forbid(EXPERIMENTS, "org.apache.spark..", "org.yearclass.cluster..");
  }

  @Test
  void onlyExperimentsTouchFilesOrTheTerminal() {
    for (String module : List.of(CORE, WORLD, ASSESSMENT, RULES)) {
      forbid(module, "java.nio.file..", "java.net..", "com.fasterxml..", "picocli..");
      noClasses()
          .that()
          .resideInAPackage(module)
          .should()
          .accessField(System.class, "out")
          .orShould()
          .accessField(System.class, "err")
          .check(PRODUCT);
    }
  }

  private static Stream<JavaClass> publicApi() {
    return PRODUCT.stream()
        .filter(
            type ->
                !type.getPackageName().contains(".internal")
                    && type.getModifiers().contains(JavaModifier.PUBLIC));
  }

  private static List<String> signatures() {
    return publicApi()
        .flatMap(
            type ->
                Stream.concat(
                    Stream.of(type.getName()),
                    type.getMembers().stream()
                        .filter(
                            member ->
                                member.getModifiers().contains(JavaModifier.PUBLIC)
                                    && !member
                                        .getName()
                                        .matches("equals|hashCode|toString|values|valueOf"))
                        .map(member -> member.getFullName())))
        .map(name -> name.replaceAll("(org\\.yearclass\\.\\w+|java\\.\\w+(\\.file)?)\\.", ""))
        .sorted()
        .toList();
  }

  /** A line may be added to the list, after thought. None may ever change or go. */
  @Test
  void thePublicApiIsTheListedOne() throws IOException {
    Files.write(Prerequisites.root().resolve("experiments/target/public-api.txt"), signatures());
    assertThat(signatures())
        .as("experiments/target/public-api.txt has the API as it now stands")
        .containsExactlyElementsOf(
            Files.readAllLines(Prerequisites.root().resolve("config/public-api.txt")));
  }

  @Test
  void thePublicApiShowsNothingInternal() {
    assertThat(signatures()).isNotEmpty().noneMatch(signature -> signature.contains("internal"));
    assertThat(
            publicApi()
                .flatMap(type -> type.getMethods().stream())
                .filter(method -> method.getModifiers().contains(JavaModifier.PUBLIC))
                .map(method -> method.getReturnType().getName()))
        .noneMatch(name -> name.contains(".internal."));
  }
}
