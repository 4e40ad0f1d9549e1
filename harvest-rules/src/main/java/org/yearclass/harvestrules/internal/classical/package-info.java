@NullMarked
package org.yearclass.harvestrules.internal.classical;

import org.jspecify.annotations.NullMarked;
