package ccl.papers;

import static org.assertj.core.api.Assertions.assertThat;

import ccl.api.Placement;
import java.util.List;
import org.junit.jupiter.api.Test;

class LayerTest {
  private static Placement carton(double x, double z, double dx, double dz) {
    return new Placement("a", x, 0, z, dx, 10, dz);
  }

  @Test
  void cartonsAtDifferentHeightsShareALayerUnlessOneCoversAnother() {
    Placement tall = carton(0, 0, 10, 30);
    Placement low = carton(10, 0, 10, 20);
    Placement onTall = carton(0, 30, 10, 10);
    Placement onLow = carton(10, 20, 10, 20);
    Placement bridge = carton(0, 40, 20, 5);

    List<Layer> layers = Layer.of(List.of(bridge, tall, onTall, low, onLow));

    assertThat(layers)
        .extracting(Layer::cartons)
        .containsExactly(List.of(tall, low), List.of(onLow, onTall), List.of(bridge));
    assertThat(layers).extracting(Layer::isLevel).containsExactly(true, false, true);
  }

  @Test
  void cartonsThatOnlyTouchAreInOneLayerWhateverTheRounding() {
    assertThat(Layer.of(List.of(carton(0.1, 0, 0.2, 1), carton(0.3, 0, 0.2, 1)))).hasSize(1);
  }
}
