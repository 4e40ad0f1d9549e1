@NullMarked
package org.yearclass.experiments.internal.assess.results;

import org.jspecify.annotations.NullMarked;
