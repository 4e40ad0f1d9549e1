/**
 * YAML and JSON as trees of {@code Node}s, each of which remembers its file and line, so that any
 * later mistake can be placed. Every command that reads a document calls {@code Documents}, the
 * place to start.
 */
@NullMarked
package org.yearclass.files.documents;

import org.jspecify.annotations.NullMarked;
