@NullMarked
package org.yearclass.experiments.internal.assess.text;

import org.jspecify.annotations.NullMarked;
