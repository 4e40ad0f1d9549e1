/**
 * What the stages share for declaring and checking the keys of their files, beyond the public
 * annotations.
 */
@NullMarked
package org.yearclass.core.keys;

import org.jspecify.annotations.NullMarked;
