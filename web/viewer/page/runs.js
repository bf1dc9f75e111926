// Carries the viewer's runs to a worker, and their reports back. Requests wait on this side, so that
// those of a setting that has changed again are dropped unworked.
"use strict";

// A single step can take minutes at extreme settings. The worker is replaced once that step's run has
// ended, or is out of sight and holds up another.
const UNWANTED_STEP_MS = 3000;
const LONGEST_FRAME_MS = 250; // a longer gap is a pause of the whole page, which does not count

function runsInWorker(call) {
  const orders = new Map(); // by run, until it ends
  const begun = new Set(); // the runs that the present worker holds
  const waiting = new Set();
  let working = null;
  let unwantedMs = 0;
  let askedAt = 0;
  let abandoning;
  let worker = startWorker();

  function startWorker() {
    const started = new Worker("worker.js");
    started.onmessage = ({ data }) => finish(data);
    started.onerror = () => {
      if (started !== worker) return;
      dropWorker();
      finish({ fault: "the engine stopped, or could not be loaded; change a setting to try again" });
    };
    return started;
  }

  // Runs that it held start again from their orders.
  function dropWorker() {
    worker?.terminate();
    worker = null;
    begun.clear();
  }

  function finish({ report, fault }) {
    const run = working;
    working = null;
    clearTimeout(abandoning);
    if (orders.has(run)) {
      try {
        if (!report) throw new Error(fault);
        call("take_report", run, report, report.length);
      } catch (error) {
        call("take_fault", run, error.message);
      }
    }
    sendNext();
  }

  function abandon() {
    dropWorker();
    working = null;
    clearTimeout(abandoning);
    sendNext();
  }

  function sendNext() {
    if (working !== null || waiting.size === 0) return;
    [working] = waiting;
    waiting.delete(working);
    unwantedMs = 0;
    worker ??= startWorker();
    worker.postMessage({ run: working, order: begun.has(working) ? new Uint8Array() : orders.get(working) });
    begun.add(working);
  }

  return {
    askRun(name, order) {
      const run = Number(name);
      if (order.length > 0) orders.set(run, order);
      unwantedMs += Math.min(performance.now() - askedAt, LONGEST_FRAME_MS);
      askedAt = performance.now();
      if (run === working) unwantedMs = 0;
      else waiting.add(run);
      if (working !== null && unwantedMs > UNWANTED_STEP_MS) abandon();
      else sendNext();
    },

    endRun(name) {
      const run = Number(name);
      orders.delete(run);
      waiting.delete(run);
      if (begun.delete(run)) worker.postMessage({ run });
      if (run === working) abandoning = setTimeout(abandon, UNWANTED_STEP_MS);
    },
  };
}
