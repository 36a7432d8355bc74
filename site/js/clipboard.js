// Copying. WebKit lets a page write to the clipboard only while it handles a click or a key. What takes longer to
// make, such as a picture, is therefore promised to the clipboard during the click, and delivered later.

/**
 * The write that is waiting for its content.
 * @type {{ type: string, deliver: (content: Blob) => void, written: Promise<boolean> } | undefined}
 */
let expected;

/** @param {string} type of what `copy` will be given, once the present click is over */
export function expectCopy(type) {
  if (!navigator.clipboard?.write) return;
  /** @type {(content: Blob) => void} */
  let deliver = () => {};
  const item = new ClipboardItem({ [type]: new Promise((resolve) => (deliver = resolve)) });
  expected = { type, deliver, written: navigator.clipboard.write([item]).then(() => true, () => false) };
}

/** @type {(type: string, bytes: Uint8Array<ArrayBuffer>) => Promise<void>} */
export async function copy(type, bytes) {
  const content = new Blob([bytes], { type });
  const waiting = expected;
  expected = undefined;
  try {
    if (type === "text/plain") await copyText(new TextDecoder().decode(bytes));
    else await navigator.clipboard.write([new ClipboardItem({ [type]: content })]);
  } catch (refusal) {
    if (waiting?.type !== type) throw refusal;
    waiting.deliver(content);
    if (!(await waiting.written)) throw refusal;
  }
}

/** @param {string} text */
async function copyText(text) {
  try {
    await navigator.clipboard.writeText(text);
  } catch (refusal) {
    // Frames and plain http have no Clipboard API, but still have the old command.
    /** @param {ClipboardEvent} event */
    const fill = (event) => {
      event.clipboardData?.setData("text/plain", text);
      event.preventDefault();
      event.stopImmediatePropagation();
    };
    addEventListener("copy", fill, true);
    const copied = document.execCommand("copy");
    removeEventListener("copy", fill, true);
    if (!copied) throw refusal;
  }
}
