package ccl.papers;

import ccl.api.Container;
import ccl.api.Item;
import ccl.api.LengthUnit;
import ccl.api.Placement;
import ccl.api.Step;
import ccl.papers.layout.Figure;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The pictures of one vehicle: all of it, a step, and a stop. */
record LoadPictures(Day day, Truckload load) {
  private static final double HEIGHT = 100;

  /**
   * A step is shown in a stretch of so many widths of the vehicle, or more if its block is longer.
   */
  private static final double STRETCH = 2.3;

  private static final double LONGEST_STRETCH = 3.6;

  /** Only so many earlier steps are drawn behind a step, which keeps a long sheet small. */
  private static final int MOST_BEHIND = 80;

  private Container space() {
    return load.problem.container();
  }

  Figure whole(Drawing.View view, String caption) {
    Drawing drawing = new Drawing(load.problem, view, 0, space().length(), HEIGHT);
    for (Step step : load.steps.stream().sorted(view.farthestFirst()).toList()) {
      Item item = load.item(step.block());
      drawing.add(
          step,
          load.colour(item),
          day.pallets.containsKey(item.id())
              ? PalletSheet.key(item.id())
              : load.drops.size() > 1 ? String.valueOf(item.stop()) : "");
    }
    return drawing.figure(day.words.say(caption));
  }

  /** Returns the load from above on arrival at a stop, with what comes off there dark. */
  Figure stop(int stop) {
    Drawing drawing = new Drawing(load.problem, Drawing.View.TOP, 0, space().length(), HEIGHT);
    drawing.addPale(
        load.steps.stream()
            .filter(step -> load.item(step.block()).stop() > stop)
            .limit(10L * MOST_BEHIND));
    load.steps.stream()
        .filter(step -> load.item(step.block()).stop() == stop)
        .sorted(Drawing.View.TOP.farthestFirst())
        .forEach(step -> drawing.add(step, Drawing.DARK, ""));
    return drawing.figure("");
  }

  /** Returns a step from above and from the door, given its index. */
  List<Figure> step(int index) {
    Step step = load.steps.get(index);
    Placement block = step.block();
    double span =
        space().length() < (STRETCH + 1) * space().width()
            ? space().length()
            : Math.min(
                space().length(),
                Math.min(
                    LONGEST_STRETCH * space().width(),
                    Math.max(STRETCH * space().width(), 1.2 * block.dx())));
    double from =
        Math.max(
            0,
            Math.min(
                space().length() - span,
                block.x() - Math.max(0.05 * span, (span - block.dx()) / 2)));
    List<Step> near =
        load.steps.subList(Math.max(0, index - 4 * MOST_BEHIND), index).stream()
            .filter(
                other ->
                    other.block().x() < from + span
                        && other.block().x() + other.block().dx() > from)
            .toList();
    List<Step> behind = near.subList(Math.max(0, near.size() - MOST_BEHIND), near.size());
    Drawing top = new Drawing(load.problem, Drawing.View.TOP, from, span, HEIGHT);
    Drawing door = new Drawing(load.problem, Drawing.View.DOOR, 0, space().width(), HEIGHT);
    for (Drawing drawing : List.of(top, door)) {
      drawing.addPale(behind.stream());
      drawing.add(step, Drawing.DARK, "");
    }
    Figure above = top.withScale(day.words.say("from-above"), marks(from, span));
    Figure behindDoor = door.withScale(day.words.say("from-the-door"), Map.of());
    // A very low space would make a picture from the door that leaves no room for the text.
    return space().width() > 2 * space().height() ? List.of(above) : List.of(above, behindDoor);
  }

  /** Returns the whole metres of a stretch, or its feet where the order is in inches or feet. */
  private Map<Double, String> marks(double from, double span) {
    LengthUnit own = day.units.length();
    LengthUnit unit = own == LengthUnit.IN || own == LengthUnit.FT ? LengthUnit.FT : LengthUnit.M;
    double one = own.from(1, unit);
    long every = (long) Math.ceil(span / one / 6);
    Map<Double, String> marks = new TreeMap<>();
    for (long mark = every * (long) Math.ceil(from / one / (double) every);
        (double) mark * one <= from + span;
        mark += every) {
      marks.put((double) mark * one, mark + " " + unit.symbol());
    }
    return marks;
  }
}
