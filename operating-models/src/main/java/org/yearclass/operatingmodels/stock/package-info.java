/**
 * The true world as a whole. {@code Stock} is the record that a stock file is bound to, and the
 * place to start. It builds a {@code StockModel}, which all replicates share and which holds the
 * first year's {@code Baseline}. For each replicate that starts a {@code Population}, and a {@code
 * Unit} that fishes and samples it or a {@code Mixture}; a {@code Calendar} orders their year. The
 * experiments and the assess command call it.
 */
@NullMarked
package org.yearclass.operatingmodels.stock;

import org.jspecify.annotations.NullMarked;
