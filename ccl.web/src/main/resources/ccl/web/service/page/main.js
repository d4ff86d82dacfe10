// Starts the page with the draft that the browser has kept, and keeps each new one there.
import { h, render } from "preact";
import { openExample } from "./actions.js";
import { App } from "./app.js";
import { listDeployed, listeners, store } from "./session.js";
import { keep, kept } from "./storage.js";

/** @type {{ offered?: Draft, stored?: Draft }} */
const keeping = {};

const start = () =>
  store.inTurn(async () => {
    // The draft comes first, so that it can be saved even while the service is away.
    const earlier = store.draft ? undefined : await kept().catch(() => undefined);
    if (earlier) store.commit(earlier, "This is the plan that you last worked on.");
    await listDeployed();
    if (!store.draft) await openExample();
  });

const isKept = () => keeping.stored === store.shown && !store.pending;
const draw = () =>
  render(h(App, { start, isKept: isKept() }), /** @type {HTMLElement} */ (document.getElementById("app")));

function keepDraft() {
  const draft = store.shown;
  if (!draft || draft === keeping.offered) return;
  keeping.offered = draft;
  keep(draft).then(
    () => {
      keeping.stored = draft;
      draw();
    },
    () => store.set({ error: new Error("This browser does not keep the plan. Save it before you leave.") }),
  );
}

listeners.add(draw).add(keepDraft);
addEventListener("beforeunload", (event) => store.past.length > 0 && !isKept() && event.preventDefault());
void start();
