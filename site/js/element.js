// <nerode-automaton>: connects an element's life to its instance in wasm/internal/element.

import { describeContent, reclaimFence, textOf } from "./content.js";
import { start } from "./engine.js";
import { Events } from "./events.js";
import { fillFrame } from "./frame.js";
import { services, styleSheet } from "./host.js";
import { defineOutdated, isOutdated } from "./outdated.js";
import { patcher } from "./patch.js";
import { followSurroundings } from "./surroundings.js";

const tagName = "nerode-automaton";
const attributes = [
  ..."panes tabs panels toolbar bare readonly method theme epsilon dead words remember".split(" "),
  ..."triangle marks pace rows unreachable language".split(" "),
  ..."regex syntax alphabet src link".split(" "),
];

/** A frame may never come in a hidden tab, but "change" must. */
const latestFrame = 100;

/** @typedef {(command: string, ...args: unknown[]) => any} Send */

/** Defines the element, unless another copy of this script has. */
export function define() {
  if (customElements.get(tagName)) return;
  if (isOutdated()) return defineOutdated(tagName);
  /** @type {WeakMap<Document, CSSStyleSheet>} A constructed sheet serves only its own document. */
  const sheets = new WeakMap([[document, styleSheet(window)]]);
  /** @type {FinalizationRegistry<Send>} */
  const dropped = new FinalizationRegistry((send) => send("release"));
  const nearView = new IntersectionObserver(
    (entries) => {
      for (const { isIntersecting, target } of entries) {
        if (isIntersecting) approach(/** @type {NerodeElement} */ (target));
      }
    },
    { rootMargin: "200px" },
  );

  class NerodeElement extends HTMLElement {
    static observedAttributes = attributes;

    #root = this.shadowRoot ?? this.attachShadow({ mode: "open" });
    /** @type {Promise<void> | undefined} */
    #ready;
    /** @type {Send | undefined} */
    #send;
    /** @type {Events | undefined} While it is shown. */
    #events;
    /** @type {string | undefined} An automaton that was set before the engine had started. */
    #early;

    constructor() {
      super();
      this.adoptedCallback();
      // A page may have set the property before this script arrived.
      const own = Object.getOwnPropertyDescriptor(this, "automaton");
      if (own && Reflect.deleteProperty(this, "automaton")) this.automaton = own.value;
    }

    /** Asking starts the element, even out of view. */
    get ready() {
      return (this.#ready ??= this.#start());
    }

    get automaton() {
      return JSON.parse(this.#send?.("automaton") ?? this.#early ?? '{"nerode":1,"states":[],"transitions":[]}');
    }

    set automaton(automaton) {
      const text = JSON.stringify(automaton) ?? "null";
      if (!this.#send) this.#early = text;
      const failure = this.#send?.("set", text);
      if (failure) throw Object.assign(new Error(failure.message), { name: "NerodeError" }, failure);
    }

    get minimal() {
      return JSON.parse(this.#send?.("minimal") ?? "null");
    }

    /** Moving to another document, even by way of a template, takes the styles away. */
    adoptedCallback() {
      const page = this.ownerDocument;
      if (!page.defaultView) return;
      const sheet = sheets.get(page) ?? styleSheet(page.defaultView);
      sheets.set(page, sheet);
      this.#root.adoptedStyleSheets = [sheet, new page.defaultView.CSSStyleSheet()];
      this.#root.querySelector(":host > style")?.remove(); // index.html has some of the same, to show before this runs.
    }

    connectedCallback() {
      if (this.#send) return this.#show();
      if (!this.#root.firstChild) this.#say("");
      // Its picture may be parsed only after this, and must show in print even if it never comes into view.
      parsed(this).then(() => this.#root.querySelector(".waiting") && this.#say(""));
      if (this.hasAttribute("page")) this.ready.catch(() => {});
      else nearView.observe(this);
    }

    disconnectedCallback() {
      nearView.unobserve(this);
      // An element that is being moved is back before this runs.
      queueMicrotask(() => {
        if (this.isConnected || !this.#events) return;
        this.#events.close();
        this.#events = undefined;
        this.#send?.("hide");
      });
    }

    /** @type {(name: string, before: string | null, now: string | null) => void} */
    attributeChangedCallback(name, before, now) {
      if (before === now) return;
      this.#send?.("configure", this.#attributes());
      if (before !== null && pictureOf(this)) this.ready.catch(() => {}); // The picture may be out of date.
      if (name === "src" && this.#send) this.#fetch();
      if (name === "link") this.#reload();
    }

    async #start() {
      nearView.unobserve(this);
      try {
        const [engine] = await Promise.all([start(), parsed(this)]);
        this.#send = instance(engine);
      } catch (failure) {
        this.#say(/** @type {Error} */ (failure).message);
        throw failure;
      }
      dropped.register(this, this.#send);
      if (!["src", "link", "regex"].some((name) => this.getAttribute(name))) reclaimFence(this);
      const loaded = new Promise((resolve) => {
        this.#send?.("load", this.#attributes(), this.#early, resolve, ...this.#content());
      });
      new MutationObserver(() => this.#reload()).observe(this, { childList: true, characterData: true, subtree: true });
      if (this.isConnected) this.#show();
      if (this.#early === undefined) this.#fetch();
      if (this.hasAttribute("page")) addEventListener("hashchange", () => this.#send?.("link"));
      await loaded;
    }

    #attributes() {
      return this.getAttributeNames().flatMap((name) => [name, this.getAttribute(name)]).join("\0");
    }

    #content() {
      return [textOf(this), describeContent(this), place(this)];
    }

    #reload() {
      this.#send?.("reload", ...this.#content());
    }

    async #fetch() {
      const src = this.getAttribute("src");
      if (!src) return;
      const result = await fetch(src)
        .then(async (response) => (response.ok ? services.read(await response.blob()) : response.status))
        .catch(() => 0);
      if (src === this.getAttribute("src")) this.#send?.("fetched", result);
    }

    #show() {
      const send = this.#send;
      if (this.#events || !send) return;
      const prerendered = this.#root.querySelector(".starting + .nerode");
      for (const node of [...this.#root.childNodes]) if (node !== prerendered) node.remove();
      followSurroundings(this.#root);
      const ownsPage = this.hasAttribute("page");
      this.#events = new Events(this.#root, (id, fields, files) => send("event", id, fields, files), ownsPage);
      send("show", {
        patch: patcher(this.#root, this.#events, prerendered),
        requestFrame() {
          const run = () => {
            cancelAnimationFrame(frame);
            clearTimeout(timer);
            send("frame");
            setTimeout(send, 0, "painted");
          };
          const frame = requestAnimationFrame(run);
          const timer = setTimeout(run, latestFrame);
        },
        /** @type {(type: string, detail: string) => void} Listeners run once Go has returned. */
        emit: (type, detail) => {
          const event = new CustomEvent(type, { bubbles: true, detail: JSON.parse(detail || "null") });
          queueMicrotask(() => this.dispatchEvent(event));
        },
      });
    }

    /** @param {string} sentence Shown above whatever is there. With none, this only holds the element's place. */
    #say(sentence) {
      const box = Object.assign(document.createElement("div"), { textContent: sentence });
      box.className = `nerode ${sentence ? "refusal" : "waiting"}`;
      if (sentence) box.setAttribute("role", "alert");
      else if (pictureOf(this)) box.append(Object.assign(document.createElement("slot"), { name: "picture" }));
      else box.append("Starting…");
      this.#root.querySelector(".waiting, .starting")?.remove();
      this.#root.prepend(box);
    }
  }

  if (document.documentElement.hasAttribute("data-nerode-frame")) fillFrame(tagName, attributes);
  customElements.define(tagName, NerodeElement);
}

/** @param {Element} element */
const pictureOf = (element) => element.querySelector(":scope > [slot=picture]");

/**
 * Starts an element that has come near the view. A figure that has a picture waits until it is about to be used.
 * @param {Element & { ready: Promise<void> }} element
 */
async function approach(element) {
  await parsed(element);
  const begin = () => element.ready.catch(() => {});
  const flag = (/** @type {string} */ name) => (element.getAttribute(name) ?? "false") !== "false";
  if (!(pictureOf(element) && flag("bare") && flag("readonly"))) begin();
  else element.addEventListener("pointerenter", begin, { once: true });
}

/**
 * Makes an instance in Go. What is returned must not hold the element, or it could never be collected.
 * @param {import("./runtime.js").Exports} engine
 * @returns {Send}
 */
function instance(engine) {
  const id = engine.element(0, "create", services);
  return (...message) => (engine.stopped ? undefined : engine.element(id, ...message));
}

/**
 * Returns an element's page and its rank among identical elements there, which name its saved work.
 * Other changes to the page leave both as they are.
 * @param {Element} element
 */
function place(element) {
  if (!element.hasAttribute("remember")) return "";
  const all = /** @type {ParentNode} */ (element.getRootNode()).querySelectorAll(tagName);
  /** @param {Element} e */
  const given = (e) => ["id", "remember", "regex", "src", "link"].map((name) => e.getAttribute(name)) + textOf(e);
  return `${location.pathname} ${[...all].filter((other) => given(other) === given(element)).indexOf(element)}`;
}

/**
 * Resolves once the parser has passed the element's end, and so its text is all there.
 * @param {Element} element
 */
async function parsed(element) {
  if (document.readyState !== "loading" || element.nextSibling) return;
  await new Promise((resolve) => document.addEventListener("DOMContentLoaded", resolve, { once: true }));
}
