/**
 * Users' tables, from delimited text in any common dialect or from a workbook. {@code Tables}, the
 * place to start, gives a {@code Table}: rows are split, the headings are found, numbers are read,
 * and {@code Layouts} finds the ages and years. The binder and the calculators call it.
 */
@NullMarked
package org.yearclass.files.tables;

import org.jspecify.annotations.NullMarked;
