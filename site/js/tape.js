// JavaScript values as bytes, and back; package wasm/internal/api/tape is the other end, and gives the format.
// Both directions are generators that yield now and then, so that a page can paint meanwhile.

import { nerodeError } from "./errors.js";

const [UNDEFINED, NULL, FALSE, TRUE, NUMBER, STRING, ARRAY, OBJECT, BYTES, INTS, OTHER] = Array(11).keys();

const kindBits = 4;
const kindMask = (1 << kindBits) - 1;

/** The parts that come before the typed arrays. */
export const tapeParts = 3;

/** The place of the value that holds all others. */
const root = 2;

/** How many items pass between yields. */
const stride = 1024;

/** Up to this length, a loop over ASCII is quicker than calling TextEncoder. */
const short = 24;

/** Turns a number into two words, and back. */
const float = new Float64Array(1);
const halves = new Int32Array(float.buffer);

/** What UTF-8 cannot say, and the encoder would replace in silence. */
const halfPair = /\p{Surrogate}/u;

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** @typedef {{ nesting: number, bytes: number, text: number, items: number, states: number }} Limits */

/** The class of a value, even one from another frame. @param {unknown} value */
const classOf = (value) => Object.prototype.toString.call(value).slice(8, -1);

/** @param {ArrayBufferView} array */
const bytesOf = ({ buffer, byteOffset, byteLength }) => new Uint8Array(buffer, byteOffset, byteLength);

/** An object's own fields, and the getters of its class. @param {object} object */
function keysOf(object) {
  const keys = Object.keys(object);
  const parentOf = Object.getPrototypeOf;
  for (let o = parentOf(object); o && o !== Object.prototype && parentOf(o); o = parentOf(o)) {
    for (const [key, { get, enumerable }] of Object.entries(Object.getOwnPropertyDescriptors(o))) {
      if (get || enumerable) keys.push(key);
    }
  }
  return keys;
}

// These classes have no #private members, which the bundler would turn into slow look-ups for old browsers.

export class Writer {
  words = new Int32Array(256);
  bounds = new Int32Array(64);
  text = new Uint8Array(1024);
  at = root;
  strings = 0;
  items = 0;
  /** @type {Map<string, number>} the first word of a field, less its kind */
  keys = new Map();
  /** @type {Uint8Array[]} */
  attached = [];
  /** @type {unknown[]} the containers that are being written */
  open = [];
  /** @type {(string | number)[]} */
  path = [];
  limits;

  /** @param {Limits} limits */
  constructor(limits) {
    this.limits = limits;
  }

  /**
   * Returns the tape, followed by views of the typed arrays that it refers to.
   * @param {object} request
   */
  *write(request) {
    try {
      yield* this.container(request, 0);
    } catch (cause) {
      if (cause instanceof Refusal) {
        throw nerodeError({ code: cause.code, message: `${this.place()} ${cause.message}` });
      }
      throw nerodeError({ code: "invalid", message: `${this.place()} could not be read.` }, cause);
    }
    const bounds = this.bounds.subarray(0, this.strings + 1);
    const text = this.text.subarray(0, bounds[this.strings]);
    this.words.set([bounds.length, text.length]);
    return [...[this.words.subarray(0, this.at), bounds, text].map(bytesOf), ...this.attached];
  }

  place() {
    const steps = this.path.slice(0, 8).map((key) => (typeof key === "number" ? `[${key}]` : `.${key.slice(0, 40)}`));
    return steps.join("").slice(1);
  }

  /** @param {any} container @param {number} key @returns {Generator<void>} */
  *container(container, key) {
    if (this.open.includes(container)) throw new Refusal("invalid", "refers back to an object that contains it.");
    const depth = this.open.push(container) - 1;
    if (depth > this.limits.nesting) throw new Refusal("limit", `is nested more than ${this.limits.nesting} deep.`);
    const keys = Array.isArray(container) ? undefined : keysOf(container);
    const count = (keys ?? container).length;
    checkLimit(count, this.path[depth - 1] === "states" ? this.limits.states : this.limits.items, "entries");
    const head = this.at;
    this.put(key | (keys ? OBJECT : ARRAY), keys ? 1 : 2, 0, count);
    for (let i = 0; i < count; i++) {
      if (!keys) i = this.records(container, i, Math.min(i + stride, count - 1));
      const value = container[(this.path[depth] = keys ? keys[i] : i)];
      const field = keys ? this.key(keys[i]) : 0;
      if (!this.leaf(value, field)) yield* this.container(value, field);
      if (++this.items >= stride) yield void (this.items = 0);
    }
    this.words[head + 1] = this.at;
    this.open.pop();
    if (count > 0) this.path.pop();
  }

