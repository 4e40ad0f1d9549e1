package org.yearclass.jobs.execution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class ProgressTest {
  private final StringWriter shown = new StringWriter();

  @Test
  void aLogGetsFewPlainLinesAndTimeLeftIgnoresWorkSavedEarlier() {
    Progress progress = new Progress(new PrintWriter(shown), false, 100, 50);
    progress.show(1);
    progress.advance(10);
    progress.show(20);
    progress.show(21);
    progress.clear();
    assertThat(shown.toString().lines()).containsExactly("60% done in 20 s, about 1 min 20 s left");
  }

  @Test
  void aTerminalGetsOneBarThatIsWipedAtTheEnd() {
    Progress progress = new Progress(new PrintWriter(shown), true, 100, 100);
    progress.advance(50);
    progress.show(7200);
    progress.clear();
    String bar = "[###############---------------] 50% done in 2 h 00 min, about 2 h 00 min left";
    assertThat(shown).hasToString("\r" + bar + "\r" + " ".repeat(bar.length()) + "\r");
  }
}
