// The simulator's page: how things stand, and the board's controls.

import { command, connect, make, send, ui } from "./page.js";
import * as glass from "./glass.js";
import { showPins, showValues, listValues } from "./values.js";
import { showLine } from "./console.js";

const keptSteps = 40;
let outline, bench = {}, connection = "loading", steps = [];

function showStatus() {
  const [state, text] =
    connection === "lost" ? ["lost", "The tool has stopped"]
    : connection === "loading" ? ["loading", "Loading…"]
    : bench.isBuilding ? ["building", "Building…"]
    : ui.problem.textContent ? ["mistake", "Running the last good build"]
    : bench.isRecording ? ["recording", "Recording"]
    : ["running", "Running"];
  ui.status.dataset.state = state;
  ui.status.textContent = state === "mistake" && ui.problem.dataset.isCrash === "true" ? "The code has crashed" : text;
  document.body.classList.toggle("lost", state === "lost");
  const titles = [state !== "running" && ui.status.textContent, outline?.name, "PanelFw simulator"];
  document.title = titles.filter(Boolean).join(" · ");
}

// An element's data-needs says what it is hidden without. Without the host it is only disabled.
function showControls() {
  const has = {
    kiosk: outline?.kiosk, languages: outline?.kiosk?.editions?.length > 1, network: outline?.isNetworked,
    recorder: outline?.canRecord && !bench.isRecording, heap: outline?.heap, host: true,
  };
  for (const element of document.querySelectorAll("[data-needs]")) {
    const needs = element.dataset.needs.split(" ");
    element.hidden = !needs.every(need => has[need]);
    element.disabled = needs.includes("host") && bench.host === "lost";
  }
  ui.recording.hidden = !bench.isRecording;
  ui["new-board"].disabled = bench.isRecording;
  [ui.host.value, ui.broker.value] = [bench.host, bench.broker];
  const timeout = outline?.kiosk?.hostTimeout, watched = outline?.isNetworked ? bench.broker : bench.host;
  ui.loss.textContent = watched !== "lost" || timeout === undefined ? ""
    : timeout ? `The kiosk notices after ${timeout} s.` : "The kiosk has no host.timeout, so it will not notice.";
}

function showOutline(message) {
  outline = message;
  const { name, board, heap, boardHeap, kiosk } = outline, kilobytes = bytes => (bytes / 1024).toFixed(1);
  [ui.name.textContent, ui.board.textContent] = [name, board];
  ui.heap.value = `${kilobytes(heap)} of ${kilobytes(boardHeap)} KB`;
  ui.heapMeter.value = heap / boardHeap;
  const chosen = [ui.pages.value, ui.languages.value];
  ui.pages.replaceChildren(...(kiosk?.pages ?? []).map(page => new Option(page)));
  ui.languages.replaceChildren(...(kiosk?.editions ?? []).map(({ language }) => new Option(language)));
  [ui.pages.value, ui.languages.value] = chosen;
  steps = [];
  glass.setOutline(outline);
  listValues(kiosk?.values ?? []);
  showControls();
  showStatus();
}

function showTable(table) {
  const language = table.values[table.languageId];
  ui.pages.selectedIndex = table.page ?? -1;
  ui.languages.value = language;
  glass.setTable(table, language);
  showValues(table.values);
}

function showStep({ milliseconds, cost, bytes }) {
  const span = ({ least, most }) => least === most ? `${most} ms` : `${least} to ${most} ms`;
  steps = [...steps.slice(1 - keptSteps), milliseconds];
  const slowest = steps.reduce((one, other) => one.most > other.most ? one : other);
  [ui.cost.value, ui.slowest.value] = [span(milliseconds), span(slowest)];
  const millions = (cost / 1e6).toFixed(2);
  ui.cost.title = `${millions} million instructions by the cost meter, and ${bytes.toLocaleString("en")} bytes sent`;
  const bar = step => make("div", { title: span(step), style: `height: ${100 * step.most / slowest.most}%` });
  ui.steps.replaceChildren(...steps.map(bar));
}

// A browser keeps a page silent until it has been clicked, so a beep shows too.
let audio;
function showBeep({ on }) {
  ui.beep.classList.toggle("on", on);
  if (!on || !ui.sound.checked || !navigator.userActivation.hasBeenActive) return;
  audio ??= new AudioContext();
  const tone = new OscillatorNode(audio, { type: "square", frequency: 2400 });
  tone.connect(new GainNode(audio, { gain: 0.03 })).connect(audio.destination);
  tone.start();
  tone.stop(audio.currentTime + 0.12);
}

function showProblem({ text, isCrash }) {
  [ui.problem.textContent, ui.problem.dataset.isCrash] = [text, isCrash];
  showStatus();
}

ui.pages.onchange = () => command(`page ${ui.pages.value}`);
ui.languages.onchange = () => command(`language ${ui.languages.value}`);
for (const id of ["host", "broker"]) ui[id].onchange = () => send(`${id} ${ui[id].value}`);
for (const id of ["restart", "power-cut", "new-board", "discard"]) ui[id].onclick = () => send(id);
ui.record.onclick = () => {
  ui.notice.textContent = "Use the kiosk as the test should. It has a new board meanwhile.";
  send("record");
};
ui.look.onclick = () => {
  ui.notice.textContent = "The test will compare the glass here.";
  send("look");
};
ui.recording.onsubmit = event => {
  event.preventDefault();
  ui.notice.textContent = "Saving…";
  send(`save ${ui.test.value}`);
};
ui.screenshot.onclick = () =>
  make("a", { href: ui.glass.toDataURL(), download: `${ui.pages.value.replace("/", ".") || "screen"}.png` }).click();

showControls();
connect({
  open() {
    connection = "loading";
    ui.log.replaceChildren();
    showProblem({ text: "" });
  },
  close() {
    connection = "lost";
    showProblem({ text: "The simulator has stopped. Start it again with: panel sim" });
  },
  frame(frame) {
    glass.showFrame(frame).then(() => {
      connection = connection === "loading" ? "open" : connection;
      showStatus();
    });
    if (frame.areas.length) showStep(frame);
  },
  bench(message) {
    const [was, focus] = [bench, document.activeElement];
    bench = message;
    showControls();
    showStatus();
    if (bench.isRecording && focus === ui.record) ui.glass.focus();
    if (was.isRecording && !bench.isRecording && ui.recording.contains(focus)) ui.record.focus();
  },
  outline: showOutline,
  table: showTable,
  problem: showProblem,
  beep: showBeep,
  line: showLine,
  pins: ({ pins }) => showPins(pins),
  warnings: ({ warnings }) => glass.setWarnings(warnings),
  notice: ({ text }) => { ui.notice.textContent = text; },
});
