package ccl.api.io;

import ccl.api.BadInputException;
import ccl.api.Container;
import ccl.api.Limits;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * The content of a file or a stream line, with what the user said about it. Each method that takes
 * a value returns a changed copy.
 */
public final class Source {
  private final String name;
  private final byte[] content;
  private final OptionalInt problem;
  private final @Nullable Container container;

  private Source(String name, byte[] content, OptionalInt problem, @Nullable Container container) {
    this.name = name;
    this.content = content;
    this.problem = problem;
    this.container = container;
  }

  /**
   * Wraps content, which the caller must leave unchanged from now on.
   *
   * @param name how messages call it: a file's name, or "line 3"
   * @throws BadInputException if it is larger than {@link Limits#BYTES}
   */
  public static Source of(String name, byte[] content) {
    if (content.length > Limits.BYTES) {
      throw new BadInputException(name + " is past the limit of 64 MB. Split it.");
    }
    return new Source(name, content, OptionalInt.empty(), null);
  }

  /** Returns how messages call it. */
  public String name() {
    return name;
  }

  /** Returns the content from its start. */
  public InputStream open() {
    return new ByteArrayInputStream(content);
  }

  /** Returns which of several problems the user wants, counted from 1. */
  public OptionalInt problem() {
    return problem;
  }

  /** Picks one of several problems, counted from 1. */
  public Source problem(int number) {
    return new Source(name, content, OptionalInt.of(number), container);
  }

  /** Returns the container that takes the place of the content's own, in the content's units. */
  public Optional<Container> container() {
    return Optional.ofNullable(container);
  }

  /** Gives a container, so that the content needs none. */
  public Source container(Container container) {
    return new Source(name, content, problem, container);
  }
}
