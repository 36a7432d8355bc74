// What build/internal/bundle offers the sources.

/** expander.js, bundled. */
declare module "nerode:expander" {
  const text: string;
  export default text;
}

/** worker.js, bundled. */
declare module "nerode:worker" {
  const text: string;
  export default text;
}

/** site/css/base.css and then the other sheets, minified. */
declare module "nerode:css" {
  const text: string;
  export default text;
}

/** site/index.html with its placeholders unfilled. */
declare module "nerode:shell" {
  const text: string;
  export default text;
}

/** Go's wasm_exec.js, run with these in place of the globals of the same names. Returns a `Go`. */
declare module "nerode:go" {
  export default function (
    globalThis: object, fs: object, setTimeout: Function, TextDecoder: Function, console: object,
  ): any;
}

/** Node's, which stay outside the bundle. */
declare module "node:fs";
declare module "node:worker_threads";

/** The function that holds the whole bundle, and its argument: the packed engine, with site/lessons as JSON. */
declare function nerodeScript(pieces?: string[]): void;
declare const nerodePieces: string[] | undefined;

declare var Nerode: { load: Function; connectScorm?: Function } | undefined;
declare const require: ((name: "node:fs" | "node:worker_threads") => any) & { main?: unknown };
declare const process: any;
declare const module: { exports: Record<string, unknown> } | undefined;
