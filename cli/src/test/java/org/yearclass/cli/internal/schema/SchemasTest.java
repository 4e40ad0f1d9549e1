package org.yearclass.cli.internal.schema;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yearclass.cli.testing.Invocation;
import org.yearclass.core.testing.Prerequisites;
import org.yearclass.experiments.library.StockLibrary;
import org.yearclass.experiments.library.StockSource;
import org.yearclass.files.binding.Binder;
import org.yearclass.files.binding.Components;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.documents.Node;
import org.yearclass.files.input.TextFiles;
import org.yearclass.operatingmodels.stock.Stock;

class SchemasTest {
  private static final Path ROOT = Prerequisites.root();
  private static final Components COMPONENTS = Components.builtIn();
  private static final Map<String, String> FILES = Schemas.files(COMPONENTS);
  private static final Map<String, Schema> SCHEMAS = new HashMap<>();

  private static List<?> errors(String kind, Node document) {
    return SCHEMAS
        .computeIfAbsent(
            kind,
            name ->
                SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
                    .getSchema(FILES.get(name + ".schema.json")))
        .validate(document.toJson(), InputFormat.JSON);
  }

  @Test
  void theCommittedFilesAreCurrent() {
    FILES.forEach(
        (name, text) -> {
          Path file = ROOT.resolve("docs").resolve(name);
          assertThat(Files.exists(file) && TextFiles.read(file).equals(text))
              .withFailMessage("docs/%s is stale; run: ./yearclass schema --update docs", name)
              .isTrue();
        });
  }

  @Test
  void everyExampleIsValidUnderTheSchemaThatItNames() throws IOException {
    Pattern pointer = Pattern.compile("\\$schema=(\\S*?(\\w+)\\.schema\\.json)");
    List<Path> examples;
    try (Stream<Path> files = Files.walk(ROOT.resolve("examples"))) {
      // The plug-in's example has types that only its own schema knows.
      examples =
          files
              .filter(
                  file ->
                      file.toString().endsWith(".yaml")
                          && !file.startsWith(ROOT.resolve("examples/plugin")))
              .toList();
    }
    assertThat(examples).isNotEmpty();
    for (Path example : examples) {
      var named = pointer.matcher(TextFiles.read(example));
      assertThat(named.find()).as("%s points to a schema", example).isTrue();
      assertThat(example.resolveSibling(named.group(1))).exists();
      assertThat(errors(named.group(2), Documents.read(example))).as(example.toString()).isEmpty();
    }
  }

  @Test
  void everyLibraryStockIsValidAsWrittenAndResolved() {
    for (String name : StockLibrary.names()) {
      Node written = Documents.parse(StockLibrary.text(name).orElseThrow(), name);
      Node resolved = new StockSource(new Binder(COMPONENTS)).bind(written, Stock.class).resolved();
      assertThat(errors("stock", written)).as(name).isEmpty();
      assertThat(errors("stock", resolved)).as(name + ", resolved").isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          true  | procedures.p.assessment | perfect
          true  | procedures.p.rule       | {type: constant_f, f: {2020: 0.1, 2030: 0.2}}
          true  | stock                   | {base: a.yaml, recruitment: {sigma: 0.2}, lamprey: null, fleets: {gill: null}}
          true  | stock                   | {base: a.yaml, natural_mortality: {distribution: uniform, min: 0.1, max: 0.2}}
          true  | stock                   | {base: a.yaml, natural_mortality: {table: m.xlsx, sheet: M}}
          true  | sweep                   | {seed: [1, 2], years: {from: 10, to: 20, step: 5}}
          false | stock                   | {natural_mortality: 0.2}
          false | stock                   | {base: a.yaml, natural_mortality: [0.2, -1]}
          false | stock                   | {base: a.yaml, natural_mortality: {distribution: uniform, min: 0.1}}
          false | procedures.p.rule       | {type: mortality_cap, annual_mortality: 65}
          false | procedures.p.rule       | {type: constant_f, f: 0.3, catch: 1}
          false | procedures.p.rule       | {type: constant_g}
          false | procedures.p.rule       | constant_f
          false | yeers                   | 3
          """)
  void tellsGoodValuesFromBad(boolean valid, String path, String value) {
    Node experiment =
        Documents.parse(
            "{years: 5, replicates: 2, stock: a.yaml, procedures: {p: {assessment: perfect, rule: {type: constant_f, f: 0.3}}}}",
            "e");
    assertThat(errors("experiment", experiment.with(path, Documents.parse(value, "v"))).isEmpty())
        .isEqualTo(valid);
  }

  @Test
  void thePageHasEveryComponentAndNoDeadLink() {
    String page = FILES.get("reference.md");
    assertThat(COMPONENTS.all())
        .allMatch(
            type ->
                page.contains(" `" + Components.nameOf(type) + "`\n\n" + Components.docOf(type)));
    List<String> anchors =
        page.lines()
            .filter(line -> line.matches("#+ .*"))
            .map(
                line ->
                    line.replaceFirst("#+ ", "")
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .replace(' ', '-'))
            .toList();
    assertThat(anchors)
        .doesNotHaveDuplicates()
        .containsAll(
            Pattern.compile("]\\(#([^)]*)\\)")
                .matcher(page)
                .results()
                .map(link -> link.group(1))
                .toList());
  }

  @Test
  void theCommandPrintsOneSchemaOrUpdatesEveryGeneratedFile(@TempDir Path folder) {
    assertThat(Invocation.of("schema", "stock").out()).isEqualTo(FILES.get("stock.schema.json"));
    assertThat(Invocation.of("schema", "--update", folder.toString()).status()).isZero();
    FILES.forEach(
        (name, text) ->
            assertThat(folder.resolve(name)).content(StandardCharsets.UTF_8).isEqualTo(text));
  }
}
