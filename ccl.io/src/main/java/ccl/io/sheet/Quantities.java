package ccl.io.sheet;

import ccl.api.BadInputException;
import ccl.io.Sources;
import ccl.io.grid.Grid;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Settles which column counts the boxes, where pieces stand beside cartons. */
record Quantities(Grid grid, Header header, Body body, Remarks remarks, Consumer<String> warnings) {
  void settle() {
    Header.Column first = header.roles.get(Role.QUANTITY);
    if (first == null || first.isSaid()) {
      return;
    }
    Optional<Header.Column> filled =
        header.seconds.keySet().stream()
            .filter(
                column ->
                    header.seconds.get(column) == Role.QUANTITY && remarks.hasOtherThan(column, ""))
            .findFirst();
    if (filled.isPresent() && !remarks.hasOtherThan(first, "")) {
      header.prefer(filled.get(), Role.QUANTITY);
      settle();
      return;
    }
    if (Line.countsPieces(header)) {
      return;
    }
    String counted = Words.pack(first.heading());
    List<Header.Column> others =
        header.seconds.entrySet().stream()
            .filter(
                entry ->
                    entry.getValue() == Role.QUANTITY
                        && remarks.differs(entry.getKey(), Role.QUANTITY))
            .map(Map.Entry::getKey)
            .toList();
    if (!others.isEmpty()) {
      choose(Stream.concat(Stream.of(first), others.stream()).toList());
    } else if (counted.equals("pallet") && packOfSizes().equals("carton")) {
      throw refusal(
          Sources.quote(first.text())
              + " counts pallets, and the sizes are of a carton. Give a pallet's sizes or the"
              + " number of cartons. If they are a pallet's, give "
              + first.as("quantity")
              + ".");
    } else if (header.seconds.entrySet().stream()
            .noneMatch(
                entry ->
                    entry.getValue() == Role.QUANTITY
                        && !Words.pack(entry.getKey().heading()).isEmpty()
                        && remarks.hasOtherThan(entry.getKey(), ""))
        && counted.isEmpty()) {
      requireBoxes(first);
    }
    Header.Column perBox = header.roles.remove(Role.PER_BOX);
    if (perBox != null) {
      header.ignored.add(perBox);
      requireWeightOfBox(perBox);
    }
  }

  private String packOfSizes() {
    return Words.pack(header.sizeColumns().get(0).heading());
  }

  /**
   * The headings settle it only if the sizes and any weight are of the very pack that one counts.
   */
  private void choose(List<Header.Column> rivals) {
    String pack = packOfSizes();
    Header.Column weight = header.roles.get(Role.WEIGHT);
    List<Header.Column> ofPack =
        rivals.stream()
            .filter(column -> !pack.isEmpty() && Words.pack(column.heading()).equals(pack))
            .toList();
    if (ofPack.size() == 1 && (weight == null || Words.pack(weight.heading()).equals(pack))) {
      if (!ofPack.get(0).equals(rivals.get(0))) {
        header.prefer(ofPack.get(0), Role.QUANTITY);
      }
      rivals.forEach(header.seconds::remove);
      warnings.accept(
          "Several columns give a quantity. The sizes are of a "
              + pack
              + ", so "
              + Sources.quote(ofPack.get(0).text())
              + " is read as the number of boxes. For another, give --column quantity=HEADING.");
      return;
    }
    Header.Column likeliest =
        rivals.stream()
            .filter(column -> !Words.pack(column.heading()).isEmpty())
            .findFirst()
            .orElse(rivals.get(1));
    throw refusal(
        rivals.stream()
                .map(column -> Sources.quote(column.text()))
                .collect(Collectors.joining(" and "))
            + " may each be the number of boxes. Say which, as in "
            + likeliest.as("quantity")
            + ".");
  }

  private void requireBoxes(Header.Column quantity) {
    if (body.mergedSizes != null) {
      throw refusal(
          "The sizes in row "
              + body.mergedSizes.number()
              + " are merged with those above, so "
              + Sources.quote(quantity.text())
              + " may count the pieces in one box. If it does, give "
              + quantity.as("ignore")
              + "; if it counts boxes, "
              + quantity.as("quantity")
              + ".");
    }
    Header.Column perBox = header.roles.get(Role.PER_BOX);
    if (perBox != null
        && body.items.stream().anyMatch(row -> Body.rough(row.cell(perBox.index())) > 1)) {
      throw refusal(
          Sources.quote(quantity.text())
              + " may count pieces, as "
              + Sources.quote(perBox.text())
              + " says how many go together. If it does, give "
              + perBox.as("per-box")
              + "; if it counts the boxes, "
              + quantity.as("quantity")
              + ".");
    }
    if (packOfSizes().equals("carton") && Words.hasAny(quantity.heading(), Words.PIECES)) {
      warnings.accept(
          Sources.quote(quantity.text())
              + " is read as the number of cartons. If it counts the pieces in them, add a column"
              + " of cartons.");
    }
  }

  private void requireWeightOfBox(Header.Column perBox) {
    Header.Column weight = header.roles.get(Role.WEIGHT);
    if (weight != null
        && !weight.isSaid()
        && Words.hasAny(weight.heading(), Words.PIECES)
        && remarks.hasOtherThan(perBox, "1")
        && !header.roles.containsKey(Role.ROW_WEIGHT)) {
      throw refusal(
          Sources.quote(weight.text())
              + " may be of one piece, and "
              + Sources.quote(perBox.text())
              + " says that a box has several. If it is of one box, give "
              + weight.as("weight")
              + ". Else add a column with a box's weight.");
    }
  }

  private BadInputException refusal(String message) {
    return new BadInputException(grid.place() + ", row " + header.row.number() + ": " + message);
  }
}
