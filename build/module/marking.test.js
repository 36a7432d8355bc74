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

test("the command marks a class by the manual's exercise", async (t) => {
  const folder = mkdtempSync(join(tmpdir(), "nerode-"));
  t.after(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, "answers", "empty"), { recursive: true });
  for (const [name, content] of Object.entries(answers)) writeFileSync(join(folder, "answers", name), content);
  writeFileSync(join(folder, "exercise.json"), block("json"));
  copyFileSync(script, join(folder, "nerode.js"));

  const command = ["nerode.js", "mark", "exercise.json", "answers"];
  const { stdout } = await promisify(execFile)(process.execPath, command, { cwd: folder });
  const [, ada, bo, cy, di, ...more] = stdout.trimEnd().split("\r\n");
  assert.match(ada, /^"ada",ada,1,1,/);
  assert.match(bo, /^"bo",bo,0.5,0.5,/);
  assert.match(cy, /^"cy",cy,0.0\d,/);
  assert.match(di, /^"di",di,,,.*picture/);
  assert.deepEqual(more, []);
});
