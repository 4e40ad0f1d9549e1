package org.yearclass.files.pages;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.yearclass.core.findings.Finding;
import org.yearclass.core.findings.FindingGroup;
import org.yearclass.files.output.Resources;
import org.yearclass.files.output.Seal;

/**
 * One HTML file that needs no network: text, sortable tables and charts, in the order added. All
 * text is shown as text. The same content gives the same bytes.
 */
public final class Page {
  private static final List<String> KIT =
      List.of(
          "echarts/dist/echarts.min.js",
          "kit.js",
          "state.js",
          "sections.js",
          "menu.js",
          "saving.js",
          "table.js",
          "marks.js",
          "labels.js",
          "axes.js",
          "layout.js",
          "panels.js",
          "chart.js");

  /** Every page is a copy of the chart library, whose licences ask for these to go with it. */
  private static final List<String> NOTICES =
      List.of("echarts/NOTICE", "echarts/licenses/LICENSE-d3", "echarts/zrender/LICENSE");

  /** The policy forbids every request, so the page cannot come to depend on a network. */
  private static final String TEMPLATE =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; \
      script-src 'unsafe-inline'; style-src 'unsafe-inline'">
      <link rel="icon" href="data:,">
      <title>%1$s</title>
      <style>
      %2$s</style>
      </head>
      <body>
      <main>
      <h1>%1$s</h1>
      <noscript><p class="warning">The tables and charts need JavaScript.</p></noscript>
      %3$s</main>
      %4$s<script type="text/plain" id="chart-library-notices">
      %5$s</script>
      </body>
      </html>
      """;

  private final String title;
  private final StringBuilder body = new StringBuilder();
  private final List<String> scripts = new ArrayList<>();

  public Page(String title) {
    this.title = title;
  }

  /** Opens a section, which gets a link in the bar at the top. */
  public Page heading(String text) {
    return element("h2", "", text);
  }

  /** Two printed pages, which belong right under the title. */
  public Page opening(Sheet sheet) {
    body.append(sheet.html(title));
    return this;
  }

  public Page subheading(String text) {
    return element("h3", "", text);
  }

  public Page paragraph(String text) {
    return element("p", "", text);
  }

  /** The finding that the page is read for. */
  public Page answer(String text) {
    return element("p", " class=\"answer\"", text);
  }

  /** An aside in a quiet box. */
  public Page note(String text) {
    return element("p", " class=\"note\"", text);
  }

  /** Something that the reader must not miss. */
  public Page warning(String text) {
    return element("p", " class=\"warning\" role=\"alert\"", text);
  }

  /** A box for each kind of finding, the weightiest first. Trifles are left to {@link #trifles}. */
  public Page findings(Collection<Finding> findings) {
    for (FindingGroup group : FindingGroup.of(findings)) {
      if (!group.isTrifle()) {
        body.append("<div class=\"warning\" role=\"alert\">");
        body.append(escape(group.weightiest().sentence()));
        folded(group.others().size() + " more of this kind", group.others());
        body.append("</div>\n");
      }
    }
    return this;
  }

  /** The kinds that {@link #findings} leaves out, folded away. */
  public Page trifles(Collection<Finding> findings) {
    List<Finding> trifles =
        FindingGroup.of(findings).stream()
            .filter(FindingGroup::isTrifle)
            .flatMap(group -> group.findings().stream())
            .toList();
    folded("Minor findings (" + trifles.size() + ")", trifles);
    return this;
  }

  private void folded(String summary, List<Finding> findings) {
    if (!findings.isEmpty()) {
      body.append("<details><summary>").append(summary).append("</summary><ul>\n");
      findings.forEach(finding -> element("li", "", finding.sentence()));
      body.append("</ul></details>\n");
    }
  }

  /** Text whose lines and spaces are kept. */
  public Page code(String text) {
    return element("pre", "", text);
  }

  public Page table(PageTable table) {
    return view("table", table.toJson());
  }

  /** Adds a chart as it now is. Consecutive charts stand two to a row. */
  public Page chart(Chart chart) {
    return view("chart", chart.toJson());
  }

  /** Adds data that the function {@code Yearclass.views[name]} of the given scripts draws. */
  public Page view(String name, JsonNode data, String... viewScripts) {
    scripts.addAll(List.of(viewScripts));
    body.append("<script type=\"application/json\" data-view=\"").append(name).append("\">");
    body.append(PageJson.embed(data)).append("</script>\n");
    return this;
  }

  private Page element(String tag, String attributes, String text) {
    body.append("<%1$s%2$s>%3$s</%1$s>\n".formatted(tag, attributes, escape(text)));
    return this;
  }

  static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  public String html() {
    String code =
        Stream.concat(KIT.stream().map(Page::resource), scripts.stream())
            .map(script -> "<script>\n" + script + "</script>\n")
            .collect(Collectors.joining());
    String notices = NOTICES.stream().map(Page::resource).collect(Collectors.joining("\n"));
    return Seal.filled(
        TEMPLATE.formatted(
                escape(title), resource("page.css") + resource("sheet.css"), body, code, notices)
            + "<!-- "
            + Seal.BLANK
            + " -->\n");
  }

  /** Creates or replaces a file. A failure is thrown as {@link UncheckedIOException}. */
  public void write(Path file) {
    try {
      Files.write(file, html().getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String resource(String name) {
    return Resources.text(Page.class, name);
  }
}
