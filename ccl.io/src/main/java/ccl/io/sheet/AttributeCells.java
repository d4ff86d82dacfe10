package ccl.io.sheet;

import ccl.api.LengthUnit;
import ccl.api.Units;
import ccl.api.WeightUnit;
import ccl.api.rule.Property;
import ccl.io.grid.Grid;
import ccl.io.words.Translator;

/** Turns a cell into the value of a rule's attribute, in the problem's units. */
record AttributeCells(Amounts amounts, Measures measures, Units units, Translator words) {
  Object read(Property<?> property, Header.Column column, Grid.Row row) {
    Grid.Cell cell = row.cell(column.index());
    Object written = cell.text();
    if (Attributes.takes(property, "true")) {
      written =
          Attributes.takes(property, "any words") ? written : Flags.read(cell, property, words);
    } else if (Character.isDigit(cell.text().replaceFirst("^[-+.,]+(?=.)", "").charAt(0))
        && !Attributes.takes(property, "0 0")) {
      written = amount(property, amounts.read(cell, property.name()), measures.unit(row, column));
    }
    return plain(property, written);
  }

  private Object amount(Property<?> property, Amounts.Amount amount, String ofColumn) {
    String[] unit = (amount.unit().isEmpty() ? ofColumn : amount.unit()).split("/", -1);
    if (unit.length == 2 && Attributes.takesUnit(property, ofColumn)) {
      double side = units.length().from(1, LengthUnit.of(unit[1]));
      return units.weight().from(amount.value(), WeightUnit.of(unit[0])) / side / side;
    }
    if (!unit[0].isEmpty()) {
      return amount.value() + " " + String.join("/", unit);
    }
    return Attributes.takes(property, "1 kg")
        ? measures.weight(amount, units)
        : Attributes.takes(property, "1 mm") ? measures.length(amount, units) : amount.value();
  }

  private <T> Object plain(Property<T> property, Object written) {
    return property.write(property.read(written, units)).orElse(written);
  }
}
