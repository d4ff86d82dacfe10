// Keeps the draft in hand in the browser, so that it outlasts a reload and a closed tab.

const NAME = "ccl";
const TABLE = "drafts";
const KEY = "latest";

/**
 * @template T
 * @param {IDBRequest<T>} request
 * @returns {Promise<T>}
 */
const answerTo = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error ?? new Error("The browser's storage failed."));
  });

/** @type {Promise<IDBDatabase> | undefined} */
let database;

/** @param {IDBTransactionMode} mode */
async function table(mode) {
  if (!database) {
    const request = indexedDB.open(NAME, 1);
    request.onupgradeneeded = () => request.result.createObjectStore(TABLE);
    database = answerTo(request);
  }
  return (await database).transaction(TABLE, mode).objectStore(TABLE);
}

/** @param {Draft} draft */
export async function keep(draft) {
  const drafts = await table("readwrite");
  drafts.put(draft, KEY);
  await new Promise((resolve, reject) => Object.assign(drafts.transaction, { oncomplete: resolve, onabort: reject }));
}

/** @returns {Promise<Draft | undefined>} */
export const kept = async () => answerTo((await table("readonly")).get(KEY));
