// What a browser that is too old for the element gets in its place.

import { nerodeError } from "./errors.js";

const message =
  "Nerode needs a newer browser: Safari 16.4, Chrome 111, Firefox 121 or later. " +
  "On an iPad or an iPhone, update the system to 16.4 or later.";

/** Tries the newest features that the element cannot do without. */
export function isOutdated() {
  try {
    new CSSStyleSheet();
  } catch {
    return true;
  }
  const styles = ["color: color-mix(in srgb, red, blue)", "container-type: inline-size", "selector(:has(a))"];
  const scripts = "adoptedStyleSheets" in ShadowRoot.prototype && typeof DecompressionStream === "function";
  return !scripts || !styles.every((feature) => CSS.supports(feature));
}

/** @param {string} tagName */
export function defineOutdated(tagName) {
  class OutdatedElement extends HTMLElement {
    constructor() {
      super();
      const box = Object.assign(document.createElement("p"), { textContent: message });
      box.setAttribute("role", "alert");
      box.style.cssText = "margin: 0; padding: 14px 18px; background: #fdeaea; color: #1e2333; font: 14px sans-serif";
      const root = this.shadowRoot ?? this.attachShadow({ mode: "open" });
      root.innerHTML = "";
      root.append(box);
    }

    get ready() {
      return Promise.reject(nerodeError({ code: "unsupported", message }));
    }
  }
  customElements.define(tagName, OutdatedElement);
}
