/** @typedef {{ code: string, message: string, line?: number, column?: number }} Failure */

/**
 * @param {Failure} failure
 * @param {unknown} [cause]
 */
export function nerodeError({ message, ...fields }, cause) {
  return Object.assign(new Error(message, cause === undefined ? {} : { cause }), { name: "NerodeError" }, fields);
}

/** @type {Failure} */
export const died = {
  code: "limit",
  message: "The work stopped, most likely because memory ran out. Nothing is lost; try a smaller automaton.",
};

/** @type {Failure} */
export const cancelled = { code: "cancelled", message: "The work was cancelled." };
