// What a browser keeps about rooms: a tab keeps the room that it leads, and a device its name.

const STORES = /** @type {const} */ ({ lead: "sessionStorage", device: "localStorage" });

/** @param {keyof typeof STORES} what */
export function recall(what) {
  try {
    return window[STORES[what]].getItem(`arcwise.room.${what}`);
  } catch {
    return null; // storage is switched off
  }
}

/**
 * @param {keyof typeof STORES} what
 * @param {string | null} text null forgets it
 */
export function remember(what, text) {
  try {
    const store = window[STORES[what]];
    if (text === null) store.removeItem(`arcwise.room.${what}`);
    else store.setItem(`arcwise.room.${what}`, text);
  } catch {
    // It then lasts as long as the page.
  }
}
