// JavaScript values as bytes, and back; package wasm/internal/api/tape is the other end, and gives the format.
// Both directions are generators that yield now and then, so that a page can paint meanwhile.

import { nerodeError } from "./errors.js";

const [UNDEFINED, NULL, FALSE, TRUE, NUMBER, STRING, ARRAY, OBJECT, BYTES, INTS, OTHER] = Array(11).keys();

/** How many items pass between yields. */
const stride = 1024;

/** Up to this length, a loop over ASCII is quicker than calling TextEncoder or TextDecoder. */
const short = 12;

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** @typedef {{ nesting: number, bytes: number, text: number, items: number, states: number }} Limits */

/** The class of a value, even one from another frame. @param {unknown} value */
const classOf = (value) => Object.prototype.toString.call(value).slice(8, -1);

/** An object's own fields, and the getters of its class. @param {object} object */
function keysOf(object) {
  const keys = Object.keys(object);
  for (let o = Object.getPrototypeOf(object); o && o !== Object.prototype && Object.getPrototypeOf(o); o = Object.getPrototypeOf(o)) {
    for (const [key, { get, enumerable }] of Object.entries(Object.getOwnPropertyDescriptors(o))) if (get || enumerable) keys.push(key);
  }
  return keys;
}

export class Writer {
  #bytes = new Uint8Array(4096);
  #view = new DataView(this.#bytes.buffer);
  #at = 0;
  #items = 0;
  /** @type {Uint8Array[]} */
  #attached = [];
  /** @type {unknown[]} the containers that are being written */
  #open = [];
  /** @type {(string | number)[]} */
  #path = [];
  #limits;

  /** @param {Limits} limits */
  constructor(limits) {
    this.#limits = limits;
  }

  /**
   * Returns the tape, followed by views of the typed arrays that it refers to.
   * @param {object} request
   */
  *write(request) {
    try {
      yield* this.#container(request);
    } catch (cause) {
      if (cause instanceof Refusal) throw nerodeError({ code: cause.code, message: `${this.#place()} ${cause.message}` });
      throw nerodeError({ code: "invalid", message: `${this.#place()} could not be read.` }, cause);
    }
    return [this.#bytes.subarray(0, this.#at), ...this.#attached];
  }

  #place() {
    const steps = this.#path.slice(0, 8).map((key) => (typeof key === "number" ? `[${key}]` : `.${key.slice(0, 40)}`));
    return steps.join("").slice(1);
  }

