// Works at one of the viewer's runs until its next report. A message without an order ends the run.
"use strict";

importScripts("panum-viewer.js");

// Only an error that is thrown outside a promise reaches the page.
const giveUp = (reason) =>
  setTimeout(() => {
    throw new Error(reason);
  });
const engine = createPanum({ onAbort: giveUp });

onmessage = async ({ data: { run, order } }) => {
  const panum = await engine;
  if (!order) return panum.call("end_run", run);
  try {
    const report = panum.call("next_report", run, order, order.length);
    postMessage({ report }, [report.buffer]);
  } catch (error) {
    if (error instanceof WebAssembly.RuntimeError) giveUp(error.message);
    else postMessage({ fault: error.message ?? String(error) });
  }
};
