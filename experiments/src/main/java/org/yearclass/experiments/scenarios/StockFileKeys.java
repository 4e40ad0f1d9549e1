package org.yearclass.experiments.scenarios;

import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.catchatage.options.ModelOptions;
import org.yearclass.assessment.statespace.options.StateSpaceOptions;
import org.yearclass.core.Parameter;
import org.yearclass.files.distributions.Uncertainty;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.documents.Node;
import org.yearclass.files.tables.Table;

/** The keys that the reader takes out of a stock before it binds the rest. */
record StockFileKeys(
    @Parameter(
            doc = "Version of the file format.",
            defaultValue = "" + Documents.FORMAT,
            min = 1,
            max = Documents.FORMAT)
        int format,
    @Parameter(
            doc =
                "A stock file's path or `library:NAME`. The other keys then override that stock's, and none is required.")
        @Nullable String base,
    @Parameter(
            doc =
                "Fits the stock to data, as `assess` would. Its `data` names an assessment file, an ASAP3 file or a Lowestoft folder, and its other keys override those of an assessment file; the other two kinds take `natural_mortality`, `model` and `state_space`. `model: state_space` fits that model, and `future` chooses [how the fit is carried on](fitted-recruitment.md#following-another-method). The keys beside it change the fitted stock, and none is required.")
        @Nullable Node fit,
    @Parameter(
            doc =
                "Estimation uncertainty: one joint draw for each replicate. `assess` and `import` write it.")
        Uncertainty.@Nullable Section uncertainty,
    @Parameter(
            doc =
                "A table of joint draws, such as a bootstrap's or a posterior's. The replicates are a stratified sample of the whole table, whatever the order of its rows, and no row comes again before all have come once. Each column is a path within the stock, such as `recruitment.alpha` or `initial.numbers.0`. A column `recruitment.type` chooses each row's curve, and the keys that a curve lacks are then left blank. The stock's own values are the nominal ones; where it gives none, the column's median is.")
        @Nullable Table draws,
    @Parameter(
            doc =
                "The options of the catch-at-age model that was fitted to this stock's history, in the history's own years. Every `catch_at_age` starts from them, and its own `model` changes them; null gives the plain defaults. `assess` writes it.")
        @Nullable ModelOptions assessmentModel,
    @Parameter(
            doc =
                "The same for its `state_space` assessments. `assess --model state_space` writes it.")
        @Nullable StateSpaceOptions stateSpaceModel,
    @Parameter(
            doc =
                "A copy of the values that were fitted, by which one that is overridden in place is refused. Set its copy to null to start the same fish as another stock, whose reference points follow the new value. `assess` and `import` write it.")
        @Nullable Node fitted,
    @Parameter(
            doc =
                "A copy of the sampling that was fitted. Those values give way to any sampling that you set. `assess` and `import` write it.")
        @Nullable Node fittedSampling) {}
