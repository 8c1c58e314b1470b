package arcwise.server.pages;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What is made on first use, so that the server does not start the later for it. */
final class Lazy<T> {
  private final Supplier<T> maker;
  private @Nullable T made;

  Lazy(Supplier<T> maker) {
    this.maker = maker;
  }

  synchronized T get() {
    if (made == null) {
      made = maker.get();
    }
    return made;
  }
}
