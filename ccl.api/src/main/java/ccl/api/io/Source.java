package ccl.api.io;

import ccl.api.BadInputException;
import ccl.api.Container;
import ccl.api.Limits;
import ccl.api.Units;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The content of a file or a stream line, with what the user said about it. Each method that takes
 * a value returns a changed copy.
 */
public final class Source {
  private final String name;
  private final byte[] content;
  private final Said said;

  /** Changed only on a fresh copy, before a source's final field publishes it. */
  private static final class Said {
    OptionalInt problem = OptionalInt.empty();
    @Nullable Preset container;
    @Nullable ProductList products;
    Map<String, String> options = new HashMap<>();
    Consumer<String> notes = note -> {};
  }

  private Source(String name, byte[] content, Said said) {
    this.name = name;
    this.content = content;
    this.said = said;
  }

  /**
   * Wraps content, which the caller must leave unchanged from now on.
   *
   * @param name how messages call it: a file's name, or "line 3"
   * @throws BadInputException if it is larger than {@link Limits#BYTES}
   */
  public static Source of(String name, byte[] content) {
    if (content.length > Limits.BYTES && content.length > Limits.bytes(content)) {
      throw new BadInputException(
          name + " is past the limit of " + (Limits.bytes(content) >> 20) + " MB. Split it.");
    }
    return new Source(name, content, new Said());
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
    return said.problem;
  }

  /** Picks one of several problems, counted from 1. */
  public Source problem(int number) {
    return change(s -> s.problem = OptionalInt.of(number));
  }

  /**
   * Returns the container that takes the place of the content's own, if one was given.
   *
   * @param wanted the units to return it in
   * @param assumed the units of a container that was given without any
   */
  public Optional<Container> containerIn(Units wanted, Units assumed) {
    return Optional.ofNullable(said.container)
        .map(
            c ->
                new Preset(
                        c.name(),
                        c.summary(),
                        c.container(),
                        c.units().or(() -> Optional.of(assumed)))
                    .in(wanted));
  }

  /** Gives a container, so that the content needs none. */
  public Source container(Preset container) {
    return change(s -> s.container = container);
  }

  /** Returns the list in which the content's articles are looked up, if one was given. */
  public Optional<ProductList> products() {
    return Optional.ofNullable(said.products);
  }

  /** Gives a list of products, so that the content needs no sizes. */
  public Source products(ProductList products) {
    return change(s -> s.products = products);
  }

  /** Returns what the user said about a point that the content may leave open. */
  public Optional<String> option(String name) {
    return Optional.ofNullable(said.options.get(name));
  }

  /** Settles a point that the content may leave open, such as {@code decimal} or {@code sheet}. */
  public Source option(String name, String value) {
    return change(s -> s.options.put(name, value));
  }

  /**
   * Settles points as a user writes them, each as {@code KEY=VALUE}.
   *
   * @throws BadInputException if one is not among the importer's {@link Importer#options()}
   */
  public Source options(List<String> written, Importer importer) {
    Source settled = this;
    for (String text : written) {
      String[] parts = text.split("=", 2);
      List<String> known = importer.options();
      if (parts.length < 2 || !known.contains(parts[0])) {
        throw new BadInputException(
            name
                + ": --option "
                + text
                + " is not understood. The importer for "
                + importer.format()
                + (known.isEmpty()
                    ? " has no options."
                    : " takes KEY=VALUE, with one of: " + String.join(", ", known) + "."));
      }
      settled = settled.option(parts[0], parts[1]);
    }
    return settled;
  }

  /** Tells the user how the content is read, such as which columns are used. */
  public void note(String note) {
    said.notes.accept(note);
  }

  /** Sets who hears the importer's notes. */
  public Source notesTo(Consumer<String> listener) {
    return change(s -> s.notes = listener);
  }

  private Source change(Consumer<Said> change) {
    Said copy = new Said();
    copy.problem = said.problem;
    copy.container = said.container;
    copy.products = said.products;

    copy.options = new HashMap<>(said.options);
    copy.notes = said.notes;
    change.accept(copy);
    return new Source(name, content, copy);
  }
}
