// Figures and tables, as the manual prints them.

/** @param {number} x @param {number} [decimals] */
export const figure = (x, decimals = 0) =>
  Number.isFinite(x) ? x.toLocaleString("en", { minimumFractionDigits: decimals, maximumFractionDigits: decimals }) : "–";

/** @param {number} x */
export const milliseconds = (x) => figure(x, x < 100 ? 1 : 0);

/** @param {number} x */
export const times = (x) => (Number.isFinite(x) ? `${figure(x, 1)}×` : "–");

/** @param {number} bytes */
export const megabytes = (bytes) => figure(bytes / 1e6);

/** A table with names in its first column and figures in the rest. @param {string[]} head @param {string[][]} rows */
export function table(head, rows) {
  const rule = head.map((_, i) => (i === 0 ? "---" : "--:"));
  return [head, rule, ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}
