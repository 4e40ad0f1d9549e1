@NullMarked
package org.yearclass.experiments.internal.assess.file;

import org.jspecify.annotations.NullMarked;
