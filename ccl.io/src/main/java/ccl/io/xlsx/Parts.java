package ccl.io.xlsx;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import ccl.api.BadInputException;
import ccl.api.Limits;
import ccl.api.io.Source;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** The XML files in a workbook's zip. Elements are known by their local names alone. */
final class Parts {
  private static final int MOST_PARTS = 2000;

  /** A link from one part to another, of a kind such as {@code worksheet}. */
  record Link(String kind, String part) {}

  /** Is told of each element as it starts, and returns whether to go on. */
  interface Visitor {
    boolean visit(XMLStreamReader xml) throws XMLStreamException;
  }

  private final ZipFile zip;
  private final Map<String, ZipArchiveEntry> entries = new HashMap<>();
  private final XMLInputFactory factory = XMLInputFactory.newDefaultFactory();

  /** The zip is in memory, and so need not be closed. */
  Parts(Source source) {
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    try {
      zip =
          ZipFile.builder()
              .setSeekableByteChannel(new SeekableInMemoryByteChannel(source.open().readAllBytes()))
              .get();
      requireHarmless();
    } catch (IOException e) {
      throw damaged();
    }
  }

  static BadInputException damaged() {
    return new BadInputException(
        "It is damaged, or is no .xlsx workbook. Open it and save it again as .xlsx or CSV.");
  }

  /** Counts the bytes as they unpack, because a zip's own figures may lie. */
  private void requireHarmless() throws IOException {
    long total = 0;
    int parts = 0;
    byte[] buffer = new byte[1 << 16];
    for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
      entries.put(key(entry.getName()), entry);
      try (InputStream in = zip.getInputStream(entry)) {
        int read = in.readNBytes(buffer, 0, buffer.length);
        if (entry.getName().matches("(?i).*\\.(xml|rels)")
            && new String(buffer, 0, read, ISO_8859_1).replace("\0", "").contains("<!DOCTYPE")) {
          throw new BadInputException(
              "It declares XML entities, which no spreadsheet program writes. Save it again as"
                  + " .xlsx.");
        }
        for (; read >= 0 && total <= Limits.BYTES; read = in.read(buffer)) {
          total += read;
        }
      }
      if (total > Limits.BYTES || ++parts > MOST_PARTS) {
        throw new BadInputException(
            "It is past the limit of 64 MB unpacked, in 2,000 parts. Copy the order to a workbook"
                + " of its own.");
      }
    }
  }

  private static String key(String name) {
    return name.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
  }

  /** Returns a part's links by their ids. The part "" is the zip itself. */
  Map<String, Link> links(String part) {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    Map<String, Link> links = new LinkedHashMap<>();
    visit(
        folder + "_rels/" + part.substring(folder.length()) + ".rels",
        xml -> {
          String target = attribute(xml, "Target");
          String type = attribute(xml, "Type");
          String path = target.startsWith("/") ? target : folder + target;
          links.put(
              attribute(xml, "Id"),
              new Link(
                  type.substring(type.lastIndexOf('/') + 1),
                  key(path).replaceAll("[^/]++/\\.\\./|(?<=/)\\./", "")));
          return true;
        });
    return links;
  }

  boolean has(String part) {
    return entries.containsKey(part);
  }

  /** Visits a part's elements, if there is such a part. */
  void visit(String part, Visitor visitor) {
    ZipArchiveEntry entry = entries.get(part);
    if (entry == null) {
      return;
    }
    try (InputStream in = zip.getInputStream(entry)) {
      XMLStreamReader xml = factory.createXMLStreamReader(in);
      boolean more = true;
      while (more && xml.hasNext()) {
        more = xml.next() != XMLStreamReader.START_ELEMENT || visitor.visit(xml);
      }
    } catch (IOException | XMLStreamException | NumberFormatException e) {
      throw damaged();
    }
  }

  /** Returns an attribute of any namespace, or an empty text. */
  static String attribute(XMLStreamReader xml, String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  static boolean isOn(XMLStreamReader xml, String name) {
    return List.of("1", "true").contains(attribute(xml, name));
  }

  /** Moves to the next element within the one of this name. Returns false at that one's end. */
  static boolean nextWithin(XMLStreamReader xml, String outer) throws XMLStreamException {
    while (xml.next() != XMLStreamReader.START_ELEMENT) {
      if (xml.isEndElement() && xml.getLocalName().equals(outer)) {
        return false;
      }
    }
    return true;
  }
}
