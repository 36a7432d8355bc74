// Holds the site's styles to what Safari 16.4 has, by MDN's data on browsers.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { test } from "node:test";
import { parse, walk } from "css-tree";

const { css } = createRequire(import.meta.url)("@mdn/browser-compat-data");
const site = new URL("../../site/", import.meta.url);
const oldest = 16.4;

/** Newer features that may be used, each with what happens without it. */
const allowed = new Map([
  ["light-dark()", "the bundler adds a fallback"],
  ["contain-intrinsic-inline-size", "element.css has a fallback"],
  ["-webkit-tap-highlight-color", "only iOS has it, and only iOS needs it"],
  ["-webkit-touch-callout", "only iOS has it, and only iOS needs it"],
  ["text-wrap", "lines break as usual"],
  ["break-after", "a printed page may end with a heading"],
  ["overflow-anchor", "Safari does not anchor scrolling, which is all that this turns off"],
  ["scrollbar-width", "scroll bars have their usual look"],
  ["field-sizing", "a cell does not grow as it is typed in"],
  ["resize", "iOS has no handle for resizing anyway"],
  ["cursor", "a touch screen has no cursor"],
]);

/** Whether Safari has had a feature since `oldest`, on a Mac and on iOS. A prefix counts, as the bundler adds it. */
function isSupported({ __compat: { support } }) {
  const isOldEnough = ({ version_added: added, flags }) =>
    added && parseFloat(added.replace("≤", "")) <= oldest && !flags;
  return [support.safari, support.safari_ios].every((statements = []) => [statements].flat().some(isOldEnough));
}

/** Finds a function at any depth of MDN's tree of types. */
const typeNamed = (name, tree = css.types) =>
  tree[name] ?? Object.entries(tree).reduce((found, [key, branch]) => {
    return found ?? (key === "__compat" ? undefined : typeNamed(name, branch));
  }, undefined);

/** MDN's entries for the units that have one. */
const unit = (name) =>
  css.types.length[name] ?? {
    sv: css.types.length.viewport_percentage_units_small,
    dv: css.types.length.viewport_percentage_units_dynamic,
    lv: css.types.length.viewport_percentage_units_large,
    cq: css.types.length.container_query_length_units,
  }[name.slice(0, 2)];

/** Returns the name of the feature that a node of a style sheet uses, and MDN's entry for that if there is one. */
function featureOf(node, property) {
  switch (node.type) {
    case "Declaration":
      return [node.property, css.properties[node.property]];
    case "Identifier":
      return [`${property}: ${node.name}`, css.properties[property]?.[node.name]];
    case "Function":
      // Safari 16.4 has these only as an early draft had them.
      if (node.children.first?.name === "from") return ["relative colours", { __compat: { support: {} } }];
      return [`${node.name}()`, typeNamed(node.name)];
    case "Dimension":
      return [`the unit ${node.unit}`, unit(node.unit)];
    case "PseudoClassSelector":
    case "PseudoElementSelector":
      return [`:${node.name}`, css.selectors[node.name]];
    case "Atrule":
      return [`@${node.name}`, css["at-rules"][node.name]];
    case "Feature":
      return [`the media feature ${node.name}`, css["at-rules"].media[node.name]];
    case "FeatureFunction":
      return [`${node.feature}() queries`, css["at-rules"].container[`${node.feature}_queries_for_custom_properties`]];
  }
  return [];
}

/** Lists what a style sheet uses that is too new. What has a fallback does not count. */
function tooNew(text) {
  const found = new Set();
  walk(parse(text, { parseCustomProperty: true }), function (node, item) {
    const property = this.declaration?.property;
    const isGuarded = node.type === "Atrule" && node.name === "supports";
    const followsFallback = node.type === "Declaration" && item?.prev?.data.property === node.property;
    if (isGuarded || followsFallback || allowed.has(node.property)) return walk.skip;
    const [name, entry] = featureOf(node, property);
    if (entry?.__compat && !isSupported(entry) && !allowed.has(name)) found.add(name);
  });
  return [...found];
}

test("features that came after Safari 16.4 are recognised", () => {
  for (const sheet of [
    "a { content-visibility: auto }",
    "a { transition-behavior: allow-discrete }",
    "a { list-style-type: none; anchor-name: --a }",
    "a { text-transform: full-width }",
    "a { --b: rgb(from red r g b) }",
    "a { width: calc-size(auto, size) }",
    "a { width: 1cap }",
    "a:popover-open { top: 0 }",
    "a:user-invalid { top: 0 }",
    "@starting-style { a { top: 0 } }",
    "@scope (a) { b { top: 0 } }",
    "@media (scripting: none) { a { top: 0 } }",
    "@container style(--a: 1) { a { top: 0 } }",
  ]) {
    assert.notDeepEqual(tooNew(sheet), [], sheet);
  }
});

test("the styles need no Safari after 16.4", () => {
  const sheets = readdirSync(site, { recursive: true }).filter((name) => name.endsWith(".css"));
  assert.ok(sheets.length > 10);
  const uses = sheets.flatMap((name) => tooNew(readFileSync(new URL(name, site), "utf8")).map((f) => `${name}: ${f}`));
  assert.deepEqual(uses, [], "do without these, put them under @supports, or list them as allowed in this test");
});
