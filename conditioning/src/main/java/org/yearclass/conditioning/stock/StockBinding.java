package org.yearclass.conditioning.stock;

import java.util.Objects;
import org.yearclass.assessment.catchatage.options.ModelOptions;
import org.yearclass.files.binding.Binder;
import org.yearclass.files.binding.Template;
import org.yearclass.files.documents.Node;
import org.yearclass.files.input.Problems;

/**
 * Binds a stock whose keys all stand in one node. Three of them are not part of the true world and
 * are kept apart: the joint uncertainty of its values, the copy of those that were fitted, and the
 * model that its assessments start from.
 */
public final class StockBinding {
  /** The key of the options from which a stock's catch-at-age assessments start. */
  public static final String ASSESSMENT_MODEL = "assessment_model";

  /** Where a stock lies in an experiment. Messages and draws go by this path. */
  public static final String PATH = "stock";

  private final Binder binder;

  public StockBinding(Binder binder) {
    this.binder = binder.under(PATH);
  }

  /** Binds a stock with its distributions and its joint uncertainty. */
  public <T> Template<T> bind(Node expanded, Class<T> type) {
    Problems problems = new Problems();
    Node model = expanded.get(ASSESSMENT_MODEL);
    // Procedures bind it for use; here it is checked even if none does.
    Template<ModelOptions> options =
        model == null
            ? null
            : problems.attempt(
                () ->
                    binder
                        .withAnyYears()
                        .under(PATH + "." + ASSESSMENT_MODEL)
                        .template(model, ModelOptions.class));
    Template<T> template =
        problems.attempt(
            () ->
                binder.jointTemplate(
                    expanded.without(ASSESSMENT_MODEL).without(FittedValues.KEY), type));
    problems.throwIfAny();
    Objects.requireNonNull(template);
    Node fitted = expanded.get(FittedValues.KEY);
    Node resolved =
        fitted == null ? template.resolved() : template.resolved().with(FittedValues.KEY, fitted);
    return template.resolvedAs(
        options == null ? resolved : resolved.with(ASSESSMENT_MODEL, options.resolved()));
  }
}
