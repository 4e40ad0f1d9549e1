@NullMarked
package org.yearclass.experiments.internal.plugins;

import org.jspecify.annotations.NullMarked;
