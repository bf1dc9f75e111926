// Carries the viewer's runs to a worker, and their reports back. Requests wait on this side, so that
// those of a setting that has changed again are dropped unworked.
"use strict";

// A single step can take minutes at extreme settings. Once nobody wants it, the worker is replaced.
const UNWANTED_STEP_MS = 3000;

function runsInWorker(call) {
  const orders = new Map(); // by run, until it ends
  const begun = new Set(); // the runs that the present worker holds
  const waiting = new Set();
  let working = null;
  let abandoning;
  let worker = startWorker();

  function startWorker() {
    const started = new Worker("worker.js");
    started.onmessage = ({ data }) => finish(data);
    started.onerror = () => {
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

  function sendNext() {
    if (working !== null || waiting.size === 0) return;
    [working] = waiting;
    waiting.delete(working);
    worker ??= startWorker();
    worker.postMessage({ run: working, order: begun.has(working) ? new Uint8Array() : orders.get(working) });
    begun.add(working);
  }

  return {
    askRun(name, order) {
      if (order.length > 0) orders.set(Number(name), order);
      waiting.add(Number(name));
      sendNext();
    },

    endRun(name) {
      const run = Number(name);
      orders.delete(run);
      waiting.delete(run);
      if (begun.delete(run)) worker.postMessage({ run });
      if (run !== working) return;
      abandoning = setTimeout(() => {
        dropWorker();
        finish({});
      }, UNWANTED_STEP_MS);
    },
  };
}
