@NullMarked
package org.yearclass.harvestrules.internal.constraints;

import org.jspecify.annotations.NullMarked;
