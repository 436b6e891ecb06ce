import { Engine, isRefusal } from "./engine.ts";
import type { Input, Jazzccg, default as declaredLoad } from "./jazzccg.mjs";

function contentOf(input: Input): string | Uint8Array {
  if (typeof input === "string") return input;
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  // Unlike instanceof, this also knows a buffer from another frame.
  if (Object.prototype.toString.call(input) === "[object ArrayBuffer]") return new Uint8Array(input);
  throw new TypeError("the input must be a string or bytes");
}

/** JSON would turn NaN into null, which means no option. */
function checked(options: unknown): object {
  if (typeof options !== "object" || options === null) throw new TypeError("the options must be a plain object");
  for (const [name, value] of Object.entries(options)) {
    if (typeof value === "number" && !Number.isFinite(value)) throw new TypeError(`the option ${name} must be finite`);
  }
  return options;
}

const load: typeof declaredLoad = async ({ wasm = new URL("jazzccg.wasm", import.meta.url) } = {}) => {
  const engine = await Engine.load(typeof wasm === "string" ? new URL(wasm, import.meta.url) : wasm);
  const command =
    <Name extends keyof Jazzccg>(name: Name) =>
    (input: Input, options: object = {}) => {
      const answer = engine.call(name, checked(options), contentOf(input));
      if (isRefusal(answer)) throw new TypeError(answer.fault.cause);
      return answer as ReturnType<Jazzccg[Name]>;
    };
  return { analyze: command("analyze"), parse: command("parse"), reharmonize: command("reharmonize") };
};

export default load;