  /** @param {any} container @returns {Generator<void>} */
  *#container(container) {
    if (this.#open.includes(container)) throw new Refusal("invalid", "refers back to an object that contains it.");
    const depth = this.#open.push(container) - 1;
    if (depth > this.#limits.nesting) throw new Refusal("limit", `is nested more than ${this.#limits.nesting} deep.`);
    const keys = Array.isArray(container) ? undefined : keysOf(container);
    const count = (keys ?? container).length;
    checkLimit(count, this.#path[depth - 1] === "states" ? this.#limits.states : this.#limits.items, "entries");
    this.#head(keys ? OBJECT : ARRAY, 0, count);
    const body = this.#at;
    for (let i = 0; i < count; i++) {
      const value = container[(this.#path[depth] = keys ? keys[i] : i)];
      if (keys) this.#string(STRING, keys[i]);
      if (!this.#leaf(value)) yield* this.#container(value);
      if (++this.#items % stride === 0) yield;
    }
    this.#view.setUint32(body - 8, this.#at - body, true);
    this.#open.pop();
    if (count > 0) this.#path.pop();
  }

  /** Writes a value unless it is a container. @param {any} value */
  #leaf(value) {
    if (typeof value === "string") this.#string(STRING, value);
    else if (typeof value === "boolean") this.#tag(value ? TRUE : FALSE, 0);
    else if (typeof value === "number") this.#number(value);
    else if (value === undefined || value === null) this.#tag(value === null ? NULL : UNDEFINED, 0);
    else if (typeof value !== "object") this.#string(OTHER, typeof value);
    else {
      const kind = classOf(value);
      if (kind === "Object" || kind === "Array") return false;
      if (ArrayBuffer.isView(value) && (kind === "Uint8Array" || kind === "Int32Array")) this.#attach(kind, value);
      else this.#string(OTHER, kind);
    }
    return true;
  }

  /** @param {string} kind @param {ArrayBufferView} array */
  #attach(kind, { buffer, byteOffset, byteLength }) {
    const part = this.#attached.push(new Uint8Array(buffer, byteOffset, byteLength));
    this.#head(kind === "Uint8Array" ? BYTES : INTS, part, Math.min(byteLength, 2 ** 32 - 1));
  }

  /** @param {number} value */
  #number(value) {
    this.#tag(NUMBER, 8);
    this.#view.setFloat64(this.#at, value, true);
    this.#at += 8;
  }

  /** @param {number} tag @param {string} text */
  #string(tag, text) {
    checkLimit(text.length, this.#limits.text, "characters");
    this.#tag(tag, 4 + 3 * text.length);
    const bytes = this.#bytes;
    const body = this.#at + 4;
    let size = 0;
    if (text.length <= short) {
      for (let code; size < text.length && (code = text.charCodeAt(size)) < 0x80; size++) bytes[body + size] = code;
    }
    if (size < text.length) size = encoder.encodeInto(text, bytes.subarray(body)).written;
    this.#view.setUint32(this.#at, size, true);
    this.#at = body + size;
  }

  /** @param {number} tag @param {number} first @param {number} second */
  #head(tag, first, second) {
    this.#tag(tag, 8);
    this.#view.setUint32(this.#at, first, true);
    this.#view.setUint32(this.#at + 4, second, true);
    this.#at += 8;
  }

  /** Writes a tag, and makes room for what follows it. @param {number} tag @param {number} room */
  #tag(tag, room) {
    const needed = this.#at + 1 + room;
    if (needed > this.#bytes.length) {
      if (needed > this.#limits.bytes) throw new Refusal("limit", "takes the arguments past the limit on their size.");
      const bytes = new Uint8Array(Math.min(Math.max(needed, 4 * this.#bytes.length), this.#limits.bytes));
      bytes.set(this.#bytes);
      this.#bytes = bytes;
      this.#view = new DataView(bytes.buffer);
    }
    this.#bytes[this.#at++] = tag;
  }
}

/** What is wrong with the value that is being written, as the rest of a sentence that begins with its place. */
class Refusal extends Error {
  /** @param {string} code @param {string} message */
  constructor(code, message) {
    super(message);
    this.code = code;
  }
}

/** @param {number} count @param {number} limit @param {string} what */
function checkLimit(count, limit, what) {
  if (count > limit) throw new Refusal("limit", `has ${count.toLocaleString("en")} ${what}, and the limit is ${limit.toLocaleString("en")}.`);
}

export class Reader {
  #at = 0;
  #items = 0;
  /** @type {string[]} short strings by hash: keys and symbols recur all the time */
  #recent = Array(256).fill("");
  #parts;
  #bytes;
  #view;

  /** @param {Uint8Array[]} parts */
  constructor(parts) {
    this.#parts = parts;
    this.#bytes = parts[0];
    this.#view = new DataView(parts[0].buffer, parts[0].byteOffset);
  }

  /** @returns {Generator<void, any>} */
  *read() {
    if (!this.#atContainer()) return this.#leaf();
    const isArray = this.#bytes[this.#at] === ARRAY;
    const count = this.#view.getUint32(this.#at + 5, true);
    this.#at += 9;
    /** @type {any} */
    const container = isArray ? [] : {};
    for (let i = 0; i < count; i++) {
      const key = isArray ? i : /** @type {string} */ (this.#leaf());
      container[key] = this.#atContainer() ? yield* this.read() : this.#leaf();
      if (++this.#items % stride === 0) yield;
    }
    return container;
  }

  #atContainer() {
    return this.#bytes[this.#at] === ARRAY || this.#bytes[this.#at] === OBJECT;
  }

  #leaf() {
    const tag = this.#bytes[this.#at++];
    if (tag === STRING) return this.#string();
    if (tag < NUMBER) return tag === NULL ? null : tag === TRUE;
    const body = (this.#at += 8) - 8;
    if (tag === NUMBER) return this.#view.getFloat64(body, true);
    const part = this.#parts[this.#view.getUint32(body, true)];
    return tag === INTS ? new Int32Array(part.buffer) : part;
  }

  #string() {
    const bytes = this.#bytes;
    const size = this.#view.getUint32(this.#at, true);
    const body = this.#at + 4;
    this.#at = body + size;
    let hash = 0;
    let ascii = size <= short;
    for (let i = 0; ascii && i < size; i++) {
      hash = (hash * 31 + bytes[body + i]) & 0xff;
      ascii = bytes[body + i] < 0x80;
    }
    if (!ascii) return decoder.decode(bytes.subarray(body, body + size));
    let text = this.#recent[hash];
    let same = text.length === size;
    for (let i = 0; same && i < size; i++) same = text.charCodeAt(i) === bytes[body + i];
    if (same) return text;
    text = "";
    for (let i = 0; i < size; i++) text += String.fromCharCode(bytes[body + i]);
    return (this.#recent[hash] = text);
  }
}
