// In scope for every expression that a test evaluates. See the package comment for selectors.

/** Returns root and the shadow roots under it. */
const scopes = (root) => [
  root,
  ...[root, ...root.querySelectorAll("*")].flatMap((e) => (e.shadowRoot ? scopes(e.shadowRoot) : [])),
];
const inside = (roots, css) => [...new Set(roots.flatMap(scopes).flatMap((scope) => [...scope.querySelectorAll(css)]))];
const visible = (e) => e.checkVisibility({ visibilityProperty: true });

/** An element's text as it reads, with runs of white space as one space. */
const textOf = (e) =>
  (e.matches("input, textarea, select") ? e.value : (e.innerText ?? e.textContent)).replace(/\s+/g, " ").trim();

function narrow(found, part) {
  const [, kind, argument] = /^(text|has|nth)=(.*)$/s.exec(part) ?? [];
  if (kind === "nth") return found.filter(visible).slice(Number(argument)).slice(0, 1);
  if (kind === "has") return found.filter((e) => textOf(e).includes(argument));
  if (kind !== "text") return inside(found, part);
  const named = inside(found, "*").filter((e) => visible(e) && (e.ariaLabel === argument || textOf(e) === argument));
  return named.filter((e) => !named.some((other) => other !== e && e.contains(other)));
}

const $$ = (selector) => selector.split(" >> ").reduce(narrow, [document]).filter(visible);
const $ = (selector) => $$(selector)[0];

/** The first <nerode-automaton>. */
const element = document.querySelector("nerode-automaton");

/** Resolves once what was asked for by now has been painted. */
const painted = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));

async function ready() {
  const inView = (e) => {
    const box = e.getBoundingClientRect();
    return box.bottom > 0 && box.top < innerHeight && box.right > 0 && box.left < innerWidth;
  };
  await Promise.all($$("nerode-automaton").filter(inView).map((e) => e.ready));
  await painted();
}

/** The box of the first match, in view, once it has stopped moving. */
async function restingBox(selector) {
  $(selector)?.scrollIntoView({ block: "nearest", inline: "nearest", behavior: "instant" });
  const measure = () => JSON.stringify($(selector)?.getBoundingClientRect());
  const before = measure();
  await painted();
  return before !== undefined && before === measure() && JSON.parse(before);
}
