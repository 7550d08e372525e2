// The project's C++, as WebAssembly. operations.hpp says what it can be asked, and wasm/page.hpp what it needs.

/** @import { Picture } from "./picture.js" */
/** @typedef {Record<string, Float64Array>} Lists */
/** @typedef {Record<string, string | number>} Settings */
/**
 * @typedef {object} Exports
 * @property {WebAssembly.Memory} memory
 * @property {() => void} _initialize
 * @property {(bytes: number) => number} request_room
 * @property {(rows: number, cols: number) => void} ask
 */

export class Engine {
  /** @type {Exports | undefined} */
  #exports;
  /** @type {{ lists: Lists, text: string }} */
  #answer = { lists: {}, text: "" };
  #module;

  /** @param {WebAssembly.Module} module */
  constructor(module) {
    this.#module = module;
  }

  /** @param {BufferSource} bytes */
  static async start(bytes) {
    const engine = new Engine(await WebAssembly.compile(bytes));
    await engine.#instantiate();
    return engine;
  }

  /**
   * Throws if the C++ throws or traps. It cannot unwind, so a fresh instance then takes the old one's place.
   *
   * @param {string} operation
   * @param {Settings} settings
   * @param {Picture} picture
   */
  ask(operation, settings, picture) {
    const exports = this.#exports;
    if (!exports) throw new Error("it is still starting again");
    const pairs = Object.entries(settings).map(([name, value]) => `${name}=${value}`);
    const words = new TextEncoder().encode([operation, ...pairs].join(" "));
    this.#answer = { lists: {}, text: "" };
    try {
      const room = exports.request_room(picture.pixels.length + words.length);
      const bytes = new Uint8Array(exports.memory.buffer, room);
      bytes.set(picture.pixels);
      bytes.set(words, picture.pixels.length);
      exports.ask(picture.rows, picture.cols);
    } catch (error) {
      this.#exports = undefined;
      this.#instantiate();
      throw error;
    }
    return this.#answer;
  }

  async #instantiate() {
    const memory = () => exports.memory.buffer;
    /** @param {number} address */
    const textAt = (address) => {
      const bytes = new Uint8Array(memory(), address);
      return new TextDecoder().decode(bytes.subarray(0, bytes.indexOf(0)));
    };
    const env = {
      /** @type {(name: number, numbers: number, count: number) => void} */
      give_list: (name, numbers, count) => {
        this.#answer.lists[textAt(name)] = new Float64Array(memory(), numbers, count).slice();
      },
      /** @param {number} text */
      give_text: (text) => {
        this.#answer.text = textAt(text);
      },
      /** @param {number} message */
      fail: (message) => {
        throw new Error(textAt(message));
      },
    };
    /** @type {Record<string, (...numbers: number[]) => number>} */
    const system = {
      // Debian 13's C library seeds its stack guard as it starts.
      random_get: (address, length) => {
        crypto.getRandomValues(new Uint8Array(memory(), address, length));
        return 0;
      },
    };
    // Otherwise the libraries call on the system only to print their last words.
    for (const { name } of WebAssembly.Module.imports(this.#module)) {
      system[name] ??= () => {
        throw new Error(`the C++ library gave up in ${name}, perhaps for lack of memory`);
      };
    }
    const imports = { env, wasi_snapshot_preview1: system };
    const instance = await WebAssembly.instantiate(this.#module, imports);
    const exports = /** @type {Exports} */ (/** @type {unknown} */ (instance.exports));
    exports._initialize();
    this.#exports = exports;
  }
}
