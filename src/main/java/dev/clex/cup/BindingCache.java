package dev.clex.cup;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;

/**
 * Keeps the last few bindings of each symbol class, because making one takes longer than scanning
 * most files. A binding is immutable and holds no class of the user's, so the cache keeps no class
 * loader alive.
 */
final class BindingCache {
  private static final int MOST_PER_CLASS = 16;

  private record Entry(List<Object> settings, Binding binding) {}

  /** Newest first. Guarded by itself. */
  private static final Map<Class<?>, Deque<Entry>> BY_CLASS = new WeakHashMap<>();

  private BindingCache() {}

  /** Returns the binding for a builder's settings. Two threads may both make it; either will do. */
  static Binding of(CupScanner.Builder builder) {
    List<Object> settings = builder.bindingSettings();
    Deque<Entry> entries;
    synchronized (BY_CLASS) {
      entries = BY_CLASS.getOrDefault(builder.symbols, new ArrayDeque<>());
      BY_CLASS.put(builder.symbols, entries);
      for (Entry entry : entries) {
        if (entry.settings().equals(settings)) {
          return entry.binding();
        }
      }
    }
    Binding binding = new Binding(builder);
    synchronized (BY_CLASS) {
      entries.addFirst(new Entry(settings, binding));
      if (entries.size() > MOST_PER_CLASS) {
        entries.removeLast();
      }
    }
    return binding;
  }
}
