// Tells the styles what colour the text around an element has, which CSS alone cannot ask. See css/element.css.

/**
 * Puts an invisible probe in the root. It takes the colour, and its transition reports each change of theme.
 * @param {ShadowRoot} root whose second style sheet is its own, and is given --text-around
 */
export function followSurroundings(root) {
  const probe = document.createElement("span");
  root.prepend(probe);
  probe.className = "surroundings";
  const measure = () => {
    const color = getComputedStyle(probe).outlineColor;
    if (!color) return; // out of the document
    probe.className = `surroundings ${isLight(color) ? "light-text" : "dark-text"}`;
    root.adoptedStyleSheets[1]?.replaceSync(`.bare { --text-around: ${color} }`);
  };
  probe.addEventListener("transitionend", measure);
  // No transition runs while the element is hidden, but the probe gets its size back when that ends.
  new ResizeObserver(measure).observe(probe);
  measure();
}

/** @param {string} color as "color(srgb 1 0.5 0)" or "rgb(255, 128, 0)" */
function isLight(color) {
  const [red, green, blue] = (color.match(/[\d.]+(e-\d+)?/g) ?? []).map(Number);
  const white = color.startsWith("rgb") ? 255 : 1;
  return 0.299 * red + 0.587 * green + 0.114 * blue > white / 2;
}
