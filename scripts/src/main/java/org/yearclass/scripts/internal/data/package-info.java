/** What a script is given each year, as rows of numbers and the names that go with them. */
@NullMarked
package org.yearclass.scripts.internal.data;

import org.jspecify.annotations.NullMarked;
