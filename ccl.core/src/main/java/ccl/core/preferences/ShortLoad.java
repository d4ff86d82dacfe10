package ccl.core.preferences;

import ccl.api.preference.Cost;
import ccl.api.preference.Preference;
import ccl.api.preference.PreferenceBinding;
import ccl.api.rule.Box;
import ccl.api.rule.Load;
import ccl.api.rule.RuleSpec;
import org.osgi.service.component.annotations.Component;

/** The load takes few loading metres. */
@Component
public final class ShortLoad implements Preference {
  /** What the whole length costs. Loading metres are paid for, so it outweighs the others. */
  private static final double LENGTH = 40;

  @Override
  public RuleSpec spec() {
    return RuleSpec.of("short", "The load ends near the cab, and takes few loading metres.");
  }

  @Override
  public Cost bind(PreferenceBinding binding) {
    return new Cost() {
      @Override
      public double of(Load load, Box box) {
        return (double) box.endX() / load.container().dx();
      }

      @Override
      public double ofLoad(Load load) {
        double last = 0;
        for (int i = 0; i < load.size(); i++) {
          last = Math.max(last, of(load, load.box(i)));
        }
        return LENGTH * last;
      }
    };
  }
}
