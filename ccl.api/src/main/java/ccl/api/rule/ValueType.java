package ccl.api.rule;

import ccl.api.Units;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/** How values of one type are described, read from what users write, and written as JSON. */
record ValueType<T>(
    Property.Type code,
    String description,
    BiFunction<Object, Units, T> reader,
    Function<T, Optional<Object>> writer) {
  T read(Object written, Units units) {
    return reader.apply(written, units);
  }

  Optional<Object> write(T value) {
    return writer.apply(value);
  }
}
