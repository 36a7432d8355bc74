import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { promisify } from "node:util";
import { inRoot, script } from "./setup.js";

const manual = readFileSync(inRoot("site/docs/exercises.md"), "utf8");
const block = (language) => manual.split(`\`\`\`${language}\n`)[1].split("```")[0];

const endsInAB = "  a b\n>p q p\nq q r\n*r q p\n";
const answers = {
  "ada.txt": endsInAB,
  "bo.dot": 'digraph { s [shape=point]; r [shape=doublecircle]; s -> p; p -> p [label="a,b"]; p -> q [label=a]; q -> r [label=b] }',
  "cy.txt": endsInAB.replace("*r q p", "*r r r"),
  "di.png": Buffer.from("89504e470d0a1a0a", "hex"),
};

test("the manual's ten-line script marks a class by the manual's exercise", async (t) => {
  const folder = mkdtempSync(join(tmpdir(), "nerode-"));
  t.after(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, "answers", "empty"), { recursive: true });
  for (const [name, content] of Object.entries(answers)) writeFileSync(join(folder, "answers", name), content);
  writeFileSync(join(folder, "exercise.json"), block("json"));
  writeFileSync(join(folder, "mark.js"), block("js"));
  copyFileSync(script, join(folder, "nerode.js"));

  const { stdout } = await promisify(execFile)(process.execPath, ["mark.js"], { cwd: folder });
  const [ada, bo, cy, di, empty] = stdout.trimEnd().split("\n");
  assert.ok(block("js").trimEnd().split("\n").length <= 10);
  assert.match(ada, /^ada.txt\t1\tCorrect/);
  assert.match(bo, /^bo.dot\t0.5\t.*right words/);
  assert.match(cy, /^cy.txt\t0.0\d\t.*accepts “aba”/);
  assert.match(di, /^di.png\tnot graded\t.*picture/);
  assert.match(empty, /^empty\tnot graded/);
});
