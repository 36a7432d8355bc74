// Hands DOM events to Go. There is one listener for each type, on the shadow root.

import { avoidKeyboard } from "./keyboard.js";

/** These reach the root only on their way down, and concern their target alone. */
const unbubbling = new Set(["focus", "blur", "pointerenter", "pointerleave", "scroll", "toggle"]);
const clipboardTypes = ["copy", "cut", "paste"];
const fields = "textarea, select, input:not([type=checkbox], [type=radio])";
/** Longer text comes to Go as a file with no name, which it reads in a later turn. */
const longestPastedText = 1 << 19;

/**
 * What a handler asks for, as in view.Reply.
 * @typedef {{ prevent: boolean, stop: boolean, capture: boolean, clipboard: string }} Reply
 */

export class Events {
  /** @type {WeakMap<EventTarget, { id: number, types: string[] }>} */
  #listening = new WeakMap();
  /** @type {Set<Node>} */
  #watchingOutside = new Set();
  /** @type {Set<string>} */
  #delegated = new Set(clipboardTypes);
  #stop = new AbortController();
  #sizes = new ResizeObserver((entries) => entries.forEach(({ target }) => this.#send(target, new Event("resize"))));
  #root;
  #dispatch;

  /**
   * @param {ShadowRoot} root
   * @param {(id: number, fields: string, files?: File[]) => Reply | null} dispatch
   * @param {boolean} ownsPage whether keys and pastes with nothing in focus are meant for this element
   */
  constructor(root, dispatch, ownsPage) {
    this.#root = root;
    this.#dispatch = dispatch;
    const options = { capture: true, signal: this.#stop.signal };
    for (const type of ["pointerdown", "focusin"]) {
      // Focus that moves within a shadow tree is not told to the document.
      for (const target of [document, root]) target.addEventListener(type, (event) => this.#outside(event), options);
    }
    // Browsers aim clipboard events at the selection, or the body, and not at what has the focus.
    for (const type of [...clipboardTypes, "keydown"]) {
      document.addEventListener(type, (event) => this.#deliverByFocus(event, ownsPage), options);
    }
    avoidKeyboard(root, ownsPage, this.#stop.signal);
  }

  /** @type {(node: Element, id: number, types: string[]) => void} */
  listen(node, id, types) {
    this.forget(node);
    this.#listening.set(node, { id, types });
    for (const type of types) {
      if (type === "resize") this.#sizes.observe(node);
      else if (type === "outside") this.#watchingOutside.add(node);
      else if (!this.#delegated.has(type)) this.#delegate(type);
    }
  }

  /** @type {(from: Node, to: any) => void} */
  move(from, to) {
    const entry = this.#listening.get(from);
    this.forget(from);
    if (entry) this.listen(to, entry.id, entry.types);
  }

  /** @param {Node} node */
  forget(node) {
    if (!this.#listening.delete(node)) return;
    this.#watchingOutside.delete(node);
    this.#sizes.unobserve(/** @type {Element} */ (node));
  }

  close() {
    this.#stop.abort();
    this.#sizes.disconnect();
  }

  /** @param {string} type */
  #delegate(type) {
    this.#delegated.add(type);
    const capture = unbubbling.has(type);
    /** @param {Event} event */
    const handle = (event) => this.#deliver(event, capture ? event.composedPath().slice(0, 1) : event.composedPath());
    const options = { capture, passive: false, signal: this.#stop.signal };
    this.#root.addEventListener(type, handle, options);
    // Chromium sends pointerenter, and waits to hear whether a wheel or a touch is wanted, only below
    // an element that listens for it. A shadow root is not one.
    if (capture || type === "wheel" || type === "touchmove") this.#root.host.addEventListener(type, () => {}, options);
  }

  /** @type {(event: Event, ownsPage: boolean) => void} */
  #deliverByFocus(event, ownsPage) {
    const idle = ownsPage && document.activeElement === document.body;
    const target = idle ? this.#root.querySelector(".nerode") : event.type !== "keydown" && this.#root.activeElement;
    if (!target || target.shadowRoot) return;
    const path = [];
    for (let node = /** @type {Element | null} */ (target); node; node = node.parentElement) path.push(node);
    this.#deliver(event, path);
  }

  /** @param {Event} event */
  #outside(event) {
    const path = event.composedPath();
    for (const node of [...this.#watchingOutside]) {
      if (!path.includes(node)) this.#send(/** @type {Element} */ (node), new Event("outside"));
    }
  }

  /** @type {(event: any, path: EventTarget[]) => void} */
  #deliver(event, path) {
    if (event.type.startsWith("key") && event.isComposing) return;
    for (const node of /** @type {Element[]} */ (path)) {
      const reply = this.#send(node, event, path[0]);
      if (reply?.clipboard) event.clipboardData?.setData("text/plain", reply.clipboard);
      if (reply?.capture && event.isTrusted) node.setPointerCapture(event.pointerId);
      if (reply?.prevent) event.preventDefault();
      if (reply?.stop) return event.stopPropagation();
    }
  }

  /** @type {(node: Element, event: any, target?: EventTarget) => Reply | null} */
  #send(node, event, target = node) {
    const entry = this.#listening.get(node);
    if (!entry?.types.includes(event.type)) return null;
    const typing = /** @type {Element} */ (target).matches?.(fields);
    const { text, files } = contentOf(event, target, typing);
    return this.#dispatch(entry.id, describe(event, node, target, typing) + text, files?.length ? files : undefined);
  }
}

/** @type {WeakMap<Event, { text: string, files: File[] }>} The clipboard is slow to read, and several may listen. */
const transferred = new WeakMap();

/** @type {(event: any, target: any, typing: boolean) => { text: string, files?: File[] }} What an event brings. */
function contentOf(event, target, typing) {
  const transfer = event.dataTransfer ?? event.clipboardData;
  if (!transfer) return { text: typing && !("clientX" in event) ? target.value : "" };
  let content = transferred.get(event);
  if (!content) {
    const text = transfer.getData("text/plain");
    const asFile = event.type === "paste" && !typing && text.length > longestPastedText;
    content = asFile ? { text: "", files: [new File([text], "")] } : { text, files: [...transfer.files] };
    transferred.set(event, content);
  }
  return content;
}

/**
 * Writes an event as one string, since each value that Go fetches is a slow call. browser/event.go reads it.
 * The last field is left for the event's text.
 * @type {(event: any, node: Element, target: any, typing: boolean) => string}
 */
function describe(event, node, target, typing) {
  const hasFiles = (event.dataTransfer ?? event.clipboardData)?.types.includes("Files");
  const flags = [event.shiftKey, event.altKey, event.ctrlKey, event.metaKey, typing, target.checked, hasFiles];
  const wheelUnit = [1, 16, 400][event.deltaMode ?? 0];
  return [
    event.type,
    flags.map((flag) => (flag ? 1 : 0)).join(""),
    event.key,
    event.pointerType,
    ...measure(event, node),
    ...[event.deltaX, event.deltaY].map((delta) => delta * wheelUnit || 0),
    ...[event.button, event.buttons, event.pointerId, event.timeStamp].map((n) => n || 0),
    trail(event, node).join(" "),
    "",
  ].join("\0");
}

/**
 * A browser sends one move for each frame, though a pen reports more often.
 * @type {(event: any, node: any) => number[]} The x and y of each place that a pressed pointer passed on its way.
 */
function trail(event, node) {
  /** @type {PointerEvent[]} */
  const moves = (event.buttons && event.getCoalescedEvents?.()) || [];
  return moves.slice(0, -1).flatMap((move) => measure(move, node).slice(0, 2));
}

/** @type {(event: any, node: any) => number[]} The event's x and y, and the node's width and height. */
function measure(event, node) {
  if (event.type === "scroll" || event.type === "resize") {
    return [node.scrollLeft, node.scrollTop, node.clientWidth, node.clientHeight];
  }
  if (!("clientX" in event)) return [0, 0, 0, 0];
  const box = node.getBoundingClientRect();
  // A slide deck scales its slides.
  const width = node.offsetWidth || node.clientWidth;
  const scale = width && Math.abs(box.width - width) > 1 ? box.width / width : 1;
  return [event.clientX - box.left, event.clientY - box.top, box.width, box.height].map((length) => length / scale);
}
