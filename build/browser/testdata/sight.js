// Measures what a reader really sees. A box can have the right size and still be clipped or lie under another,
// so these ask the browser what is on top at points of the screen.

window.sight = {
  /** Whether all of a rectangle of e is on the screen, with nothing over it. */
  shows(e, { left, top, right, bottom }) {
    const inset = 3; // inside a rounded corner
    const corners = [left + inset, right - inset].flatMap((x) => [top + inset, bottom - inset].map((y) => [x, y]));
    return corners.every(([x, y]) => e.contains(e.getRootNode().elementFromPoint(x, y)));
  },

  /** Describes those of the elements that are not wholly in sight. */
  hidden(elements) {
    return elements
      .filter((e) => !this.shows(e, e.getBoundingClientRect()))
      .map((e) => `${e.localName}.${e.className} “${e.textContent.slice(0, 40)}”`);
  },
};
