package ccl.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import ccl.api.Container;
import ccl.api.Item;
import ccl.api.Problem;
import ccl.api.io.Preset;
import ccl.api.io.Source;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Optional;

/** Makes sources and outputs for tests. */
final class Inputs {
  static final Preset TRUCK =
      new Preset("truck", "", Container.of(720, 245, 240), Optional.empty());

  private Inputs() {}

  interface Writing {
    void to(OutputStream out) throws IOException;
  }

  static Source text(String name, String content) {
    return Source.of(name, content.getBytes(UTF_8));
  }

  /** Takes JSON in which single quotes stand for double ones. */
  static Source json(String content) {
    return text("order.json", content.replace('\'', '"'));
  }

  static byte[] bytes(Writing writing) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      writing.to(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  static byte[] resource(String name) {
    return bytes(out -> Inputs.class.getResourceAsStream(name).transferTo(out));
  }

  /** Returns an order without what is only carried to the papers. */
  static Problem withoutData(Problem order) {
    return order.toBuilder()
        .items(order.items().stream().map(item -> item.without(Item.DATA)).toList())
        .build();
  }
}
