package org.schurbench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.schurbench.core.Bounds;
import org.schurbench.core.ShapeEnumerator;
import org.schurbench.core.TypeVisitor;
import org.schurbench.peel.PeelEnumerator;

/**
 * Enumerators that are right, except at five parts. The property {@code fault.call} delays the
 * fault: the checking JVM makes one call, so 2 moves it into the JVM that times.
 */
public abstract class FaultyPlugin implements ShapeEnumerator {
  private int calls;

  /** Packs all of them as a plug-in. */
  static Path writeJar(Path folder) throws IOException {
    Path jar = folder.resolve("faulty plug-in.jar");
    StringBuilder services = new StringBuilder();
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      for (Class<?> type : FaultyPlugin.class.getNestMembers()) {
        String file = type.getName().replace('.', '/') + ".class";
        out.putNextEntry(new JarEntry(file));
        try (InputStream in = type.getResourceAsStream("/" + file)) {
          in.transferTo(out);
        }
        if (type.getSuperclass() == FaultyPlugin.class) {
          services.append(type.getName()).append('\n');
        }
      }
      out.putNextEntry(new JarEntry("META-INF/services/" + ShapeEnumerator.class.getName()));
      out.write(services.toString().getBytes(UTF_8));
    }
    return jar;
  }

  @Override
  public String name() {
    return getClass().getSimpleName().toLowerCase(Locale.ROOT);
  }

  @Override
  public long forEachType(Bounds bounds, TypeVisitor visitor) {
    boolean due = bounds.parts() == 5 && ++calls >= Integer.getInteger("fault.call", 1);
    return new PeelEnumerator().forEachType(bounds, due ? misbehave(visitor) : visitor);
  }

  abstract TypeVisitor misbehave(TypeVisitor visitor);

  /** Ignores interrupts. If {@code fault.marker} names a file, hangs only once: on creating it. */
  public static final class Hangs extends FaultyPlugin {
    @Override
    TypeVisitor misbehave(TypeVisitor visitor) {
      try {
        String marker = System.getProperty("fault.marker");
        if (marker != null && !new File(marker).createNewFile()) {
          return visitor;
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      while (true) {
        Thread.onSpinWait();
      }
    }
  }

  /** Throws a class that the JVM which started the sweep does not have on its class path. */
  public static final class Throws extends FaultyPlugin {
    @Override
    TypeVisitor misbehave(TypeVisitor visitor) {
      throw new OwnException();
    }
  }

  private static final class OwnException extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /** Exits as if all were well. */
  public static final class Exits extends FaultyPlugin {
    @Override
    TypeVisitor misbehave(TypeVisitor visitor) {
      System.exit(0);
      return visitor;
    }
  }

  /** Fills the heap and never lets go of it. */
  public static final class Hoards extends FaultyPlugin {
    private static final List<long[]> HOARD = new ArrayList<>();

    @Override
    TypeVisitor misbehave(TypeVisitor visitor) {
      while (HOARD.size() < Integer.MAX_VALUE) {
        HOARD.add(new long[1 << 14]);
      }
      return visitor;
    }
  }

  /** Stops after the first type. */
  public static final class Drops extends FaultyPlugin {
    @Override
    TypeVisitor misbehave(TypeVisitor visitor) {
      return sizes -> !visitor.visit(sizes);
    }
  }

  /** Gives the right number of types, but not the right ones. */
  public static final class Garbles extends FaultyPlugin {
    @Override
    TypeVisitor misbehave(TypeVisitor visitor) {
      return sizes -> visitor.visit(new long[sizes.length]);
    }
  }

  /** Right, but it prints, and its name looks like a formula. */
  public static final class Chatters extends FaultyPlugin {
    @Override
    public String name() {
      return "=1+1";
    }

    @Override
    TypeVisitor misbehave(TypeVisitor visitor) {
      System.out.print("chatter");
      return visitor;
    }
  }
}
