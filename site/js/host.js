// The browser's services, in the shape that wasm/internal/browser calls them.

import css from "nerode:css";
import shell from "nerode:shell";
import { copy, expectCopy } from "./clipboard.js";
import { lessons, source } from "./engine.js";

/** The folder of this script, or of the page that holds it. It can be asked only while the script first runs. */
const scriptAddress =
  globalThis.document && (/** @type {HTMLScriptElement | null} */ (document.currentScript)?.src || location.href);

/**
 * A Content-Security-Policy that forbids inline styles still allows a constructed sheet.
 * @param {any} window
 * @returns {CSSStyleSheet}
 */
export function styleSheet(window) {
  const sheet = new window.CSSStyleSheet();
  sheet.replaceSync(css);
  return sheet;
}

/** @typedef {Uint8Array<ArrayBuffer>} Bytes */
/** @typedef {"localStorage" | "sessionStorage"} Area */

/** Ends the latest call of pickFiles. */
let closeChooser = () => {};

let askedToPersist = false;

/** Once there is work to keep, asks the browser not to clear it when space is short. Firefox asks the user. */
function askToPersist() {
  if (!askedToPersist) navigator.storage?.persist?.().catch(() => {});
  askedToPersist = true;
}

export const services = {
  environment: () => ({
    mac: /Mac|iPhone|iPad/.test(navigator.platform),
    touch: matchMedia("(pointer: coarse)").matches,
    narrow: matchMedia("(width < 560px)").matches,
    reducedMotion: matchMedia("(prefers-reduced-motion: reduce)").matches,
    site: /^https?:/.test(scriptAddress) ? new URL(".", scriptAddress).href : "",
    address: /^https?:/.test(location.href) ? location.href.split("#")[0] : "",
  }),

  bundle: () => ({ script: source(), page: shell }),

  lessons,

  fragment: () => location.hash.slice(1),

  dropFragment() {
    try {
      history.replaceState(history.state, "", location.href.split("#")[0]);
    } catch {
      // A sandboxed page may not. A reload then opens the link again, which loses nothing.
    }
  },

  /** @param {string} title */
  setTitle: (title) => void (document.title = title),

  /** @type {(area: Area, prefix: string) => { key: string, value: string | null }[]} */
  listItems(area, prefix) {
    try {
      const keys = Object.keys(window[area]).filter((key) => key.startsWith(prefix));
      return keys.map((key) => ({ key, value: window[area].getItem(key) }));
    } catch {
      return [];
    }
  },

  /** @type {(area: Area, key: string, value: string) => string} Returns the name of the failure, or "". */
  setItem(area, key, value) {
    try {
      if (value) window[area].setItem(key, value);
      else window[area].removeItem(key);
      askToPersist();
      return "";
    } catch (failure) {
      return /** @type {Error} */ (failure).name || "Error";
    }
  },

  /** @type {(milliseconds: number) => Promise<void>} */
  sleep: (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds)),

  copy,
  expectCopy,
  paste: async () => navigator.clipboard.readText(),

  /** @type {(name: string, type: string, bytes: Bytes) => void} */
  download(name, type, bytes) {
    const href = URL.createObjectURL(new Blob([bytes], { type }));
    Object.assign(document.createElement("a"), { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  },

  /** @type {(multiple: boolean) => Promise<File[]>} */
  pickFiles: (multiple) =>
    new Promise((resolve) => {
      // Not every browser says when a dialog is cancelled, so the last one may still be waiting.
      closeChooser();
      const input = Object.assign(document.createElement("input"), { type: "file", multiple });
      input.style.cssText = "display: none !important";
      closeChooser = () => {
        resolve([...(input.files ?? [])]);
        input.remove();
      };
      input.onchange = (event) => (event.stopPropagation(), closeChooser());
      input.onclick = (event) => event.stopPropagation();
      // WebKit collects an input that is not in the document, even while its dialog is open.
      document.body.append(input);
      input.click();
    }),

  /** @type {(file: Blob) => Promise<Uint8Array>} */
  read: async (file) => new Uint8Array(await file.arrayBuffer()),

  /** @type {(svg: string, scale: number) => Promise<Uint8Array>} */
  async rasterize(svg, scale) {
    const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(svg)}` });
    await image.decode();
    const canvas = new OffscreenCanvas(Math.ceil(image.width * scale), Math.ceil(image.height * scale));
    canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
    return services.read(await canvas.convertToBlob());
  },

  /** @type {(title: string, html: string) => void} Prints from a hidden frame, to leave the host page out. */
  print(title, html) {
    const frame = document.body.appendChild(Object.assign(document.createElement("iframe"), { title }));
    frame.style.cssText = "position: fixed !important; visibility: hidden !important; width: 720px !important";
    try {
      const view = /** @type {Window} */ (frame.contentWindow);
      const root = view.document.body.attachShadow({ mode: "open" });
      root.adoptedStyleSheets = [styleSheet(view)];
      root.innerHTML = html;
      view.document.title = title;
      view.onafterprint = () => setTimeout(() => frame.remove());
      view.print();
    } catch (refusal) {
      frame.remove();
      throw refusal;
    }
  },
};
