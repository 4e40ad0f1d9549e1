package org.yearclass.files.documents;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class YamlEditsTest {

  /** A tilde stands for the end of a line. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          a: {x: 1}  # one~b: 2              ; a.y   ; 0     ; a: {x: 1, y: 0}  # one~b: 2
          a: {x: 1,}                         ; a.y   ; 0     ; a: {x: 1, y: 0,}
          a: {}                              ; a.y   ; 0     ; a: {y: 0}
          a:~b: 2                            ; a.y   ; 0     ; a: {y: 0}~b: 2
          a:~   x: 1 # 🐟~# two~b: 2         ; a.y   ; 0     ; a:~   x: 1 # 🐟~   y: 0~# two~b: 2
          n: 🐟🐟~a: old # one               ; a     ; new   ; n: 🐟🐟~a: new # one
          a:~  x: |~    text~b: 2            ; a.y   ; 0     ; a:~  x: |~    text~  y: 0~b: 2
          a:~- x: 1~- x: 2                   ; a.0.y ; 0     ; a:~- x: 1~  y: 0~- x: 2
          a: &s {x: 1}~b: *s                 ; b.y   ; 0     ; a: &s {x: 1}~b: {x: 1, y: 0}
          a: &s {x: 1}~b: *s                 ; a.y   ; 0     ; a: &s {x: 1, y: 0}~b: {x: 1}
          a: &s {x: {z: 1}}~b:~  <<: *s      ; b.x.y ; 0     ; a: &s {x: {z: 1}}~b:~  <<: *s~  x: {z: 1, y: 0}
          a: &s old~b: *s                    ; a     ; new   ; a: &s new~b: old
          """)
  void anEditChangesTheValueAndNoOtherText(String before, String path, String value, String after) {
    String text = before.replace('~', '\n');
    Node wanted = Documents.parse(text, "f.yaml").with(path, Documents.parse(value, "value"));

    assertThat(YamlEdits.toHold(text, wanted)).contains(after.replace('~', '\n'));
  }
}