  /**
   * A short cut for what fills a document: a run of plain objects that hold no
   * others. It stops at anything else, even an error, which the long way then names.
   * @param {any[]} array @param {number} i @param {number} end
   * @returns {number} the first item that is not written
   */
  records(array, i, end) {
    let head = this.at;
    try {
      for (; i < end && this.record(array[i]); i++) head = this.at;
    } catch {
      // The item is read again.
    }
    this.at = head;
    return i;
  }

  /** @param {any} record */
  record(record) {
    if (typeof record !== "object" || record === null) return false;
    if (Object.getPrototypeOf(record) !== Object.prototype) return false;
    const head = this.at;
    this.put(OBJECT, 1, 0, 0);
    for (const key in record) {
      const value = record[key];
      if (typeof value === "object" || ++this.items > 8 * stride) return false;
      this.leaf(value, this.key(key));
    }
    this.words[head + 1] = this.at;
    return true;
  }

  /** Writes a value unless it is a container. @param {any} value @param {number} key */
  leaf(value, key) {
    if (typeof value === "string") this.put(key | STRING, 1, this.store(value), 0);
    else if (typeof value === "boolean") this.put(key | (value ? TRUE : FALSE), 0, 0, 0);
    else if (typeof value === "number") this.number(value, key);
    else if (value === undefined || value === null) this.put(key | (value === null ? NULL : UNDEFINED), 0, 0, 0);
    else {
      const kind = typeof value === "object" ? classOf(value) : typeof value;
      if (kind === "Object" || kind === "Array") return false;
      if (ArrayBuffer.isView(value) && (kind === "Uint8Array" || kind === "Int32Array")) this.attach(kind, value, key);
      else this.put(key | OTHER, 1, this.store(kind), 0);
    }
    return true;
  }

  /** @param {string} kind @param {ArrayBufferView} array @param {number} key */
  attach(kind, array, key) {
    const bytes = Math.min(array.byteLength, 2 ** 32 - 1);
    this.put(key | (kind === "Uint8Array" ? BYTES : INTS), 2, tapeParts + this.attached.length, bytes);
    this.attached.push(bytesOf(array));
  }

  /** @param {number} value @param {number} key */
  number(value, key) {
    float[0] = value;
    this.put(key | NUMBER, 2, halves[0], halves[1]);
  }

  /** @param {string} name */
  key(name) {
    let key = this.keys.get(name);
    if (key === undefined) this.keys.set(name, (key = this.store(name) << kindBits));
    return key;
  }

  /** Returns the number of a new string. @param {string} string */
  store(string) {
    const { length } = string;
    const begin = this.bounds[this.strings];
    if (length > short) checkLimit(length, this.limits.text, "characters");
    if (begin + 3 * length > this.text.length) this.text = this.grown(this.text, begin + 3 * length);
    if (this.strings + 2 > this.bounds.length) this.bounds = this.grown(this.bounds, this.strings + 2);
    const text = this.text;
    let size = 0;
    if (length <= short) {
      for (let code; size < length && (code = string.charCodeAt(size)) < 0x80; size++) text[begin + size] = code;
    }
    if (size < length) {
      if (halfPair.test(string)) throw new Refusal("invalid", "has half of a surrogate pair, which is no character.");
      size = encoder.encodeInto(string, text.subarray(begin)).written;
    }
    this.bounds[this.strings + 1] = begin + size;
    return this.strings++;
  }

  /**
   * Writes a value's first word, and so many operands.
   * @param {number} head @param {number} operands @param {number} first @param {number} second
   */
  put(head, operands, first, second) {
    const at = this.at;
    if (at + 3 > this.words.length) this.words = this.grown(this.words, at + 3);
    const words = this.words;
    words[at] = head;
    words[at + 1] = first;
    words[at + 2] = second;
    this.at = at + 1 + operands;
  }

