@NullMarked
package org.yearclass.harvestrules.internal;

import org.jspecify.annotations.NullMarked;
