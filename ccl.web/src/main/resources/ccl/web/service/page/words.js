// Turns the service's words into a planner's, and a planner's into the service's.

/**
 * What to do on the page in place of giving a flag of the command line.
 * @type {Record<string, string>}
 */
const IN_PLACE_OF = {
  sheet: "Choose the sheet in the Open window.",
  column: "Choose what each column means in the Open window.",
  units: "Choose the units in the Open window.",
  decimal: "Choose the decimal mark in the Open window.",
  weights: "Say in the Open window what the weights are for.",
  encoding: "Give the code page in the Open window.",
  container: "Choose a vehicle.",
  vehicle: "Check the vehicles.",
  "vehicle-count": "Allow more vehicles under Vehicles.",
  speed: "Give the speed in the Open window.",
  depot: "Give the depot's place in the Open window.",
  split: "Tick “Split large stops” in the Open window.",
  pallet: "Choose another pallet, or none, in the Open window.",
  rule: "See Rules.",
  products: "A list of products can be another sheet of the workbook.",
};

/**
 * Replaces each sentence about a flag with what to do on the page.
 * @param {string} message
 */
export const plain = (message) =>
  message
    .replace(/ In a request, .*$/, "")
    .split("\n")
    .map((line) => {
      const sentences = line.split(/(?<=[.?]) (?=[A-Z-]|ccl )/).map((each, i) => {
        const flag = /(?:^|\s)--([a-z-]+)/.exec(each)?.[1];
        if (!flag) return each.startsWith("ccl ") ? "" : each;
        // The first sentence says what is wrong, so it stays.
        return i === 0 ? each.replace(/(^|\s)--(?=[a-z])/g, "$1") : (IN_PLACE_OF[flag] ?? "");
      });
      return [...new Set(sentences)].filter(Boolean).join(" ");
    })
    .join("\n");

/** @param {string} text */
export const sentence = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/**
 * Turns maxLoad into "Max load", and row-weight into "Row weight".
 * @param {string} name
 */
export const heading = (name) =>
  sentence(name.replaceAll("-", " ").replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`));

/**
 * Reads 12,5 as 12.5. A comma before three digits may part thousands, and is left for the service to refuse.
 * @param {string} text
 */
export const withPoint = (text) => text.replace(/^(\d+),(\d{1,2})(?!\d)/, "$1.$2");

/**
 * Returns a number if the text is one, nothing if it is empty, and else the text, for the service to judge.
 * @param {string} text
 */
export const asNumber = (text) =>
  text === "" ? undefined : Number.isFinite(Number(withPoint(text))) ? Number(withPoint(text)) : text;

/**
 * Returns a time to the minute. A day with no clock has plain numbers.
 * @param {Key} value
 */
export const clockTime = (value) =>
  typeof value === "string" ? value.replace(/^(\d+:\d\d):.*/, "$1") : String(Math.round(value));
