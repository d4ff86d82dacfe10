// The report of the draft, its downloads, and its papers for the browser's own Print.
import { h } from "preact";
import { useState } from "preact/hooks";
import { Dialog, button } from "./controls.js";
import { wholeResult } from "./drafts.js";
import { download, fileName } from "./files.js";
import { api } from "./session.js";
import { plain } from "./words.js";

const FORMATS = {
  html: "Report",
  pdf: "Papers, PDF",
  xlsx: "List, XLSX",
  csv: "List, CSV",
  svg: "Picture",
  json: "Plan, JSON",
};

/**
 * @param {Draft} draft
 * @param {string} format
 */
const written = (draft, format) =>
  api.call("export", { format, name: "The plan", "mark-faults": true }, wholeResult(draft));

/** @param {Draft} draft */
export const reportOf = async (draft) => (await written(draft, "html")).text();

/**
 * Puts a report's papers where the page's print style shows them, or with none takes them away. A frame would print only what is in sight.
 * @param {string} [report]
 */
export function offerPapers(report) {
  const host = /** @type {HTMLElement} */ (document.getElementById("papers"));
  const page = new DOMParser().parseFromString(report ?? "", "text/html");
  (host.shadowRoot ?? host.attachShadow({ mode: "open" })).replaceChildren(
    ...page.querySelectorAll("style, #pages, body > svg"),
  );
  document.body.classList.toggle("with-papers", Boolean(report));
}

/** @param {{ draft: Draft, report: string, onClose: () => void }} props */
export function Report({ draft, report, onClose }) {
  const [error, setError] = useState("");
  /** @param {string} format */
  const save = (format) =>
    written(draft, format).then(
      async (reply) => download(fileName(draft.order, format), await reply.blob()),
      (/** @type {Error} */ refusal) => setError(refusal.message),
    );
  const tools = h(
    "div",
    { class: "buttons" },
    "Download",
    Object.entries(FORMATS).map(([format, text]) => button(text, () => save(format), { "data-format": format })),
  );
  return h(
    Dialog,
    { id: "result", title: "Report", tools, onClose },
    h("p", { class: "error", role: "alert" }, plain(error)),
    h("iframe", { id: "report", title: "Loading report", sandbox: "allow-scripts allow-modals", srcdoc: report }),
  );
}
