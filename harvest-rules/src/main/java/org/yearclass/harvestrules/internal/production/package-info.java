/**
 * The rules of the older Michigan reports, which harvest what the stock produces: its growth, its
 * recruits, or its spawners above a minimum.
 */
@NullMarked
package org.yearclass.harvestrules.internal.production;

import org.jspecify.annotations.NullMarked;
