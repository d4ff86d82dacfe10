package ccl.papers.pdf;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeCollection;
import org.apache.fontbox.util.autodetect.FontFileFinder;
import org.apache.pdfbox.io.RandomAccessInputStream;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/**
 * Finds a font for each letter: the Liberation Sans of PDFBox, or for other scripts one of the
 * machine's.
 */
final class Fonts {
  private static final String OWN = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

  private final PDDocument document;
  private final List<PDFont> loaded = new ArrayList<>();
  private final Map<Integer, Optional<PDFont>> byLetter = new HashMap<>();

  Fonts(PDDocument document) throws IOException {
    this.document = document;
    try (InputStream in = Objects.requireNonNull(PDDocument.class.getResourceAsStream(OWN))) {
      loaded.add(PDType0Font.load(document, in));
    }
  }

  PDFont usual() {
    return loaded.get(0);
  }

  /** Returns a font that has a letter, if there is any. */
  Optional<PDFont> of(int letter) {
    return byLetter.computeIfAbsent(
        letter,
        any ->
            loaded.stream()
                .filter(font -> has(font, letter))
                .findFirst()
                .or(
                    () ->
                        new FontFileFinder()
                            .find().stream()
                                .filter(
                                    file ->
                                        file.getPath()
                                            .toLowerCase(Locale.ROOT)
                                            .matches(".*\\.tt[fc]"))
                                .sorted()
                                .flatMap(file -> loadIfItHas(new File(file), letter).stream())
                                .findFirst()));
  }

  private static boolean has(PDFont font, int letter) {
    try {
      return font.encode(Character.toString(letter)).length > 0;
    } catch (IOException | IllegalArgumentException e) {
      return false;
    }
  }

  private Optional<PDFont> loadIfItHas(File file, int letter) {
    int before = loaded.size();
    TrueTypeCollection.TrueTypeFontProcessor load =
        font -> {
          if (loaded.size() == before
              && font.getUnicodeCmapLookup().getGlyphId(letter) != 0
              && font.getGlyph() != null) {
            loaded.add(PDType0Font.load(document, font, true));
          }
        };
    try {
      // The whole file is read, so that nothing stays open.
      RandomAccessReadBuffer bytes = new RandomAccessReadBuffer(Files.readAllBytes(file.toPath()));
      if (file.getName().toLowerCase(Locale.ROOT).endsWith(".ttc")) {
        new TrueTypeCollection(new RandomAccessInputStream(bytes)).processAllFonts(load);
      } else {
        load.process(new TTFParser().parse(bytes));
      }
    } catch (IOException | RuntimeException e) {
      return Optional.empty(); // A font that cannot be read or embedded is passed over.
    }
    return loaded.stream().skip(before).findFirst();
  }
}
