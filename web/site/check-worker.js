// Runs one engine command per message, away from the page's thread.
importScripts("viewer/panum-viewer.js");

const engine = createPanum({ locateFile: (name) => `viewer/${name}` });

onmessage = async ({ data: { command, flags } }) => {
  try {
    postMessage({ csv: (await engine).compute(command, flags) });
  } catch (error) {
    postMessage({ error: error.message ?? String(error) });
  }
};
