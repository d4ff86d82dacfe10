package ccl.papers.pdf;

import ccl.api.Fleet;
import ccl.api.Plan;
import ccl.api.io.Exporter;
import ccl.api.shipment.Shipment;
import ccl.papers.Papers;
import ccl.papers.layout.Figure;
import ccl.papers.layout.Paper;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.osgi.service.component.annotations.Component;

/** Writes a result's papers as one PDF, with a bookmark for each. */
@Component
public final class PdfExporter implements Exporter {
  private final Map<String, String> options;

  public PdfExporter() {
    this(Map.of());
  }

  private PdfExporter(Map<String, String> options) {
    this.options = options;
  }

  @Override
  public String ending() {
    return "pdf";
  }

  @Override
  public Exporter with(Map<String, String> options) {
    return new PdfExporter(Map.copyOf(options));
  }

  @Override
  public void write(Plan plan, OutputStream out) throws IOException {
    write(Shipment.of(plan), out);
  }

  @Override
  public void write(Fleet fleet, OutputStream out) throws IOException {
    write(Shipment.of(fleet), out);
  }

  private void write(Shipment result, OutputStream out) throws IOException {
    Papers papers = new Papers(result, options);
    try (PDDocument document = new PDDocument()) {
      Fonts fonts = new Fonts(document);
      PDDocumentOutline bookmarks = new PDDocumentOutline();
      for (Paper paper : papers.all()) {
        int first = document.getNumberOfPages();
        for (Figure figure : papers.pages(paper)) {
          PDPage page =
              new PDPage(new PDRectangle((float) figure.width(), (float) figure.height()));
          document.addPage(page);
          try (PDPageContentStream content = new PDPageContentStream(document, page)) {
            new PagePainter(content, fonts).paintPage(figure);
          }
        }
        PDOutlineItem bookmark = new PDOutlineItem();
        bookmark.setTitle(paper.subject() + ": " + paper.title());
        bookmark.setDestination(document.getPage(first));
        bookmarks.addLast(bookmark);
      }
      document.getDocumentCatalog().setDocumentOutline(bookmarks);
      document.getDocumentCatalog().setLanguage(papers.language());
      document.save(out);
    }
  }
}
