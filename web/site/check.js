// Shows the published values, and beside them what the WebAssembly engine computes.
"use strict";

const CHECKS_FORMAT = 1;
const button = document.getElementById("run");
const summary = document.getElementById("summary");

const shown = (number) => String(Number(number.toPrecision(7)));

function addRows(check) {
  const body = document.getElementById("checks").createTBody();
  const heading = body.insertRow().appendChild(document.createElement("th"));
  heading.colSpan = 5;
  heading.append(check.title, document.createElement("br"));
  heading.appendChild(document.createElement("code")).textContent = `panum ${check.command} ${check.flags}`;
  return check.values.map((value) => {
    const row = body.insertRow();
    const cells = [value.label, "", shown(value.native), "", `± ${value.tolerance}`].map((text) =>
      Object.assign(row.insertCell(), { textContent: text }),
    );
    return { value, verdict: cells[1], found: cells[3] };
  });
}

function compute(worker, { command, flags }) {
  return new Promise((resolve, reject) => {
    worker.onmessage = ({ data }) => (data.error ? reject(new Error(data.error)) : resolve(data.csv));
    worker.onerror = () => reject(new Error("the engine could not be loaded"));
    worker.postMessage({ command, flags });
  });
}

function judge({ value, verdict, found }, csv) {
  const [header, ...rows] = csv.trim().split("\n").map((line) => line.split(","));
  const number = Number.parseFloat(rows.at(value.row)?.[header.indexOf(value.column)]);
  const passed = Math.abs(number - value.native) <= value.tolerance;
  found.textContent = shown(number);
  verdict.textContent = passed ? "✓ pass" : "✗ fail";
  verdict.className = passed ? "reproduced" : "not-reproduced";
  return passed;
}

async function run(groups) {
  button.disabled = true;
  const worker = new Worker("check-worker.js");
  try {
    const outcomes = [];
    for (const { check, rows } of groups) {
      summary.textContent = `Computing: ${check.title}…`;
      const csv = await compute(worker, check);
      outcomes.push(...rows.map((row) => judge(row, csv)));
    }
    const failed = outcomes.filter((passed) => !passed).length;
    summary.textContent = failed
      ? `${failed} of ${outcomes.length} results failed.`
      : `All ${outcomes.length} results passed.`;
  } catch (error) {
    summary.textContent = `The check could not be run: ${error.message}`;
  } finally {
    worker.terminate();
    button.disabled = false;
  }
}

async function load() {
  try {
    const published = await (await fetch("browser-checks.json")).json();
    if (published.format !== CHECKS_FORMAT) throw new Error("unknown format");
    const groups = published.checks.map((check) => ({ check, rows: addRows(check) }));
    button.onclick = () => run(groups);
    button.disabled = false;
  } catch {
    summary.textContent = "The published values could not be loaded. Open the site through a web server: ./reproduce serve";
  }
}

load();
