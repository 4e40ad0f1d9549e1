package org.yearclass.conditioning;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Six years and three ages in Lowestoft files, which between them use every shape code. */
final class SmallLowestoftFolder {
  private SmallLowestoftFolder() {}

  /** The text of each file, by its short name. */
  static Map<String, String> files() {
    Map<String, String> files = new LinkedHashMap<>();
    files.put(
        "cn",
        table(1, "100 220 90\n140 180 120\n90 260 110\n120 170 150\n150 210 110\n80 250 120"));
    files.put("cw", table(2, "0.5 1 2"));
    files.put("sw", table(2, "0.4 0.9 1.8"));
    files.put("mo", table(2, "0 0.5 1"));
    files.put("nm", table(5, "0.2\n0.2\n0.2\n0.3\n0.3\n0.3"));
    files.put("pf", table(3, "0.25"));
    files.put("pm", table(3, "0.5"));
    files.put(
        "survey",
        "Surveys\n101\nAutumn trawl\n2002 2006\n1 1 0.7 0.9\n1 2\n2 60 40\n1 20 26\n1 27 17\n-1 -1 -1\n1 18 25\n");
    return files;
  }

  private static String table(int shape, String rows) {
    return "A title\n1 2\n2001 2006\n1 3\n" + shape + "\n" + rows + "\n";
  }

  static Path write(Path folder, Map<String, String> files, UnaryOperator<String> naming)
      throws IOException {
    Files.createDirectories(folder);
    for (Map.Entry<String, String> file : files.entrySet()) {
      Files.writeString(folder.resolve(naming.apply(file.getKey())), file.getValue());
    }
    return folder;
  }
}
