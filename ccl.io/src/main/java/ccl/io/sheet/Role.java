package ccl.io.sheet;

import java.util.List;
import java.util.Locale;

/**
 * What a column can mean, with its usual headings in English, Danish and German: the surest first.
 */
enum Role {
  ID(
      "id itemid sku article articleno articlenumber itemno itemnumber item# itemcode partno"
          + " partnumber productcode varenr varenummer artikelnr artikelnummer artnr item vare"
          + " artikel product produkt name navn description beskrivelse varenavn varetekst"
          + " betegnelse bezeichnung beschreibung artikelbezeichnung itemname itemdescription"
          + " productname goods gods ware material cargo code ref reference part label"),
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
          + " nettovaegt nettogewicht"),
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
  STACKABLE("stackable stack stabelbar stabelbart stables kanstables stapelbar stapelfaehig"),
  UNSTACKABLE(
      "nonstackable notstackable unstackable donotstack nostack ikkestabelbar maaikkestables"
          + " nichtstapelbar"),
  UPRIGHT(
      "thissideup thiswayup upright keepupright dennesideop dennesideopad staaende dieseseiteoben"
          + " dieseseitenachoben aufrecht stehend donottilt donottip nichtkippen maaikkevaeltes"),
  TILTABLE("tiltable tippable maytip kanvaeltes kippbar"),
  VERTICAL("vertical"),
  TURN("turn mayturn turnable rotate rotatable drejbar kandrejes drehbar"),
  UNIT(
      "unit lengthunit dimensionunit uom enhed einheit masseinheit sizeunit lengthuom dimensionuom"
          + " dimuom laengdeenhed maaleenhed laengeneinheit einheitabmessung"),
  WEIGHT_UNIT("weightunit weightuom wtuom vaegtenhed gewichtseinheit gewichteinheit");

  private final String headings;

  Role(String headings) {
    this.headings = headings;
  }

  List<String> headings() {
    return List.of(headings.split(" ", -1));
  }

  /** Returns the word for it in messages and in {@code --column}. */
  String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
