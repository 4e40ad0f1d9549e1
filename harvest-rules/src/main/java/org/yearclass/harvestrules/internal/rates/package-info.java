/** Rules that fish at one rate whatever the state of the stock. */
@NullMarked
package org.yearclass.harvestrules.internal.rates;

import org.jspecify.annotations.NullMarked;
