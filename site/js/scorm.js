// Connects an element that holds an exercise to a SCORM 1.2 system around it.

/** @typedef {Record<string, (...args: string[]) => unknown>} Api */

/** SCORM 1.2 promises no more than this in cmi.suspend_data. */
const longestSuspendData = 4096;

/** A commit is a request to the server, so edits are gathered for this many milliseconds. */
const commitDelay = 2000;

/**
 * Call it in the same task as the element is made, before the element starts.
 * @param {HTMLElement} element
 */
export function connectScorm(element) {
  const warn = warning(element);
  const api = findApi(window) ?? findApi(window.top?.opener);
  if (!api || String(api.LMSInitialize("")) !== "true") {
    warn("This exercise is not connected to a course system, so your score will not be recorded.");
    return;
  }
  element.setAttribute("resume", String(api.LMSGetValue("cmi.suspend_data") ?? ""));
  if (api.LMSGetValue("cmi.core.lesson_mode") !== "review") record(element, api, warn);
  addEventListener("pagehide", () => api.LMSFinish(""), { once: true });
}

/**
 * Reports the best score so far, and keeps the work for the next visit.
 * @param {HTMLElement} element
 * @param {Api} api
 * @param {(sentence: string) => void} warn
 */
function record(element, api, warn) {
  const get = (/** @type {string} */ name) => String(api.LMSGetValue(name) ?? "");
  const began = Date.now();
  let timer = 0;
  let fits = true;
  let failed = false;
  const set = (/** @type {string} */ name, /** @type {string} */ value) => void (failed = String(api.LMSSetValue(name, value)) !== "true" || failed);
  const commit = () => {
    clearTimeout(timer);
    set("cmi.core.session_time", timespan(Date.now() - began));
    failed = String(api.LMSCommit("")) !== "true" || failed;
    if (failed) warn("The course system did not take your latest work. Use Save answer to keep a copy.");
    else warn(fits ? "" : "Your drawing is now too large for the course system to keep. Your score is recorded, but use Save answer to keep the drawing.");
    failed = false;
  };

  if (["", "not attempted"].includes(get("cmi.core.lesson_status"))) set("cmi.core.lesson_status", "incomplete");
  set("cmi.core.exit", "suspend");
  commit();
  addEventListener("pagehide", commit, { once: true });
  element.addEventListener("progress", (event) => {
    const { saved } = /** @type {CustomEvent} */ (/** @type {Event} */ (event)).detail;
    fits = saved.length <= longestSuspendData;
    if (fits) set("cmi.suspend_data", saved);
    clearTimeout(timer);
    timer = window.setTimeout(commit, fits ? commitDelay : 0);
  });
  element.addEventListener("result", (event) => {
    const { correct, score } = /** @type {CustomEvent} */ (event).detail;
    set("cmi.core.score.min", "0");
    set("cmi.core.score.max", "100");
    set("cmi.core.score.raw", String(Math.max(Math.round(100 * score), Number(get("cmi.core.score.raw")) || 0)));
    if (correct) set("cmi.core.lesson_status", "passed");
    commit();
  });
}

/**
 * @param {Window | null | undefined} frame
 * @returns {Api | undefined}
 */
function findApi(frame) {
  for (; frame; frame = frame.parent === frame ? null : frame.parent) {
    try {
      const api = Reflect.get(frame, "API");
      if (api?.LMSInitialize) return api;
    } catch {
      // This frame has another origin, but one above it may not.
    }
  }
  return undefined;
}

/**
 * Returns a function that shows a sentence above the element, or with "" takes it away.
 * @param {HTMLElement} element
 */
function warning(element) {
  const line = document.createElement("p");
  line.setAttribute("role", "alert");
  return (/** @type {string} */ sentence) => {
    if (line.textContent === sentence) return;
    line.textContent = sentence;
    if (sentence) element.before(line);
    else line.remove();
  };
}

/** @param {number} milliseconds */
function timespan(milliseconds) {
  const seconds = Math.round(milliseconds / 1000);
  return [Math.min(seconds / 3600, 9999), (seconds / 60) % 60, seconds % 60].map((n) => String(Math.floor(n)).padStart(2, "0")).join(":");
}
