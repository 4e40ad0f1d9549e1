/**
 * The terms of the objective that only ASAP, the Age Structured Assessment Program, has. They let
 * its input files be fitted as that program fits them.
 */
@NullMarked
package org.yearclass.assessment.catchatage.asap;

import org.jspecify.annotations.NullMarked;
