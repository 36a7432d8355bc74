// Keeps the field that is being typed in above an on-screen keyboard. Such a keyboard covers the page without making
// the window smaller, so only the visual viewport tells of it.

/** Pixels that are kept free below a field, for the message or the buttons that go with it. */
const margin = 48;

/**
 * @param {ShadowRoot} root
 * @param {boolean} ownsPage whether the element fills the window, so that the page has no room of its own to scroll
 * @param {AbortSignal} signal ends the watch
 */
export function avoidKeyboard(root, ownsPage, signal) {
  const viewport = window.visualViewport;
  if (!viewport) return;
  const uncover = () => {
    const page = document.documentElement;
    // Zooming in also makes the viewport smaller.
    const keyboard = Math.round(innerHeight - viewport.height * viewport.scale);
    const isOpen = keyboard > 2 * margin;
    if (ownsPage) page.style.paddingBottom = isOpen ? `${keyboard}px` : "";
    const field = root.activeElement;
    if (!isOpen || !field?.matches("input, textarea")) return;
    const { top, bottom } = field.getBoundingClientRect();
    const covered = bottom + margin - (viewport.offsetTop + viewport.height);
    // Of a field that is too tall to fit, the top is shown.
    if (covered > 0) scrollBy({ top: Math.min(covered, top - viewport.offsetTop), behavior: "instant" });
  };
  viewport.addEventListener("resize", uncover, { signal });
  root.addEventListener("focusin", () => requestAnimationFrame(uncover), { signal });
}
