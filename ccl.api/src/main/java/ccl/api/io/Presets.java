package ccl.api.io;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The containers and pallets that have names: the typical ones, and those that are deployed. A
 * service.
 */
@ProviderType
public interface Presets {
  /** Returns all of them. A deployed one takes the place of a typical one of its name. */
  List<Preset> all();

  /**
   * Returns the one with a name, or of a size such as {@code 720x245x240} or {@code 7.2x2.45x2.4m},
   * or throws {@link ccl.api.BadInputException}.
   */
  Preset named(String name);

  /**
   * Reads a file of containers, or throws {@link ccl.api.BadInputException}. It deploys nothing.
   */
  List<Preset> read(Source source);

  /** Returns all pallets, as {@link #all} does containers. */
  List<PalletPreset> pallets();

  /** Returns a pallet, as {@link #named} does a container. A size is that of its load space. */
  PalletPreset pallet(String name);

  /** Reads the pallets in a file of containers, as {@link #read} does its containers. */
  List<PalletPreset> readPallets(Source source);
}
