// Runs the manual's JavaScript and reads its JSON. What needs a page is run by build/browser/site_test.go.

import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { promisify } from "node:util";
import { inRoot, nerode, script } from "./setup.js";

const pages = ["README.md", "site/npm/README.md", ...fs.readdirSync(inRoot("site/docs")).map((name) => `site/docs/${name}`)];

function* snippets(language) {
  for (const page of pages.filter((page) => page.endsWith(".md"))) {
    const text = fs.readFileSync(inRoot(page), "utf8");
    for (const { 1: code, index } of text.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\`$`, "gms"))) {
      yield [`${page}:${text.slice(0, index).split("\n").length}`, code];
    }
  }
}

// The folder of a reader who has the module.
const cwd = fs.mkdtempSync(join(tmpdir(), "nerode-manual-"));
after(() => fs.rmSync(cwd, { recursive: true }));
fs.mkdirSync(join(cwd, "node_modules"));
for (const name of ["nerode.js", "node_modules/nerode.js"]) fs.copyFileSync(script, join(cwd, name));

for (const [place, code] of snippets("js")) {
  if (/\b(document|window|addEventListener)\b/.test(code)) continue;
  test(`${place} prints what it says`, async () => {
    const program = code.includes("require(") ? code : `require("./nerode.js").load().then(async (nerode) => {${code}})`;
    const { stdout } = await promisify(execFile)(process.execPath, ["-e", program], { cwd, env: { ...process.env, FORCE_COLOR: "0" } });
    const stated = [...code.matchAll(/console\.log\(.*\); \/\/ (.*)/g)].map((match) => match[1]);
    if (stated.length > 0) assert.deepEqual(stdout.trimEnd().split("\n"), stated);
  });
}

for (const [place, code] of snippets("json")) {
  test(`${place} is a file that Nerode takes`, async () => {
    const value = JSON.parse(code);
    if (value.nerode) assert.deepEqual((await nerode.read(code)).notes, []);
    if (value.task === "build") assert.equal((await nerode.grade(value, await nerode.fromRegex("∅"))).correct, false);
  });
}
