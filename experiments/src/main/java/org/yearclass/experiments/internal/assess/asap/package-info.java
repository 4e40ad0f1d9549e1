@NullMarked
package org.yearclass.experiments.internal.assess.asap;

import org.jspecify.annotations.NullMarked;
