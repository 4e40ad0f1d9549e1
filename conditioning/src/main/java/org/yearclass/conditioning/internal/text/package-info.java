/** Lines of bare numbers, as both ASAP and Lowestoft files hold them. */
@NullMarked
package org.yearclass.conditioning.internal.text;

import org.jspecify.annotations.NullMarked;
