package org.schurbench.tables.internal;

import java.text.Normalizer;

/** Cleans up users' text for comparing it and for quoting it in a message. */
final class Texts {
  private static final int LONGEST_QUOTED = 60;

  private Texts() {}

  /** Removes white space, no-break spaces and invisible marks from both ends. */
  static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isPadding(text.charAt(start))) {
      start++;
    }
    while (end > start && isPadding(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static boolean isPadding(char c) {
    return c <= ' '
        || (c > 127 && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
  }

  /** The form in which headers are compared: without case, spaces, underscores and hyphens. */
  static String key(String header) {
    StringBuilder key = new StringBuilder();
    String composed = Normalizer.normalize(header, Normalizer.Form.NFC);
    for (int i = 0; i < composed.length(); i++) {
      char c = composed.charAt(i);
      if (!isPadding(c) && c != '_' && c != '-') {
        key.append(Character.toLowerCase(c));
      }
    }
    return key.toString();
  }

  /** The text in quotes, on one line, and cut short if it is long. */
  static String quote(String text) {
    String shown =
        text.length() > LONGEST_QUOTED ? text.substring(0, LONGEST_QUOTED) + "..." : text;
    return "'" + shown.replaceAll("\\p{Cntrl}", " ") + "'";
  }
}
