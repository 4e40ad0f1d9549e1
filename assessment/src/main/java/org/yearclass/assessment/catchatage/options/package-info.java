/**
 * The description of a model: the records that the model section of a file is bound to. They hold
 * no state. Start at {@code ModelOptions}.
 */
@NullMarked
package org.yearclass.assessment.catchatage.options;

import org.jspecify.annotations.NullMarked;
