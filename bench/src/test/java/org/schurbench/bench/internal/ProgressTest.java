package org.schurbench.bench.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class ProgressTest {
  private static String shown(boolean terminal) {
    StringBuilder text = new StringBuilder();
    Progress progress = new Progress(text::append, text::append, terminal);
    progress.start(4, 1, 1);
    progress.forkEnded();
    progress.finished("first\u001b[2J: ok");
    progress.working("timing " + "x".repeat(100));
    return text.toString().replaceAll("\\d:\\d\\d:\\d\\d", "T:TT:TT");
  }

  @Test
  void aTerminalGetsOneLineWithABarAndTheTimeLeft() {
    String text = shown(true);

    assertTrue(text.startsWith("\r[##########----------] 2/4, T:TT:TT left  timing x"), text);
    assertEquals(79, text.strip().length());
    assertFalse(text.contains("\n"));
  }

  @Test
  void aLogGetsPlainLines() {
    assertEquals("[2/4, T:TT:TT left] first [2J: ok\n", shown(false));
  }
}
