package org.yearclass.files.documents;

import com.fasterxml.jackson.databind.ObjectMapper;

/**
 * The one mapper for JSON that the program itself stores and reads back: manifests, job records and
 * the data of pages. A user's files go through {@link Documents}, which keeps their lines.
 */
public final class Json {
  /** Never reconfigured, so threads can share it. */
  public static final ObjectMapper MAPPER = new ObjectMapper();

  private Json() {}
}
