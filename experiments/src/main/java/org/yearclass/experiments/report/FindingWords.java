package org.yearclass.experiments.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.yearclass.core.findings.Finding;
import org.yearclass.experiments.internal.wording.Prose;
import org.yearclass.experiments.internal.wording.StudyWords;
import org.yearclass.experiments.scenarios.ScenarioFindings;
import org.yearclass.files.output.Legible;

/** Findings as a report gives them, with words for the scenarios and keys that they are about. */
final class FindingWords {
  private static final Pattern SCENARIO =
      Pattern.compile("(scenario|robustness test) (.+?)(?: \\(and ([\\d,]+) others?\\))?");
  private static final Pattern KEY =
      Pattern.compile("([\\w*-]+(?:\\.[^ ]+)+|stock)( \\(for .*\\))?");
  private static final Pattern WORD =
      Pattern.compile("`([^`]*)`|\\b(aav|risk\\d\\w*|[a-z]+(?:_\\w+)+)\\b");

  private static final Pattern AT_WORST = Pattern.compile("(?<=%, )in scenario (.+?)(?=\\), )");

  private static final String NAME = "<scenario>";

  private final FinishedRun run;
  private final StudyWords study;

  FindingWords(FinishedRun run) {
    this.run = run;
    study = run.words();
  }

  /** Whether it is of a robustness test, and so of no future in the reference set. */
  static boolean isOfTest(Finding finding) {
    return finding.place().startsWith(ScenarioFindings.TEST);
  }

  /** For an analyst, who also needs the key to look for in the file. */
  Finding withKeys(Finding finding) {
    String place = String.join(": ", places(finding, true));
    return finding.at(place.equals(finding.place()) ? place : StringUtils.capitalize(place));
  }

  /** For a manager: one sentence with the fact, and without keys or advice on what to write. */
  String plain(Finding finding) {
    // A scenario's name is the user's, and is neither cut nor reworded.
    Matcher worst = AT_WORST.matcher(finding.text());
    String text = inWords(worst.replaceFirst(NAME).split("[;.] ", 2)[0]);
    if (worst.find(0)) {
      text =
          text.replace(
              NAME, "in " + study.called(worst.group(1)).replaceFirst(" \\((.*)\\)$", ", $1"));
    }
    List<String> places = new ArrayList<>(places(finding, false));
    Collections.reverse(places);
    String place = String.join(", ", places);
    return Prose.sentence(List.of(place.isEmpty() ? text : place + ": " + text));
  }

  private String inWords(String fact) {
    return WORD.matcher(
            fact.replaceAll(" \\(Monte Carlo error [^)]*\\)", "")
                .replaceAll("\\ban SSB\\b", "a SSB")
                .replaceAll("\\bSSB\\b", "spawning biomass")
                .replaceAll("\\bF\\b(?!\\.\\d)", "fishing mortality"))
        .replaceAll(
            word -> {
              String name = word.group().replace("`", "");
              return Matcher.quoteReplacement(
                  run.metrics().contains(name)
                      ? run.inWords(name).phrase()
                      : word.group(1) == null
                          ? name
                          : Prose.quoted(name.replaceAll("_|\\.(?=[a-z])", " ")));
            });
  }

  private List<String> places(Finding finding, boolean withKeys) {
    return Stream.of(finding.place().split(": ", -1))
        .filter(part -> !part.isEmpty())
        .map(part -> place(part, withKeys))
        .toList();
  }

  private String place(String part, boolean withKeys) {
    Matcher scenario = SCENARIO.matcher(part);
    Matcher key = KEY.matcher(part);
    if (scenario.matches()) {
      return "in "
          + study.called(scenario.group(2)).replaceFirst("^scenario", scenario.group(1))
          + (scenario.group(3) == null
              ? ""
              : ", the worst of "
                  + Legible.stated(1 + Integer.parseInt(scenario.group(3).replace(",", "")))
                  + " such scenarios");
    } else if (!key.matches()) {
      return part;
    }
    String path = key.group(1);
    String whose = Objects.toString(key.group(2), "");
    String name = StringUtils.substringAfter(path, ".");
    if (path.startsWith("procedures.") && run.procedures().contains(name)) {
      return "under " + Prose.quoted(name) + whose;
    } else if (path.startsWith("objectives.")) {
      return "the objective " + Prose.quoted(name);
    }
    return path.matches("(stocks?|procedures|metrics|bycatch|lamprey)(\\.(?!ya?ml|json|csv).*)?")
        ? study.parameter(path).words()
            + (withKeys && path.contains(".") ? " (" + path + ")" : "")
            + whose
        : part;
  }
}
