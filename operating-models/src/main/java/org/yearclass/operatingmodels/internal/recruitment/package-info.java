/**
 * The fish that enter the stock. Each stock-recruit curve is a component. {@code RecruitSupply},
 * the place to start, joins the chosen one with stocking, given deviations, regimes and failed year
 * classes. The stock asks it for each year's recruits, and for the equilibrium behind the reference
 * points.
 */
@NullMarked
package org.yearclass.operatingmodels.internal.recruitment;

import org.jspecify.annotations.NullMarked;
