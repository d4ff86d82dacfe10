package ccl.io.sheet;

import ccl.api.Item;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * What a column can mean, with its usual headings in English, Danish and German: the surest first.
 */
enum Role {
  ID(
      "id itemid sku article articleno articlenumber itemno itemnumber item# itemcode partno"
          + " partnumber productcode varenr varenummer artikelnr artikelnummer artnr item vare"
          + " artikel product produkt name navn description beskrivelse varenavn varetekst"
          + " betegnelse bezeichnung beschreibung artikelbezeichnung itemname itemdescription"
          + " productname goods gods ware contents benennung desc material cargo code ref reference"
          + " part label"),
  LENGTH("length l len lg laengde langde lngde laenge lange lnge"),
  WIDTH("width w b wid breadth bredde breite"),
  DEPTH("depth d t dybde tiefe"),
  HEIGHT("height h ht hgt hoejde hojde hjde hoehe hohe hhe"),
  SIZE(
      "dimensions dimension dims dim size sizes measurements maal mal dimensioner stoerrelse masse"
          + " mass abmessungen abmessung abmasse groesse measurement meas packmasse"),
  QUANTITY(
      "quantity qty pcs pieces count antal anzahl menge stueck stuck stueckzahl stk styk colli"
          + " kolli packages boxes cartons pallets paller paletten units amount maengde noofpieces"
          + " numberofpieces noofboxes numberofboxes antalkolli antalstk orderqty orderedqty"
          + " quantitypcs qtypcs mengestk anzahlstk anz ant ctns pkgs plts kartons kasser"
          + " packstuecke pakete pakker qtyordered quantityordered qtyshipped quantityshipped"
          + " shipqty palletqty cartonqty boxqty palletcount cartoncount"),
  WEIGHT(
      "unitweight pieceweight stykvaegt enhedsvaegt stueckgewicht einzelgewicht grossweight"
          + " bruttovaegt bruttogewicht weight wt gw vaegt vagt vgt gewicht gew netweight"
          + " nettovaegt nettogewicht nw"),
  ROW_WEIGHT(
      "totalweight weighttotal totalgrossweight totalwt lineweight rowweight weightperrow"
          + " totalvaegt samletvaegt vaegtialt vaegttotal gesamtgewicht gewichtgesamt gewichtges"
          + " gesgewicht"),
  STOP(
      "stop stopno stopnr stopnumber stop# stopp stoppnr drop dropno dropnumber sequence seq"
          + " stopsequence deliverysequence deliveryorder raekkefoelge leveringsraekkefoelge"
          + " reihenfolge entladereihenfolge halt haltestelle entladestelle abladestelle"),
  CUSTOMER(
      "stopname customer customername kunde kundenavn kundenname consignee recipient modtager"
          + " empfaenger destination ziel lieferort leveringssted shipto deliverto"),
  VALUE("value unitvalue vaerdi wert goodsvalue varevaerdi warenwert"),
  FRAGILE("fragile skroebelig skrobelig skroebeligt zerbrechlich"),
  STACKABLE("stackable stack stabelbar stabelbart stables kanstables stapelbar stapelfaehig" + ""),
  UNSTACKABLE(
      "nonstackable notstackable unstackable donotstack nostack ikkestabelbar maaikkestables"
          + " nichtstapelbar"),
  UPRIGHT(
      "thissideup thiswayup upright keepupright dennesideop dennesideopad staaende dieseseiteoben"
          + " dieseseitenachoben aufrecht stehend donottilt donottip nichtkippen maaikkevaeltes"),
  TILTABLE("tiltable tippable maytip kanvaeltes kippbar"),
  VERTICAL("vertical"),
  TURN("turn mayturn turnable rotate rotatable drejbar kandrejes drehbar" + ""),
  NO_TURN("noturn"),
  AS_IS("asis travelsasis shipasis donotpalletise donotpalletize ikkepalleteres nichtpalettieren"),
  PALLETISE("palletise palletize palleteres palettieren"),
  /** Words such as "fragile, keep upright". */
  HANDLING("handling specialhandling handlinginstructions handhabung haandtering"),
  LATITUDE("latitude lat latitudedeg gpslat gpslatitude geolat stoplat breddegrad breitengrad"),
  LONGITUDE(
      "longitude lon lng long longitudedeg gpslon gpslng gpslong gpslongitude geolon stoplon"
          + " laengdegrad laengengrad"),
  COORDINATES(
      "coordinates coords latlon latlng latlong latitudelongitude gps gpscoordinates koordinater"
          + " koordinaten"),
  FROM(
      "windowfrom windowstart timewindowfrom timewindowstart twstart twfrom timefrom fromtime"
          + " deliverfrom deliveryfrom earliest earliesttime earliestarrival earliestdelivery"
          + " notbefore readytime openfrom opens open openingtime starttime tidligst aabner"
          + " tidsvinduefra fruehestens zeitfenstervon from fra von ab"),
  UNTIL(
      "windowuntil windowto windowend timewindowuntil timewindowto timewindowend twend twto timeto"
          + " totime timeuntil deliveruntil deliverby deliveryuntil latest latesttime latestarrival"
          + " latestdelivery notafter duetime deadline openuntil opento closes close closingtime"
          + " endtime senest lukker tidsvinduetil spaetestens zeitfensterbis until till to til"
          + " bis"),
  WINDOW(
      "timewindow deliverywindow window timeslot deliveryslot openinghours deliveryhours tidsvindue"
          + " leveringsvindue aabningstid zeitfenster lieferfenster lieferzeitfenster"
          + " oeffnungszeiten"),
  SERVICE(
      "servicetime servicemin servicemins serviceminutes servicetimemin servicetimemins"
          + " servicetimeminutes serviceduration unloadingtime unloadingtimemin unloadingmin"
          + " unloadingminutes unloadtime unloadmin stoptime stoptimemin dwelltime dwelltimemin"
          + " servicetid servicetidmin aflaesningstid aflaesningstidmin servicezeit servicezeitmin"
          + " entladezeit entladezeitmin standzeit standzeitmin service"),
  PER_BOX("perbox casepack"),
  DATA(
      "orderno ordernumber ordernr orderid orderref po pono ponumber purchaseorder salesorder"
          + " ordrenr ordrenummer auftragsnr auftragsnummer bestellnr bestellnummer"),
  IGNORE("ignore"),
  UNIT(
      "unit lengthunit dimensionunit uom enhed einheit masseinheit sizeunit lengthuom dimensionuom"
          + " dimuom laengdeenhed maaleenhed laengeneinheit einheitabmessung"),
  WEIGHT_UNIT("weightunit weightuom wtuom vaegtenhed gewichtseinheit gewichteinheit");

