// The whole script of the worker that expands the engine, while the page's thread inflates the next part.

import { assembler } from "./expand.js";

const add = assembler();
onmessage = ({ data: part }) => {
  const whole = add(part);
  postMessage(whole ?? "more", { transfer: whole ? [whole.code.buffer] : [] });
};
postMessage("more");
