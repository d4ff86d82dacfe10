package ccl.api;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Something that a result says, as data: a code, the boxes that it is about, and named values.
 * Programs read those, and people read its text, whose wording may change. Immutable: each method
 * that takes a value returns a changed copy.
 */
public final class Finding {
  /** The code of a finding of which only the text is known. */
  public static final String OTHER = "other";

  /** Where in a result a finding stands. */
  public enum Kind {
    /**
     * A {@link Violation}. It has the value {@code rule}, and in a fleet mostly {@code vehicle}.
     */
    FAULT,
    /** The proof behind {@link Verdict#DOES_NOT_FIT}. */
    REASON,
    /** A {@link Leftover}. It has the values {@code item} and {@code quantity}. */
    LEFT,
    /** A {@link Notice}. It has the values {@code kind} and {@code afterStop}. */
    NOTICE,
    /** A warning. */
    WARNING;

    /** Returns the word that files use. */
    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Kind kind;
  private final String code;
  private final String text;
  private final List<Integer> boxes;
  private final Map<String, Object> values;

  private Finding(
      Kind kind, String code, String text, List<Integer> boxes, Map<String, Object> values) {
    this.kind = kind;
    this.code = code;
    this.text = text;
    this.boxes = boxes;
    this.values = values;
  }

  /** Returns one with no boxes and no values. */
  public static Finding of(Kind kind, String code, String text) {
    return new Finding(kind, code, text, List.of(), Map.of());
  }

  /** Returns one for boxes that are left behind. */
  public static Finding of(String code, Leftover left) {
    return of(Kind.LEFT, code, left.reason())
        .with(Map.of("item", left.item(), "quantity", left.quantity()));
  }

  /** Returns one for a notice. */
  public static Finding of(String code, Notice notice) {
    return of(Kind.NOTICE, code, notice.text())
        .boxes(notice.boxes())
        .with(Map.of("kind", notice.kind(), "afterStop", notice.afterStop()));
  }

  /** Returns one for a fault. */
  public static Finding of(String code, Violation fault) {
    return of(Kind.FAULT, code, fault.message())
        .boxes(fault.step() == 0 ? List.of() : List.of(fault.step()))
        .with(Map.of("rule", fault.rule()));
  }

  /** Returns where in a result it stands. */
  public Kind kind() {
    return kind;
  }

  /** Returns what was found, as a word such as {@code over-payload}. */
  public String code() {
    return code;
  }

  /** Returns it in English. */
  public String text() {
    return text;
  }

  /** Sets its text. */
  public Finding text(String text) {
    return new Finding(kind, code, text, boxes, values);
  }

  /**
   * Returns positions in the plan's placements, from 1. Of a fault's, the first is the box at
   * fault.
   */
  public List<Integer> boxes() {
    return boxes;
  }

  /** Sets its boxes. */
  public Finding boxes(List<Integer> boxes) {
    return new Finding(kind, code, text, List.copyOf(boxes), values);
  }

  /**
   * Returns its numbers, texts and flags, sorted by name. Lengths and weights are in the problem's
   * units.
   */
  public Map<String, Object> values() {
    return values;
  }

  /** Adds to its values. */
  public Finding with(Map<String, ?> more) {
    Map<String, Object> all = new TreeMap<>(values);
    all.putAll(more);
    return new Finding(kind, code, text, boxes, Collections.unmodifiableMap(all));
  }

  /** Returns a fault as {@link Solver#verify} gives it. */
  public Violation toViolation() {
    return new Violation(word("rule"), boxes.isEmpty() ? 0 : boxes.get(0), text);
  }

  /** Returns a value as a text, which is empty if there is none. */
  public String word(String name) {
    return values.getOrDefault(name, "").toString();
  }

  /** Returns a value as a number, which is 0 if there is none. */
  public double number(String name) {
    return values.get(name) instanceof Number number ? number.doubleValue() : 0;
  }

  private List<Object> parts() {
    return List.of(kind, code, text, boxes, values);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Finding finding && parts().equals(finding.parts());
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  @Override
  public String toString() {
    return text;
  }

  /**
   * The code of the fault that a result has for each of its rules that is not deployed. Such a
   * result is not known to be valid, but can still be shown and printed.
   */
  public static final String NOT_DEPLOYED = "rule-not-deployed";
}
