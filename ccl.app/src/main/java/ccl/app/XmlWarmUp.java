package ccl.app;

import java.io.IOException;
import java.io.StringReader;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Loads Java's XML parser on another core while Felix starts, as each component needs it then. */
final class XmlWarmUp implements Runnable {
  @Override
  public void run() {
    try {
      SAXParserFactory factory = SAXParserFactory.newInstance();
      factory.setNamespaceAware(true);
      factory
          .newSAXParser()
          .parse(
              new InputSource(new StringReader("<?xml version='1.0'?><a:a xmlns:a='a' b='c'/>")),
              new DefaultHandler());
    } catch (IOException | ParserConfigurationException | SAXException e) {
      // Felix meets the same fault, and reports it.
    }
  }
}
