@NullMarked
package org.yearclass.cluster.internal;

import org.jspecify.annotations.NullMarked;
