// Applies the patches of wasm/internal/view to a shadow root. Go does the diffing, and calls this once a frame.

import { takeOver } from "./takeover.js";

const svg = "http://www.w3.org/2000/svg";

/**
 * An operation as browser/surface.go writes it: kind, node, and two arguments.
 * @typedef {[number, number, any, any]} Op
 */

/**
 * @param {ShadowRoot} root
 * @param {import("./events.js").Events} events
 * @param {Element | null} prerendered What the root shows already, for the first patch to take over.
 * @returns {(patch: string) => void}
 */
export function patcher(root, events, prerendered) {
  /** @type {Map<number, any>} */
  const nodes = new Map([[0, root]]);
  /** @type {WeakMap<Node, number>} */
  const ids = new WeakMap();

  /** @type {(id: number, node: Node) => void} */
  function add(id, node) {
    nodes.set(id, node);
    ids.set(node, id);
  }

  /** @param {Node} node */
  function forget(node) {
    nodes.delete(ids.get(node) ?? -1);
    events.forget(node);
    node.childNodes.forEach(forget);
  }

  /** @type {(node: Node, parent: number, before: number) => void} */
  function insert(node, parent, before) {
    if (parent !== 0 || !prerendered) return nodes.get(parent).insertBefore(node, before ? nodes.get(before) : null);
    takeOver(prerendered, node, (made, shown) => {
      const id = ids.get(made);
      if (id) add(id, shown);
      events.move(made, shown);
    });
    prerendered = null;
  }

  /** @type {((node: any, id: number, a: any, b: any) => unknown)[]} In the order of view.OpKind. */
  const operations = [
    (_, id, tag) => add(id, focusable(document.createElement(tag))),
    (_, id, tag) => add(id, document.createElementNS(svg, tag)),
    (_, id, __, text) => add(id, document.createTextNode(text)),
    (node, _, parent, before) => insert(node, parent, before),
    (node) => (forget(node), node.remove()),
    (node, _, __, text) => (node.data = text),
    (node, _, name, value) => node.setAttribute(name, value),
    (node, _, name) => (node.removeAttribute(name), name === "tabindex" && focusable(node)),
    (node, _, __, style) => (node.style.cssText = style),
    (node, _, __, value) => node.value === value || (node.value = value),
    (node, _, __, checked) => (node.checked = checked === "true"),
    (node, _, __, html) => (node.innerHTML = html),
    (node, id, _, types) => events.listen(node, id, types.split(" ").filter(Boolean)),
    (node) => (node.focus({ preventScroll: true }), node.select?.(), reveal(node, ".nerode:not(.page) .desk")),
    (node) => reveal(node, ".desk"),
    (node) => node.scrollIntoView({ block: "nearest" }),
  ];

  return (patch) => {
    const hadFocus = root.activeElement;
    const card = hadFocus?.closest(".card");
    for (const [kind, id, a, b] of /** @type {Op[]} */ (JSON.parse(patch))) operations[kind](nodes.get(id), id, a, b);
    // When what had the focus goes or is disabled, the keys must still reach the element, and Tab go on from near by.
    if (hadFocus && (!root.activeElement || root.activeElement.matches(":disabled"))) {
      const fallback = /** @type {HTMLElement | null} */ (card?.isConnected ? card : root.querySelector(".nerode"));
      fallback?.setAttribute("tabindex", "-1");
      fallback?.focus({ preventScroll: true });
    }
  };
}

/**
 * Safari gives the focus to a control that is clicked only if it has a tabindex. Without the focus no key reaches us.
 * @param {Element} node
 */
function focusable(node) {
  if (["button", "input", "a", "summary"].includes(node.localName)) node.setAttribute("tabindex", "0");
  return node;
}

/**
 * Like scrollIntoView, but it leaves the host page where it is.
 * @param {Element} node
 * @param {string} fixed selects the first box around the node that must not scroll
 */
function reveal(node, fixed) {
  for (let box = node.parentElement; box && !box.matches(fixed); box = box.parentElement) {
    const style = getComputedStyle(box);
    if (!/auto|scroll/.test(style.overflow)) continue;
    // A box's scroll-padding is the room that its fixed headings take.
    const [top, bottom, left] = [style.scrollPaddingTop, style.scrollPaddingBottom, style.scrollPaddingLeft]
      .map((px) => parseFloat(px) || 0);
    const inner = node.getBoundingClientRect();
    const outer = box.getBoundingClientRect();
    box.scrollTop += Math.min(inner.top - outer.top - top,
      Math.max(0, inner.bottom - outer.top - box.clientHeight + bottom));
    box.scrollLeft += Math.min(inner.left - outer.left - left, Math.max(0, inner.right - outer.left - box.clientWidth));
  }
}
