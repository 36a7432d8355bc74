// Connects an element that holds an exercise or an assignment to a SCORM 1.2 system around it.

/** @typedef {Record<string, (...args: string[]) => unknown>} Api */

/** SCORM 1.2 promises no more than this in cmi.suspend_data. */
const longestSuspendData = 4096;

/** A commit is a request to the server, so edits are gathered for this many milliseconds. */
const commitDelay = 2000;

/** After a commit has failed, it is tried again at this interval. */
const retryDelay = 10000;

/**
 * For each value that is written, another that the system accepts and that does the student no harm; see `Outbox`.
 * @type {Record<string, string>}
 */
const standIns = {
  "cmi.core.lesson_status": "browsed",
  "cmi.core.score.min": "0.01",
  "cmi.core.score.max": "99.99",
  "cmi.core.score.raw": "0.01",
  "cmi.core.exit": "",
  "cmi.suspend_data": "",
};

/**
 * Call it in the same task as the element is made, before the element starts.
 * @param {HTMLElement} element
 */
export function connectScorm(element) {
  const warn = warning(element);
  const api = findApi(window) ?? findApi(window.top?.opener);
  if (!api || !succeeds(() => api.LMSInitialize(""))) {
    warn("This exercise is not connected to a course system, so your score will not be recorded.");
    return;
  }
  element.setAttribute("resume", String(api.LMSGetValue("cmi.suspend_data") ?? ""));
  if (api.LMSGetValue("cmi.core.lesson_mode") !== "review") record(element, api, warn);
  addEventListener("pagehide", () => succeeds(() => api.LMSFinish("")), { once: true });
}

/**
 * A system reports a failure by returning "false", or by throwing when its request does.
 * @param {() => unknown} call
 */
function succeeds(call) {
  try {
    return String(call()) === "true";
  } catch {
    return false;
  }
}

/**
 * Holds values until the system has really stored them.
 *
 * Moodle sends only the values that have changed since its last commit, even if that commit failed. Setting
 * them again is no change, so the next commit would succeed without them. After a failure they are therefore
 * set back to what was stored before, committed, and only then set again.
 */
class Outbox {
  /** @type {Map<string, string>} */
  #waiting = new Map();
  /** @type {Map<string, string>} */
  #stored = new Map();
  #failed = false;
  #api;

  /** @param {Api} api */
  constructor(api) {
    this.#api = api;
    for (const name of ["cmi.core.lesson_status", "cmi.core.score.raw", "cmi.suspend_data"]) {
      const value = String(api.LMSGetValue(name) ?? "");
      if (value !== "" && value !== "not attempted") this.#stored.set(name, value);
    }
  }

  /** @param {string} name */
  get(name) {
    return this.#waiting.get(name) ?? this.#stored.get(name);
  }

  /** @param {string} name @param {string} value */
  set(name, value) {
    if (value === this.get(name)) return;
    this.#waiting.set(name, value);
    succeeds(() => this.#api.LMSSetValue(name, value)); // in case the system ends the visit before the next commit
  }

  /** Reports whether everything is stored. */
  commit() {
    const waiting = [...this.#waiting];
    if (this.#failed) this.#send(waiting.map(([name]) => [name, this.#stored.get(name) ?? standIns[name]]));
    this.#failed = !this.#send(waiting);
    if (this.#failed) return false;
    for (const [name, value] of waiting) this.#stored.set(name, value);
    this.#waiting.clear();
    return true;
  }

  /** @param {string[][]} values names, each with its value */
  #send(values) {
    const taken = values.map(([name, value]) => succeeds(() => this.#api.LMSSetValue(name, value)));
    return succeeds(() => this.#api.LMSCommit("")) && taken.every(Boolean);
  }
}

/**
 * Reports the best score so far, and keeps the work for the next visit.
 * @param {HTMLElement} element
 * @param {Api} api
 * @param {(sentence: string) => void} warn
 */
function record(element, api, warn) {
  const outbox = new Outbox(api);
  const began = Date.now();
  let timer = 0;
  let fits = true;
  const commitAfter = (/** @type {number} */ delay) => {
    clearTimeout(timer);
    timer = window.setTimeout(commit, delay);
  };
  const commit = () => {
    clearTimeout(timer);
    succeeds(() => api.LMSSetValue("cmi.core.session_time", timespan(Date.now() - began)));
    if (!outbox.commit()) {
      warn("The course system has not taken your latest work yet. Nerode keeps trying, but save a copy of your answer.");
      commitAfter(retryDelay);
    } else if (!fits) {
      warn("Your work is now too large for the course system to keep. Your score is recorded, but save a copy of your answer.");
    } else {
      warn("");
    }
  };

  outbox.set("cmi.core.lesson_status", outbox.get("cmi.core.lesson_status") ?? "incomplete");
  outbox.set("cmi.core.exit", "suspend");
  commit();
  addEventListener("pagehide", commit, { once: true });
  element.addEventListener("progress", (event) => {
    const { saved } = /** @type {CustomEvent} */ (/** @type {Event} */ (event)).detail;
    fits = saved.length <= longestSuspendData;
    if (fits) outbox.set("cmi.suspend_data", saved);
    commitAfter(fits ? commitDelay : 0);
  });
  element.addEventListener("result", (event) => {
    const { correct, score } = /** @type {CustomEvent} */ (event).detail;
    const best = Math.max(Math.round(100 * score), Number(outbox.get("cmi.core.score.raw")) || 0);
    outbox.set("cmi.core.score.min", "0");
    outbox.set("cmi.core.score.max", "100");
    outbox.set("cmi.core.score.raw", String(best));
    if (correct) outbox.set("cmi.core.lesson_status", "passed");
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
  const parts = [Math.min(seconds / 3600, 9999), (seconds / 60) % 60, seconds % 60];
  return parts.map((n) => String(Math.floor(n)).padStart(2, "0")).join(":");
}
