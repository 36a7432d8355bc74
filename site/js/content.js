// Describes what is between an element's tags, for wasm/internal/markdown to undo what a generator did to it.

/**
 * Returns fields that are separated by NUL, which HTML cannot hold. The first says where the element stands. The
 * rest are texts and tags in turn, as in "a", "em", "b", "/em", "".
 * @param {Element} element
 */
export function describeContent(element) {
  const place = spilled(element).length > 0 ? "cut" : element.parentElement?.localName === "p" ? "paragraph" : "";
  return `${place}\0${describe(element)}`;
}

/** @param {Node} node @returns {node is Element} whichever window made it */
const isElement = (node) => node.nodeType === Node.ELEMENT_NODE;

/** The picture that stands for an element until its engine starts is not part of its content. @param {Node} parent */
const withoutPicture = (parent) => [...parent.childNodes].filter((node) => !isElement(node) || node.slot !== "picture");

/** @param {Element} element */
export const textOf = (element) =>
  withoutPicture(element).map((node) => (node.nodeType === Node.COMMENT_NODE ? "" : node.textContent)).join("");

/** @param {Node} parent @returns {string} */
function describe(parent) {
  const parts = withoutPicture(parent).map((node) => {
    if (!isElement(node)) return plainText(node);
    const code = codeBlock(node);
    if (code) return `\0pre\0${plainText(code)}\0/pre\0`;
    const tag = node.matches(".math, .katex, .arithmatex, mjx-container") ? "math" : node.localName;
    // An address that was made a link still has all its text.
    if (tag === "a" && node.getAttribute("href")?.endsWith(node.textContent ?? "")) return describe(node);
    return `\0${tag}\0${describe(node)}\0/${tag}\0`;
  });
  return parts.join("");
}

/**
 * Returns the code of a code fence, without the buttons and line numbers that generators put around it.
 * @param {Element} node
 */
function codeBlock(node) {
  if (!node.matches("pre, div, figure")) return undefined;
  const block = [node, ...node.querySelectorAll("pre")].findLast((e) => e.localName === "pre");
  return block?.querySelector("code") ?? block;
}

/** @param {Node} node @returns {string} */
function plainText(node) {
  if (node.nodeType === Node.TEXT_NODE) return (node.nodeValue ?? "").replaceAll("\0", "");
  return node.nodeName === "BR" ? "\n" : [...node.childNodes].map(plainText).join("");
}

/** How many blocks after an element are searched for its end tag. */
const mostSpilled = 8;

/**
 * Returns the blocks that were written inside an element but came to stand after it. Some generators end a paragraph
 * at a blank line, and HTML then ends the element too. Its end tag is dropped, and leaves a trace that Markdown
 * otherwise never does: a block that is empty, or ends in white space.
 * @param {Element} element
 */
function spilled(element) {
  const blocks = [];
  /** @type {Element | null} */
  let block = element.parentElement;
  if (block?.localName !== "p" || element.nextSibling) return [];
  while (blocks.length < mostSpilled && (block = block.nextElementSibling)) {
    const isFromMarkdown = block.matches("p, ul, ol, blockquote, table") || codeBlock(block);
    if (!isFromMarkdown || block.querySelector(element.localName)) break;
    const last = block.matches("p, ul, ol, blockquote") && [block, ...block.querySelectorAll("p, li")].at(-1);
    if (last && !last.firstChild) return blocks;
    blocks.push(block);
    if (last && /[ \n]$/.test(last.lastChild?.nodeValue ?? "")) return blocks;
  }
  return [];
}

/**
 * Moves a code fence back into the element, if that is all that it held and it has spilled.
 * @param {Element} element
 */
export function reclaimFence(element) {
  const blocks = spilled(element);
  if (blocks.length === 1 && codeBlock(blocks[0]) && !element.textContent?.trim()) element.append(blocks[0]);
}
