package ccl.api.io;

/**
 * A sheet of articles with their sizes, weights and handling, from which orders that have only
 * article numbers are completed. A service, as a sheet in the deploy folder registers it.
 *
 * @param name how {@code --products} calls it
 */
public record ProductList(String name, Source sheet) {
  /** The option of a source that names a list. */
  public static final String OPTION = "products";
}
