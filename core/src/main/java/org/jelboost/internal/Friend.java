package org.jelboost.internal;

import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lends other packages a view of an object's package-private side, which Java cannot express. The
 * object's class grants it in its static initializer, which has run before there is any instance.
 */
public final class Friend<V> {
  private volatile @Nullable Function<Object, V> view;

  public void grant(Function<Object, V> granted) {
    view = granted;
  }

  public V of(Object owner) {
    return Objects.requireNonNull(view).apply(owner);
  }
}
