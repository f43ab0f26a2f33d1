// Sends requests to the server, and makes sure that each view shows the answer to its latest request.

import { setViewState } from "./badges.js";
import { button, showNotice } from "./dom.js";

// How long an answer that is already out of date is still waited for, in ms. While an opening is dragged, such answers
// keep the plan moving.
const STALE_ANSWER_WAIT = 200;

let prepare = async (path, body) => body;

// Sets the function that completes the body of each request in JSON.
export const beforeSending = (completed) => (prepare = completed);

export async function send(method, path, body, signal) {
  const json = body !== undefined && !(body instanceof FormData);
  const headers = json ? { "Content-Type": "application/json" } : {};
  if (json) body = await prepare(path, body);
  let response;
  try {
    response = await fetch(`/api/${path}`, { method, headers, body: json ? JSON.stringify(body) : body, signal });
  } catch (error) {
    throw signal?.aborted ? error : new Error("Punchgraph does not answer. Is “punchgraph serve” still running?");
  }
  if (response.ok) return response;
  const { detail } = await response
    .json()
    .catch(() => ({ detail: "Punchgraph failed on this; its terminal says where." }));
  throw Object.assign(new Error(detail), { status: response.status });
}

export async function requestJson(...request) {
  const response = await send(...request);
  return response.status === 204 ? null : response.json();
}

// Posts to one path, one request at a time, so that answers cannot cross. Of the requests made meanwhile, only the last
// is sent.
export class Channel {
  #next = null;
  #flight = null;

  // `show(answer, current)` is told whether the answer is to the latest question.
  constructor(path, show, fail) {
    Object.assign(this, { path, show, fail });
  }

  ask(body) {
    this.#next = body;
    const flight = this.#flight;
    if (flight)
      flight.timer ??= setTimeout(() => flight.control.abort(), flight.start + STALE_ANSWER_WAIT - performance.now());
    else this.#send();
  }

  cancel() {
    this.#next = null;
    this.#flight?.control.abort();
  }

  async #send() {
    const body = this.#next;
    const control = new AbortController();
    const flight = { control, start: performance.now() };
    [this.#next, this.#flight] = [null, flight];
    const outcome = await requestJson("POST", this.path, body, control.signal).then(
      (answer) => ({ answer }),
      (error) => ({ error }),
    );
    clearTimeout(flight.timer);
    this.#flight = null;
    const current = !this.#next;
    if (!current) this.#send();
    if (control.signal.aborted) return;
    if (!outcome.error) this.show(outcome.answer, current);
    else if (current) this.fail(outcome.error);
  }
}

let failing = false;

export function markFailed(view, error, retry) {
  failing = true;
  setViewState(view, "failed", "Not current");
  showNotice(error.message, button("Try again", retry));
}

export function markAnswered(view) {
  if (failing) showNotice("");
  failing = false;
  setViewState(view, "current");
}

// Returns a channel whose view is marked as stale from each request until its answer.
export function viewChannel(view, path, show) {
  let latest;
  const ask = (body) => {
    latest = body;
    setViewState(view, "stale");
    channel.ask(body);
  };
  const channel = new Channel(
    path,
    (answer, current) => {
      show(answer, current);
      if (current) markAnswered(view);
    },
    (error) => markFailed(view, error, () => ask(latest)),
  );
  return { ask, cancel: () => channel.cancel() };
}
