/**
 * The way into the conditioning module, which takes a user's data to a fit, its report and an
 * operating model. The assess command has {@code Inputs} recognise and read the data, and hands the
 * {@code Setup} to {@code AssessedStock}. A reader of a new format is added here.
 */
@NullMarked
package org.yearclass.conditioning.inputs;

import org.jspecify.annotations.NullMarked;
