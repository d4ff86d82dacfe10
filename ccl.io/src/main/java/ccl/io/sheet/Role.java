package ccl.io.sheet;

import ccl.api.Item;
import ccl.io.words.English;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * What a column can mean, and what a user who picks one is told of it. Its headings are in {@code
 * english.properties}.
 */
enum Role {
  ID("The item's name"),
  LENGTH("The length of one box"),
  WIDTH("The width of one box"),
  DEPTH("The flat side that no other column gives"),
  HEIGHT("The height of one box"),
  SIZE("All three sizes"),
  DIAMETER("A cylinder's diameter, in place of its length and width"),
  QUANTITY("The number of boxes"),
  WEIGHT("The weight of one box"),
  ROW_WEIGHT("The weight of the whole row"),
  VOLUME("The volume, which shows the unit of the sizes"),
  STOP("The stop's number or name"),
  CUSTOMER("The customer"),
  VALUE("The value of one box"),
  IDS("The boxes' own ids, such as barcodes"),
  PRIORITY("1 for the most urgent"),
  SET("The name of the set with which it travels"),
  PALLET_GROUP("Only like groups share a pallet, such as chilled"),
  FRAGILE("Yes if nothing may rest on it"),
  STACKABLE("Yes if boxes may rest on it"),
  UNSTACKABLE("Yes if nothing may rest on it"),
  UPRIGHT("Yes if it stays upright"),
  TILTABLE("Yes if it may lie on any side"),
  VERTICAL("The sides that may point up"),
  TURN("Yes if it may turn on the floor"),
  NO_TURN("Yes if it may not turn"),
  AS_IS("Yes if it travels as it is, on no pallet"),
  PALLETISE("No if it travels as it is, on no pallet"),
  HANDLING("Words such as fragile or upright"),
  LATITUDE("For route: the stop's latitude"),
  LONGITUDE("For route: the stop's longitude"),
  COORDINATES("For route: latitude and longitude in one cell"),
  FROM("For route: the earliest time of delivery"),
  UNTIL("For route: the latest time of delivery"),
  WINDOW("For route: both times, as in 08:00-12:00"),
  READY("For route: when the stop's goods can leave the depot"),
  PENALTY("For route: what it costs to leave the stop out"),
  SERVICE("For route: the time spent at the stop"),
  VEHICLES("The only kinds of vehicle that may carry it"),
  PER_BOX("Pieces in a box, where the quantity counts pieces"),
  DATA("Goes to the loading list as it is"),
  IGNORE("Not used"),
  UNIT("The unit of the row's sizes"),
  WEIGHT_UNIT("The unit of the row's weight");

  /** The roles that any number of columns may have, and that say how boxes are handled. */
  static final Set<Role> OF_HANDLING = EnumSet.range(FRAGILE, HANDLING);

  /** The roles that say whether boxes go onto a pallet. */
  static final Set<Role> OF_PALLETS = EnumSet.of(AS_IS, PALLETISE);

  /** The roles that say where and when a stop is served, which only routing reads. */
  static final Set<Role> OF_PLACE = EnumSet.range(LATITUDE, SERVICE);

  private final String summary;

  Role(String summary) {
    this.summary = summary;
  }

  /** Returns its usual headings, the surest first. */
  List<String> headings() {
    return English.list("heading." + word());
  }

  /** Returns what it means, for a user who picks one. */
  String summary() {
    return summary;
  }

  /** Returns the word for it in messages and in {@code --column}. */
  String word() {
    return this == AS_IS
        ? Item.AS_IS
        : this == PALLET_GROUP
            ? Item.PALLET_GROUP
            : name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
