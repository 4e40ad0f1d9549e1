package org.yearclass.files.output;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.zip.CRC32C;

/**
 * A comment by which a file that lies in no folder of results shows that Yearclass wrote it, and
 * that nobody has changed it since. It holds the CRC-32C of the file with a {@link #BLANK} seal.
 */
public final class Seal {
  private static final String WORDS = "Written by Yearclass, CRC-32C ";

  /** What a text holds where its seal is to stand. */
  public static final String BLANK = WORDS + "00000000";

  private Seal() {}

  /** A text with its last blank seal filled in. */
  public static String filled(String text) {
    CRC32C crc = new CRC32C();
    crc.update(text.getBytes(StandardCharsets.UTF_8));
    return with(WORDS + HexFormat.of().toHexDigits((int) crc.getValue()), text);
  }

  /** Whether a text has a seal at all. */
  public static boolean isOn(String text) {
    int start = text.lastIndexOf(WORDS);
    return start >= 0 && start + BLANK.length() <= text.length();
  }

  /** Whether a text is as it was sealed. */
  public static boolean isIntact(String text) {
    return isOn(text) && filled(with(BLANK, text)).equals(text);
  }

  private static String with(String seal, String text) {
    int start = text.lastIndexOf(WORDS);
    return text.substring(0, start) + seal + text.substring(start + seal.length());
  }
}