  /** @template {Int32Array | Uint8Array} T @param {T} column @param {number} needed @returns {T} */
  grown(column, needed) {
    const spare = this.limits.bytes - 4 * (this.at + this.strings) - this.bounds[this.strings];
    if (spare <= 0) throw new Refusal("limit", "takes the arguments past the limit on their size.");
    const extra = Math.min(3 * column.length, Math.floor(spare / column.BYTES_PER_ELEMENT));
    const larger = Reflect.construct(column.constructor, [needed + extra]);
    larger.set(column);
    return larger;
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
  if (count > limit) {
    const [actual, most] = [count, limit].map((n) => n.toLocaleString("en"));
    throw new Refusal("limit", `has ${actual} ${what}, and the limit is ${most}.`);
  }
}

/**
 * Makers of plain objects, by the words that their fields take on the tape. `{}` has room for four fields,
 * but what one constructor makes is cut to size, which matters for a million states.
 * @type {any[]}
 */
const plains = Array.from({ length: 7 }, () => Object.assign(function () {}, { prototype: Object.prototype }));

export class Reader {
  at = root;
  /** Where the next yield is due. */
  pause = 8 * stride;
  /** @type {string[]} */
  strings = [];
  parts;
  words;

  /** @param {Uint8Array[]} parts */
  constructor(parts) {
    this.parts = parts;
    this.words = new Int32Array(parts[0].buffer);
  }

  /** @returns {Generator<void, any>} */
  *read() {
    const [bounds, text] = [new Int32Array(this.parts[1].buffer), this.parts[2]];
    this.strings = Array(bounds.length - 1);
    for (let i = 0; i < bounds.length; i += stride) {
      if (i > 0) yield;
      this.decode(text, bounds.subarray(i, i + stride + 1), i);
    }
    return this.atLarge() ? yield* this.large() : this.small();
  }

  /**
   * Decodes a run of strings, in one go if they are ASCII.
   * @param {Uint8Array} text @param {Int32Array} bounds @param {number} number  of the first
   */
  decode(text, bounds, number) {
    const begin = bounds[0];
    const bytes = text.subarray(begin, bounds[bounds.length - 1]);
    const all = decoder.decode(bytes);
    const ascii = all.length === bytes.length;
    for (let i = 1; i < bounds.length; i++) {
      const from = bounds[i - 1] - begin;
      const to = bounds[i] - begin;
      this.strings[number++] = ascii ? all.slice(from, to) : decoder.decode(bytes.subarray(from, to));
    }
  }

  atLarge() {
    const kind = this.words[this.at] & kindMask;
    return (kind === ARRAY || kind === OBJECT) && this.words[this.at + 1] - this.at > stride;
  }

  /** Reads a container with pauses. @returns {Generator<void, any>} */
  *large() {
    const words = this.words;
    const isArray = (words[this.at] & kindMask) === ARRAY;
    const end = words[this.at + 1];
    /** @type {any} */
    const container = isArray ? Array(words[this.at + 2]) : {};
    this.at += isArray ? 3 : 2;
    for (let i = 0; this.at < end; i++) {
      const key = isArray ? i : this.strings[words[this.at] >>> kindBits];
      container[key] = this.atLarge() ? yield* this.large() : this.small();
      if (this.at > this.pause) yield void (this.pause = this.at + 8 * stride);
    }
    return container;
  }

  /** @returns {any} */
  small() {
    const words = this.words;
    const kind = words[this.at++] & kindMask;
    if (kind < NUMBER) return kind === NULL ? null : kind === TRUE;
    const first = words[this.at++];
    if (kind === STRING) return this.strings[first];
    if (kind === OBJECT) return this.object(first);
    const second = words[this.at++];
    if (kind === ARRAY) return this.array(second);
    if (kind !== NUMBER) return kind === INTS ? new Int32Array(this.parts[first].buffer) : this.parts[first];
    halves[0] = first;
    halves[1] = second;
    return float[0];
  }

  /** @param {number} end */
  object(end) {
    const Plain = plains[end - this.at];
    /** @type {Record<string, unknown>} */
    const object = Plain ? new Plain() : {};
    while (this.at < end) object[this.strings[this.words[this.at] >>> kindBits]] = this.small();
    return object;
  }

  /** @param {number} count */
  array(count) {
    const array = Array(count);
    for (let i = 0; i < count; i++) array[i] = this.small();
    return array;
  }
}
