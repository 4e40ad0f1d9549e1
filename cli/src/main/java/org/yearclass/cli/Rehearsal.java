package org.yearclass.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.yearclass.files.output.Resources;

/**
 * Runs a very small study, so that Java can keep the classes that it loads in an archive. The
 * launcher has it do that once, and every later command starts from the archive.
 */
public final class Rehearsal {
  private Rehearsal() {}

  /** Takes an empty folder to work in. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[0]);
    Path study = folder.resolve("study.yaml");
    Files.writeString(study, Resources.text(Rehearsal.class, "rehearsal.yaml"));
    PrintWriter unread = new PrintWriter(Writer.nullWriter());
    int status = Main.execute(unread, unread, "check", study.toString());
    status |= Main.execute(unread, unread, "run", study.toString(), "-o", folder + "/results");
    System.exit(status);
  }
}
