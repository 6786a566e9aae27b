package org.schurbench.generators;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.schurbench.core.Bounds;
import org.schurbench.core.internal.Suggestions;

/** The paper's examples by number, and two problems on which its Algorithm 2 goes wrong. */
public final class PaperExamples {
  private static final Map<String, Bounds> EXAMPLES = new LinkedHashMap<>();

  static {
    add("intro", sizes(1, 2, 2), sizes(5, 4, 4), 9);
    add("2.1", sizes(1, 4, 3, 1), sizes(5, 5, 5, 2), 13);
    add("3.1", twenty(1), twenty(2), 30);
    add("3.2", sizes(1, 2, 3, 4, 5), sizes(20, 19, 18, 17, 16), 51);
    EXAMPLES.put("4.1", named("3.2"));
    add("4.2", sizes(1, 10, 10, 6, 6, 2, 2), sizes(13, 12, 12, 8, 8, 4, 4), 49);
    add(
        "4.3",
        sizes(1, 9, 9, 9, 6, 6, 6, 4, 2, 2, 2),
        sizes(11, 10, 10, 10, 7, 7, 7, 5, 3, 3, 3),
        66);
    add("4.4", sizes(3, 6, 6, 0, 2, 2, 2, 2, 2), sizes(11, 9, 8, 10, 4, 4, 4, 4, 4), 43);
    EXAMPLES.put("5.1", named("3.2"));
    add("5.2", sizes(10, 70, 10, 48, 10), sizes(100, 90, 60, 50, 17), 228);
    add("fault-a", sizes(0, 1, 1, 5, 5, 4), sizes(11, 3, 3, 6, 8, 5), 25);
    add("fault-b", sizes(1, 2, 3, 2, 4), sizes(9, 3, 6, 3, 5), 18);
  }

  private PaperExamples() {}

  /** The names, in the paper's order. */
  public static List<String> names() {
    return List.copyOf(EXAMPLES.keySet());
  }

  /**
   * An example such as {@code "3.2"}. Example 3.1 is taken at p = 20 and n = 30.
   *
   * @throws org.schurbench.core.BadInputException if there is none of that name
   */
  public static Bounds named(String name) {
    Bounds bounds = EXAMPLES.get(name);
    if (bounds == null) {
      throw Suggestions.unknown("example", name, names());
    }
    return bounds;
  }

  private static void add(String name, long[] lower, long[] upper, long total) {
    EXAMPLES.put(name, Bounds.of(lower, upper, total));
  }

  private static long[] sizes(long... sizes) {
    return sizes;
  }

  private static long[] twenty(long size) {
    long[] sizes = new long[20];
    Arrays.fill(sizes, size);
    return sizes;
  }
}
