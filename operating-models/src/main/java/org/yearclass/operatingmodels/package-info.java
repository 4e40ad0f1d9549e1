/**
 * The part of the public API that adds biology to the true world. A plug-in implements {@link
 * org.yearclass.operatingmodels.Recruitment}, {@link org.yearclass.operatingmodels.Growth}, {@link
 * org.yearclass.operatingmodels.Maturity}, {@link org.yearclass.operatingmodels.Selectivity} or
 * {@link org.yearclass.operatingmodels.Lamprey} as a record, and a stock file picks it by its type.
 * The stock starts it once without random streams, for equilibria, and once for each replicate. The
 * packages below this one are not API.
 */
@NullMarked
package org.yearclass.operatingmodels;

import org.jspecify.annotations.NullMarked;
