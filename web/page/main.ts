// Each part of the page listens to the store, and changes it.
import "./inspector.ts";
import "./opening.ts";
import "./player.ts";
import "./playlist.ts";
import "./saving.ts";

import { part } from "./dom.ts";
import { onClick } from "./notice.ts";
import { startSession } from "./session.ts";
import { store } from "./store.ts";

onClick("undo", () => {
  store.undo();
});
onClick("redo", () => {
  store.redo();
});
addEventListener("keydown", (event) => {
  const isTyping = event.target instanceof Element && event.target.matches("textarea, input:not([type=range])");
  if (isTyping || !(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== "z") return;
  event.preventDefault();
  part(event.shiftKey ? "redo" : "undo").click();
});
// A button that is truly disabled would lose the keyboard's focus.
store.on("change", () => {
  part("undo").ariaDisabled = String(store.past.length === 0);
  part("redo").ariaDisabled = String(store.future.length === 0);
});

startSession();

// Where a browser allows no service worker, the page still works for as long as it is open.
if ("serviceWorker" in navigator) navigator.serviceWorker.register("offline.js").catch(() => undefined);
