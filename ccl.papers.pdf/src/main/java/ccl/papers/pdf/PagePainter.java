package ccl.papers.pdf;

import ccl.papers.layout.Figure;
import ccl.papers.layout.Shape;
import java.io.IOException;
import java.util.Optional;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;

/** Paints the shapes of one page. */
record PagePainter(PDPageContentStream content, Fonts fonts) {
  private static final float EDGE = 0.7f;

  /** Where the control points of a quarter circle lie, as a share of its radius. */
  private static final float CURVE = 0.5523f;

  void paintPage(Figure page) throws IOException {
    content.transform(new Matrix(1, 0, 0, -1, 0, (float) page.height()));
    paint(page);
  }

  private void paint(Figure figure) throws IOException {
    for (Shape shape : figure.shapes()) {
      if (shape instanceof Shape.Area area) {
        paint(area);
      } else if (shape instanceof Shape.Label label) {
        paint(label);
      } else if (shape instanceof Shape.Stroke line) {
        pen(line.colour(), (float) line.width());
        content.setLineDashPattern(line.isDashed() ? new float[] {4, 3} : new float[0], 0);
        content.moveTo((float) line.x(), (float) line.y());
        content.lineTo((float) line.toX(), (float) line.toY());
        content.stroke();
        content.setLineDashPattern(new float[0], 0);
      } else if (shape instanceof Shape.Inset inset) {
        content.saveGraphicsState();
        content.transform(
            new Matrix(
                (float) inset.scale(),
                0,
                0,
                (float) inset.scale(),
                (float) inset.x(),
                (float) inset.y()));
        content.addRect(0, 0, (float) inset.figure().width(), (float) inset.figure().height());
        content.clip();
        paint(inset.figure());
        content.restoreGraphicsState();
      }
    }
  }

  private void pen(int colour, float width) throws IOException {
    content.setStrokingColor(part(colour, 16), part(colour, 8), part(colour, 0));
    content.setLineWidth(width);
  }

  private void brush(int colour) throws IOException {
    content.setNonStrokingColor(part(colour, 16), part(colour, 8), part(colour, 0));
  }

  private static float part(int colour, int shift) {
    return ((colour >> shift) & 0xff) / 255f;
  }

  private void paint(Shape.Area area) throws IOException {
    pen(area.edge(), EDGE);
    brush(area.fill());
    if (area.isRound()) {
      ellipse(
          (float) (area.x() + area.width() / 2),
          (float) (area.y() + area.height() / 2),
          (float) area.width() / 2,
          (float) area.height() / 2);
    } else {
      content.addRect(
          (float) area.x(), (float) area.y(), (float) area.width(), (float) area.height());
    }
    if (area.fill() == Shape.NONE) {
      content.stroke();
    } else if (area.edge() == Shape.NONE) {
      content.fill();
    } else {
      content.fillAndStroke();
    }
  }

  private void ellipse(float x, float y, float across, float down) throws IOException {
    content.moveTo(x + across, y);
    for (int sign : new int[] {1, -1}) {
      float a = sign * across;
      float d = sign * down;
      content.curveTo(x + a, y + CURVE * d, x + CURVE * a, y + d, x, y + d);
      content.curveTo(x - CURVE * a, y + d, x - a, y + CURVE * d, x - a, y);
    }
  }

  private void paint(Shape.Label label) throws IOException {
    // Bold is the same letters with an outline, so that they are as wide as the layout took them to
    // be.
    pen(label.colour(), (float) label.size() / 25);
    brush(label.colour());
    content.beginText();
    content.setRenderingMode(label.isBold() ? RenderingMode.FILL_STROKE : RenderingMode.FILL);
    content.setTextMatrix(new Matrix(1, 0, 0, -1, (float) label.x(), (float) label.y()));
    StringBuilder run = new StringBuilder();
    PDFont current = fonts.usual();
    for (int letter : label.text().codePoints().toArray()) {
      Optional<PDFont> font = fonts.of(letter);
      if (!font.orElse(fonts.usual()).equals(current)) {
        show(run, current, label);
        current = font.orElse(fonts.usual());
      }
      run.appendCodePoint(font.isPresent() ? letter : '?');
    }
    show(run, current, label);
    content.endText();
  }

  private void show(StringBuilder run, PDFont font, Shape.Label label) throws IOException {
    content.setFont(font, (float) label.size());
    content.showText(run.toString());
    run.setLength(0);
  }
}
