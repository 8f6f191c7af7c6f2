package dev.clex.cup;

import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Keeps a few bindings of each symbol class, because making one takes longer than scanning most
 * files. A binding is immutable and holds no class of the user's, so the cache keeps no class
 * loader alive.
 */
final class BindingCache {
  private static final int MOST_PER_CLASS = 16;

  /** By class, and then by the settings. Guarded by itself. */
  private static final Map<Class<?>, Map<List<Object>, Binding>> BY_CLASS = new WeakHashMap<>();

  private BindingCache() {}

  /** Returns the binding for a builder's settings. Two threads may both make it; either will do. */
  static Binding of(CupScanner.Builder builder) {
    List<Object> settings = builder.bindingSettings();
    Map<List<Object>, Binding> known;
    synchronized (BY_CLASS) {
      known = BY_CLASS.getOrDefault(builder.symbols, new ConcurrentHashMap<>());
      BY_CLASS.put(builder.symbols, known);
    }
    Binding binding = known.get(settings);
    if (binding == null) {
      if (known.size() >= MOST_PER_CLASS) {
        known.clear();
      }
      binding = new Binding(builder);
      known.put(settings, binding);
    }
    return binding;
  }
}
