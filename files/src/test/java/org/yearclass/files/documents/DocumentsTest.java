package org.yearclass.files.documents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.yearclass.files.testing.Samples.problems;
import static org.yearclass.files.testing.Samples.yaml;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yearclass.files.input.InputLimits;
import org.yearclass.files.input.TextFiles;
import org.yearclass.files.testing.Samples;

class DocumentsTest {
  @TempDir Path folder;

  @Test
  void readsScalarsAsAUserMeansThem() {
    Node node =
        yaml("[1.2e6, 7e5, 1_000, 010, .5, +3, 1., no, 'true', true, ~, 0x10, 1:30, !!str 4]");
    assertThat(node.items().subList(0, 7))
        .extracting(Node::number)
        .containsExactly(1.2e6, 7e5, 1000.0, 10.0, 0.5, 3.0, 1.0);
    assertThat(Node.list(node.items().subList(7, 14)).toJson())
        .isEqualTo("[\"no\",\"true\",true,null,\"0x10\",\"1:30\",\"4\"]");
  }

  @Test
  void writesOutAliasesAndMergeKeys() {
    Node node =
        yaml(
            """
            a: &m 0.25
            b: &one {x: 1, y: *m}
            c: &two
              y: 5
              z: &list [*m, 2]
            d: {x: 9, <<: [*one, *two]}
            e: {<<: *one, x: 8, w: *list, "<<x": 1}
            """);
    assertThat(node.at("d")).hasToString("{\"x\":9,\"y\":0.25,\"z\":[0.25,2]}");
    assertThat(node.at("e")).hasToString("{\"x\":8,\"y\":0.25,\"w\":[0.25,2],\"<<x\":1}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a: 1~b: 2~a: 3          | f.yaml:3: a: duplicate key, first given on line 1
          a: 1~---~a: 2           | f.yaml:3: a second document starts here
          a:~  b: [1, .nan]       | f.yaml:2: a.b.1: expected a finite number, found .nan
          a: -.INF                | expected a finite number
          a: 1e999                | expected a finite number
          a: *b                   | the alias *b has no finished anchor
          a: &a [*a]              | the alias *a has no finished anchor
          a: {<<: 3}              | expected a map to merge
          a: !!python/object x    | is not supported
          a: [0,5, 0,7]           | 0,5 may be one number or two
          a: [1,200,000]          | 1,200 may be one number or two
          a: 1~  b: 2             | f.yaml:2: not valid YAML: an unexpected colon
          a: [1, 2~b: 3           | starts on line 1
          a: 1~b:2~c: 3           | f.yaml:2: not valid YAML: expected a colon and a space
          [1]: 2                  | a key must be a word or a number
          `# nothing`             | f.yaml: the file is empty
          """)
  void refusesWithTheLineAndTheCause(String text, String message) {
    assertThat(problems(() -> yaml(text.replace('~', '\n'))))
        .singleElement()
        .asString()
        .contains(message);
  }

  @Test
  void acceptsCommasWithoutSpacesAndALastDocumentMark() {
    assertThat(yaml("---\na: [0,0.5,1,10]\n---\n")).hasToString("{\"a\":[0,0.5,1,10]}");
  }

  @Test
  void readsJsonWithItsLines() {
    Node node = Documents.parse("{\n\t\"a\": [1,\n 2e3],\n\t\"b\": \"1\"}", "f.json");
    assertThat(node.at("a.1")).extracting(Node::line, Node::number).containsExactly(3, 2000.0);
    assertThat(node.at("b")).extracting(Node::kind).isEqualTo(Node.Kind.TEXT);
    assertThat(problems(() -> Documents.parse("{\"a\": NaN,\n\"a\": 1}", "f.json")))
        .containsExactly(
            "f.json:1: a: expected a finite number, found NaN",
            "f.json:2: a: duplicate key, first given on line 1");
    assertThat(problems(() -> Documents.parse("{\"a\": 1\n\"b\": 1}", "f.json")).get(0))
        .startsWith("f.json:2: not valid JSON");
  }

  @Test
  void jsonReadsBackAsTheSameValues() {
    Node node =
        yaml(
            "{seed: 9007199254740993, t: \"a\\\"\\n\u00e9\", x: [0.1, 2e-9, 1e22, {}, []], n: null}");
    assertThat(node.toJson()).contains("9007199254740993");
    assertThat(Documents.parse(node.toJson(), "f.json")).isEqualTo(node);
    assertThat(yaml(node.toPrettyJson())).isEqualTo(node).hasSameHashCodeAs(node);
  }

  @Test
  void storedJsonMayHoldMoreValuesThanAFile() {
    String json = "[" + "1,".repeat(InputLimits.VALUES) + "1]";
    assertThat(Documents.stored(json).items()).hasSize(InputLimits.VALUES + 1);
  }

  @Test
  void followsAndChangesPaths() {
    Node node = yaml("{p: {F0.1: {f: [1, 2]}, F0: 3}, q: perfect, r: {s: 1}}");
    assertThat(node.at("p.F0.1.f.1")).isEqualTo(Node.of(2));
    Node changed =
        node.with("p.F0.1.f.0", Node.of(0.5))
            .with("q.lag", Node.of(1))
            .with("t.u", Node.of("v"))
            .without("p.F0");
    assertThat(changed)
        .isEqualTo(
            yaml("{p: {F0.1: {f: [0.5, 2]}}, q: {type: perfect, lag: 1}, r: {s: 1}, t: {u: v}}"));
    assertThat(changed.get("r")).isSameAs(node.get("r"));
    assertThat(problems(() -> node.with("p.F0.1.f.2", Node.of(1))).get(0))
        .contains("p.F0.1.f holds a list of 2, whose positions count from 0");
    assertThat(problems(() -> node.with("r.s.t", Node.of(1))).get(0)).contains("r.s holds 1");
  }

  @Test
  void doesNotGuessACodePageThatIsNotWestern() throws IOException {
    String text = "name: \u0420\u044f\u043f\u0443\u0448\u043a\u0430";
    Path file = Files.write(folder.resolve("f.yaml"), text.getBytes("windows-1251"));
    assertThat(problems(() -> Documents.read(file)).get(0)).endsWith("save it again as UTF-8");
    assertThat(Documents.read(Files.writeString(file, text))).isEqualTo(yaml(text));
  }

  @Test
  void namesTheFileThatWasProbablyMeant() {
    Samples.write(folder, "weights.csv", "");
    assertThat(problems(() -> TextFiles.read(folder.resolve("weight.csv"))).get(0))
        .endsWith("no such file; did you mean weights.csv?");
    assertThat(problems(() -> TextFiles.read(folder)).get(0)).endsWith("found a folder");
  }

  @Test
  void refusesANewerFormat() {
    assertThat(problems(() -> Documents.checkFormat(yaml("format: 3"))))
        .containsExactly(
            "f.yaml:1: format: format 3 needs a newer Yearclass; this one reads format 2");
  }
}
