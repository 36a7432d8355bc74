// Compiles a course site's code against nerode.d.ts.

import assert from "node:assert/strict";
import { copyFileSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import ts from "typescript";

const inBuild = (name) => fileURLToPath(new URL(`../${name}`, import.meta.url));

/** Returns the errors in a file that has nerode.d.ts beside it, and React's types if it has JSX. */
function errorsIn(t, name, source) {
  const folder = mkdtempSync(join(tmpdir(), "nerode-types"));
  t.after(() => rmSync(folder, { recursive: true }));
  copyFileSync(inBuild("../site/nerode.d.ts"), join(folder, "nerode.d.ts"));
  if (name.endsWith(".tsx")) symlinkSync(inBuild("node_modules"), join(folder, "node_modules"));
  writeFileSync(join(folder, name), source);
  const program = ts.createProgram([join(folder, name)], {
    strict: true,
    skipDefaultLibCheck: true,
    types: [],
    jsx: ts.JsxEmit.ReactJSX,
    target: ts.ScriptTarget.ES2022,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
  });
  return ts.getPreEmitDiagnostics(program).map((error) => ts.flattenDiagnosticMessageText(error.messageText, "\n"));
}

test("the result event has a type, on the element and around it", (t) => {
  const source = `import type {} from "./nerode";
    const element = document.querySelector("nerode-automaton")!;
    element.addEventListener("result", ({ detail }) => detail.correct && detail.feedback[0].message.length);
    document.addEventListener("result", ({ detail }) => detail.score.toFixed());
    element.addEventListener("click", (event) => event.clientX);
    // @ts-expect-error
    element.addEventListener("result", ({ detail }) => detail.mark);`;
  assert.deepEqual(errorsIn(t, "page.ts", source), []);
});

test("JSX knows the element and its attributes", (t) => {
  const source = `import { useRef } from "react";
    import type { NerodeElement } from "./nerode";
    export const Figure = () => (
      <nerode-automaton ref={useRef<NerodeElement>(null)} key="1" bare readonly link="v1=" remember="week-1"
        className="wide" style={{ width: 300 }} aria-label="A DFA" onresult={(event) => event.detail.score}>
        {"p a q"}
      </nerode-automaton>
    );
    // @ts-expect-error
    export const Wrong = <nerode-automaton theme="blue" />;`;
  assert.deepEqual(errorsIn(t, "page.tsx", source), []);
});
