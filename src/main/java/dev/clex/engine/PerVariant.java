package dev.clex.engine;

import dev.clex.source.Variant;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** An immutable table for each variant of C, built when it is first needed. */
public final class PerVariant<T> {
  private final ConcurrentHashMap<Integer, T> built = new ConcurrentHashMap<>();

  public @Nullable T get(Variant variant) {
    return built.get(variant.index());
  }

  public T keep(Variant variant, T table) {
    built.put(variant.index(), table);
    return table;
  }
}
