// Runs jazzccg.wasm. web/engine/exports.cpp is the other side.

/** What the engine refused, and where. Lines and columns count from 1, and are 0 if unknown. */
export interface Fault {
  cause: string;
  line: number;
  column: number;
  tune: string;
}

export interface Refusal {
  fault: Fault;
}

export const isRefusal = (answer: unknown): answer is Refusal =>
  typeof answer === "object" && answer !== null && "fault" in answer;

export const refusal = (cause: string): Refusal => ({ fault: { cause, line: 0, column: 0, tune: "" } });

interface Exports {
  memory: WebAssembly.Memory;
  _initialize(): void;
  jazzccg_inbox(size: number): number;
  jazzccg_call(commandSize: number, optionsSize: number): number;
}

const encoder = new TextEncoder();
const decoder = new TextDecoder();

/** The engine has no files, no clock and no environment, so the system's calls do nothing. */
function start(module: WebAssembly.Module): Exports {
  const calls: Record<string, ((...values: number[]) => number) | undefined> = {
    environ_sizes_get(count: number, size: number) {
      for (const address of [count, size]) new DataView(exports.memory.buffer).setUint32(address, 0);
      return 0;
    },
    environ_get: () => 0,
    proc_exit() {
      throw new Error("the engine stopped");
    },
  };
  const imports: Record<string, WebAssembly.ModuleImports> = {};
  const notImplemented = 52;
  for (const { module: group, name } of WebAssembly.Module.imports(module))
    (imports[group] ??= {})[name] = calls[name] ?? (() => (group === "env" ? -notImplemented : notImplemented));
  const exports = new WebAssembly.Instance(module, imports).exports as unknown as Exports;
  exports._initialize();
  return exports;
}

async function read(place: URL): Promise<BufferSource> {
  if (place.protocol === "file:") {
    // The name is hidden from bundlers, which would look for it in a browser too.
    const name = "node:fs/promises";
    const files = (await import(/* @vite-ignore */ /* webpackIgnore: true */ name)) as {
      readFile(place: URL): Promise<BufferSource>;
    };
    return files.readFile(place);
  }
  const response = await fetch(place);
  if (!response.ok) throw new Error(`${place.href} cannot be loaded: status ${String(response.status)}`);
  return response.arrayBuffer();
}

export class Engine {
  readonly #module: WebAssembly.Module;
  #exports: Exports;

  static async load(wasm: URL | BufferSource): Promise<Engine> {
    return new Engine(await WebAssembly.compile(wasm instanceof URL ? await read(wasm) : wasm));
  }

  private constructor(module: WebAssembly.Module) {
    this.#module = module;
    this.#exports = start(module);
  }

  /** Gives the command's answer or a Refusal. After a crash the engine starts afresh, without its open file. */
  call(command: string, options: object, input: Uint8Array | string = ""): unknown {
    const [name, json] = [encoder.encode(command), encoder.encode(JSON.stringify(options))];
    const bytes = typeof input === "string" ? encoder.encode(input) : input;
    const engine = this.#exports;
    try {
      const inbox = engine.jazzccg_inbox(name.length + json.length + bytes.length);
      let memory = new Uint8Array(engine.memory.buffer, inbox);
      memory.set(name);
      memory.set(json, name.length);
      memory.set(bytes, name.length + json.length);
      const answer = engine.jazzccg_call(name.length, json.length);
      memory = new Uint8Array(engine.memory.buffer, answer);
      return JSON.parse(decoder.decode(memory.subarray(0, memory.indexOf(0))));
    } catch (cause) {
      this.#exports = start(this.#module);
      throw new Error("the engine failed on this input, which may be too large for it", { cause });
    }
  }
}
