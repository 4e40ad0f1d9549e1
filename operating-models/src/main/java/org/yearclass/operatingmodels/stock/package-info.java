/**
 * The true world as a whole. {@code Stock} is the record that a stock file is bound to, and the
 * place to start. It builds a {@code StockModel}, which all replicates share and which holds the
 * first year's {@code Baseline}; that starts a {@code StockWorld} for each replicate, which the
 * loop steps. The experiments and the assess command call it.
 */
@NullMarked
package org.yearclass.operatingmodels.stock;

import org.jspecify.annotations.NullMarked;
