package example;

import org.schurbench.core.Bounds;
import org.schurbench.generators.InstanceFamily;
import org.schurbench.generators.InstanceRequest;

/** Narrow parts on a staircase, [2,3], [4,5] and so on, and one wide part that spans them all. */
public final class WideOneFamily implements InstanceFamily {
  @Override
  public String name() {
    return "wide-one";
  }

  @Override
  public String description() {
    return "One wide part among narrow ones";
  }

  @Override
  public Bounds generate(InstanceRequest request) {
    int parts = request.parts();
    long[] lower = new long[parts];
    long[] upper = new long[parts];
    upper[0] = 2L * parts;
    long total = parts;
    for (int part = 1; part < parts; part++) {
      lower[part] = 2L * part;
      upper[part] = 2L * part + 1;
      total += part % 2 == 0 ? lower[part] : upper[part];
    }
    return Bounds.of(lower, upper, request.total().orElse(total));
  }
}
