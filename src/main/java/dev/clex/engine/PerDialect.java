package dev.clex.engine;

import dev.clex.token.Dialect;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** An immutable table for each dialect, built when it is first needed. */
public final class PerDialect<T> {
  private final ConcurrentHashMap<Dialect, T> built = new ConcurrentHashMap<>();

  public @Nullable T get(Dialect dialect) {
    return built.get(dialect);
  }

  public T keep(Dialect dialect, T table) {
    built.put(dialect, table);
    return table;
  }
}
