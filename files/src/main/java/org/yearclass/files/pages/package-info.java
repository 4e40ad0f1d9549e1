/**
 * Reports as single HTML files that need no network. The reports of runs, assessments and
 * calculators each build a {@code Page}, the place to start, from text, tables and charts. The
 * scripts among this package's resources draw them in the browser: {@code kit.js} starts them, and
 * {@code state.js} holds the reader's choices.
 */
@NullMarked
package org.yearclass.files.pages;

import org.jspecify.annotations.NullMarked;
