// Lets the first render keep the nodes that index.html came with, whose styles and layout the browser has already.

/**
 * Makes a node that is in the page look like one that is not, and keeps every part of it that can serve.
 * @param {any} shown
 * @param {any} made
 * @param {(made: Node, shown: Node) => void} kept Is told of each node that stands in for another.
 */
export function takeOver(shown, made, kept) {
  if (shown.nodeValue !== made.nodeValue) shown.nodeValue = made.nodeValue;
  for (const name of shown.getAttributeNames?.() ?? []) if (!made.hasAttribute(name)) shown.removeAttribute(name);
  for (const { name, value } of made.attributes ?? []) {
    if (shown.getAttribute(name) === value) continue;
    if (name === "style") shown.style.cssText = value; // A Content-Security-Policy may forbid the attribute.
    else shown.setAttribute(name, value);
  }
  const rest = [...shown.childNodes];
  for (const child of [...made.childNodes]) {
    // Printed HTML has no empty text, and runs texts together. What a field holds is not among its attributes.
    if (rest[0]?.nodeName !== child.nodeName) shown.insertBefore(child, rest[0] ?? null);
    else if (child.matches?.("input, select, textarea")) rest.shift().replaceWith(child);
    else takeOver(rest.shift(), child, kept);
  }
  for (const node of rest) node.remove();
  kept(made, shown);
}
