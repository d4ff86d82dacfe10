package ccl.bench;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FuzzTest {
  @Test
  void aShortSeededRunFindsNoFaultInAnyParser() throws Exception {
    assertThat(Fuzz.run("-seed=1", "-runs=4000")).isZero();
  }
}