  /** The roles that any number of columns may have, and that say how boxes are handled. */
  static final Set<Role> OF_HANDLING = EnumSet.range(FRAGILE, HANDLING);

  /** The roles that say whether boxes go onto a pallet. */
  static final Set<Role> OF_PALLETS = EnumSet.of(AS_IS, PALLETISE);

  /** The roles that say where and when a stop is served, which only routing reads. */
  static final Set<Role> OF_PLACE = EnumSet.range(LATITUDE, SERVICE);

  private final String headings;

  Role(String headings) {
    this.headings = headings;
  }

  List<String> headings() {
    return List.of(headings.split(" ", -1));
  }

  /** Returns what it means, for a user who picks one. */
  String summary() {
    return switch (this) {
      case ID -> "The item's name";
      case DEPTH -> "The flat side that no other column gives";
      case SIZE -> "All three sizes";
      case LENGTH, WIDTH, HEIGHT, WEIGHT, VALUE -> "The " + word() + " of one box";
      case QUANTITY -> "The number of boxes";
      case ROW_WEIGHT -> "The weight of the whole row";
      case STOP -> "The stop's number or name";
      case CUSTOMER -> "The customer";
      case FRAGILE, UNSTACKABLE -> "Yes if nothing may rest on it";
      case STACKABLE -> "Yes if boxes may rest on it";
      case UPRIGHT -> "Yes if it stays upright";
      case TILTABLE -> "Yes if it may lie on any side";
      case VERTICAL -> "The sides that may point up";
      case TURN -> "Yes if it may turn on the floor";
      case NO_TURN -> "Yes if it may not turn";
      case AS_IS -> "Yes if it travels as it is, on no pallet";
      case PALLETISE -> "No if it travels as it is, on no pallet";
      case HANDLING -> "Words such as fragile or upright";
      case LATITUDE, LONGITUDE -> "For route: the stop's " + word();
      case COORDINATES -> "For route: latitude and longitude in one cell";
      case FROM -> "For route: the earliest time of delivery";
      case UNTIL -> "For route: the latest time of delivery";
      case WINDOW -> "For route: both times, as in 08:00-12:00";
      case SERVICE -> "For route: the minutes spent at the stop";
      case PER_BOX -> "Pieces in a box, where the quantity counts pieces";
      case DATA -> "Goes to the loading list as it is";
      case IGNORE -> "Not used";
      case UNIT -> "The unit of the row's sizes";
      case WEIGHT_UNIT -> "The unit of the row's weight";
    };
  }

  /** Returns the word for it in messages and in {@code --column}. */
  String word() {
    return this == AS_IS ? Item.AS_IS : name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
