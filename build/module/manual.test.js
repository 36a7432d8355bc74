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

// The folder of a reader who has the module, an exercise, and a right, a wrong and a broken answer.
const cwd = fs.mkdtempSync(join(tmpdir(), "nerode-manual-"));
after(() => fs.rmSync(cwd, { recursive: true }));
for (const folder of ["answers", "node_modules"]) fs.mkdirSync(join(cwd, folder));
for (const name of ["nerode.js", "node_modules/nerode.js"]) fs.copyFileSync(script, join(cwd, name));
const reference = { regex: "(a+b)*ab", syntax: "textbook" };
for (const [name, text] of Object.entries({
  "exercise.json": JSON.stringify({ nerodeExercise: 1, prompt: "Ends in ab", task: "build", reference }),
  "answers/right.jff": await nerode.write(await nerode.fromRegex(reference.regex), { format: "jflap" }),
  "answers/wrong.dot": await nerode.write(await nerode.fromRegex("a*b"), { format: "dot" }),
  "answers/broken.json": "{",
})) {
  fs.writeFileSync(join(cwd, name), text);
}

for (const [place, code] of snippets("js")) {
  if (/\b(document|window|addEventListener)\b/.test(code)) continue;
  test(`${place} prints what it says`, async () => {
    const program = code.includes("require(") ? code : `require("./nerode.js").load().then(async (nerode) => {${code}})`;
    const { stdout } = await promisify(execFile)(process.execPath, ["-e", program], { cwd, env: { ...process.env, FORCE_COLOR: "0" } });
    const stated = [...code.matchAll(/console\.log\(.*\); \/\/ (.*)/g)].map((match) => match[1]);
    if (stated.length > 0) assert.deepEqual(stdout.trimEnd().split("\n"), stated);
    if (code.includes('"answers"')) assert.match(stdout, /^broken\.json\tnot graded\t.+\nright\.jff\t1\t.+\nwrong\.dot\t0[.\d]*\t.+\n$/);
  });
}

for (const [place, code] of snippets("json")) {
  test(`${place} is a file that Nerode takes`, async () => {
    const value = JSON.parse(code);
    if (value.nerode) assert.deepEqual((await nerode.read(code)).notes, []);
    if (value.task === "build") assert.equal((await nerode.grade(value, await nerode.fromRegex("∅"))).correct, false);
  });
}
