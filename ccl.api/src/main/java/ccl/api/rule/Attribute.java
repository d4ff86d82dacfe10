package ccl.api.rule;

import org.osgi.annotation.versioning.ProviderType;

/** The value of one attribute for each item of a problem, as quick to read as an array. */
@ProviderType
public interface Attribute<T> {
  /** Returns the value for the item at this position in the problem's items. */
  T of(int itemIndex);

  /** Returns the value for a box. */
  default T of(Box box) {
    return of(box.itemIndex());
  }

  /** Returns whether any item has a value other than this one. */
  boolean anyOtherThan(T value);
}
