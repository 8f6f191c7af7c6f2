package dev.clex.core.engine;

import dev.clex.core.text.DialectVariant;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** An immutable table for each variant of C, built when it is first needed. */
public final class DialectCache<T> {
  private final ConcurrentHashMap<Integer, T> built = new ConcurrentHashMap<>();

  public @Nullable T get(DialectVariant variant) {
    return built.get(variant.index());
  }

  public T keep(DialectVariant variant, T table) {
    built.put(variant.index(), table);
    return table;
  }
}
