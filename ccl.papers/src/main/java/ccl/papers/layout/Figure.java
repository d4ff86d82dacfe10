package ccl.papers.layout;

import java.util.List;

/** A drawing, or a whole page. */
public record Figure(String caption, double width, double height, List<Shape> shapes) {}
