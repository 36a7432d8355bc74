// embed.html: one element, set up by the address, that tells the page around the frame what it does.

/**
 * @param {string} tagName
 * @param {string[]} attributes those that the address may set
 */
export function fillFrame(tagName, attributes) {
  const element = /** @type {any} */ (document.querySelector(tagName));
  const query = new URLSearchParams(location.search);
  for (const [name, value] of query) {
    if (attributes.includes(name)) element.setAttribute(name, value);
  }
  element.textContent = query.get("automaton");
  if (location.hash.length > 1) element.setAttribute("link", location.hash.slice(1));
  addEventListener("hashchange", () => location.reload());
  // A frame whose colour scheme is not its parent's gets an opaque background, so only a theme sets one.
  document.documentElement.style.colorScheme = { dark: "dark", auto: "light dark" }[query.get("theme") ?? ""] ?? "";

  /** @type {(type: string, fields: object) => void} A sandboxed frame cannot know its parent's origin. */
  const tell = (type, fields) => {
    if (parent !== window) parent.postMessage({ source: "nerode", type, ...fields }, "*");
  };
  new ResizeObserver(() => {
    const height = Math.ceil(element.getBoundingClientRect().height);
    // Canvas resizes a frame by this subject.
    tell("height", { height, subject: "lti.frameResize" });
  }).observe(element);
  element.addEventListener("change", () => tell("change", { automaton: element.automaton }));
  element.addEventListener("result", (/** @type {CustomEvent} */ event) => tell("result", event.detail));
  // Once it is defined, it starts without waiting to be seen, so that the parent learns its height.
  queueMicrotask(() => element.ready.then(() => tell("ready", {}), () => {}));
}
