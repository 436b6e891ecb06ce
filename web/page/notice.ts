// One message at the foot of the window.
import { make, part, sentence } from "./dom.ts";

const [box, words] = [part("notice"), part("notice-words")];
let timer: ReturnType<typeof setTimeout> | undefined;

export function dismiss(): void {
  box.className = "";
  words.replaceChildren();
}

function show(kind: string, ...content: (Node | string)[]): void {
  clearTimeout(timer);
  box.className = kind;
  words.replaceChildren(...content);
}

/** It goes by itself. */
export function tell(message: string): void {
  show("news", message);
  timer = setTimeout(dismiss, 6000);
}

/** It stays until it is dismissed or replaced. */
export function hold(message: string): void {
  show("news", message);
}

export function warn(message: string): void {
  show("warning", message);
}

/** Where the browser keeps its clipboard to itself, the text is offered for copying by hand. */
export async function copy(text: string, done: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    tell(done);
  } catch {
    const field = make("input", { value: text, readOnly: true });
    show("news", make("label", {}, "Copy this link:", field));
    field.select();
  }
}

/** A listener that reports its failure. */
export const reporting =
  <Values extends unknown[]>(action: (...values: Values) => Promise<void> | void) =>
  (...values: Values): void => {
    (async () => action(...values))().catch((error: unknown) => {
      warn(sentence(error instanceof Error ? error.message : String(error)));
    });
  };

export function onClick(id: string, action: () => Promise<void> | void): void {
  part(id).addEventListener("click", reporting(action));
}

onClick("notice-close", dismiss);
