/**
 * Lengths and weights at age, and the turning of anything given by length into values by age. The
 * stock's biology calls it once a year where growth varies, and otherwise once. Start at {@code
 * VonBertalanffyGrowth}, or at {@code ScheduleByAge} for the averaging over lengths.
 */
@NullMarked
package org.yearclass.operatingmodels.growth;

import org.jspecify.annotations.NullMarked;
