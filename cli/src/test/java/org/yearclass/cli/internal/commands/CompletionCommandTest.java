package org.yearclass.cli.internal.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yearclass.cli.testing.Invocation;
import org.yearclass.core.testing.Prerequisites;
import org.yearclass.core.testing.Processes;

class CompletionCommandTest {
  @Test
  void bashCompletesCommandsAndOptions(@TempDir Path folder) throws Exception {
    Files.writeString(folder.resolve("completion.sh"), Invocation.succeeding("completion").out());
    String typing =
        """
        source completion.sh
        compopt() { :; } # The real one works only at a prompt.
        press_tab() {
          COMP_LINE="$*" COMP_WORDS=("$@") COMP_CWORD=$(($# - 1))
          _complete_yearclass
          echo "${COMPREPLY[@]}"
        }
        press_tab yearclass rep
        press_tab yearclass run --overw
        """;
    try (Processes shell = new Processes(folder)) {
      assertThat(shell.start(Prerequisites.program("bash"), "-c", typing).expect(0).lines())
          .containsExactly("report", "--overwrite");
    }
  }
}
