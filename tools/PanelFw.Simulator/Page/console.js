// The console: what passes on the host link, and a line for commands.

import { command, make, ui } from "./page.js";

const keptLines = 500;
const history = [];
let recalled = 0, draft = "";

export function showLine({ from, text }) {
  const isAtEnd = ui.log.scrollHeight - ui.log.scrollTop - ui.log.clientHeight < 20;
  const className = from !== "panel" ? from : text.startsWith("error") ? "error" : "";
  ui.log.append(make("div", { className }, from === "host" ? `> ${text}` : text));
  if (ui.log.childElementCount > keptLines) ui.log.firstChild.remove();
  if (isAtEnd) ui.log.scrollTop = ui.log.scrollHeight;
}

function enter(text) {
  for (const line of text.split(/[\r\n]+/).filter(line => line.trim())) {
    command(line.slice(0, ui.line.maxLength));
    if (line !== history.at(-1)) history.push(line);
  }
  [ui.line.value, recalled] = ["", history.length];
}

function recall(step) {
  draft = recalled === history.length ? ui.line.value : draft;
  recalled = Math.min(Math.max(recalled + step, 0), history.length);
  ui.line.value = history[recalled] ?? draft;
}

ui.line.onkeydown = event => {
  if (event.key === "Enter" && !event.isComposing) enter(ui.line.value);
  if (event.key === "ArrowUp" || event.key === "ArrowDown") {
    event.preventDefault();
    recall(event.key === "ArrowUp" ? -1 : 1);
  }
};

// The field would make one line of several.
ui.line.onpaste = event => {
  const text = event.clipboardData.getData("text"), { value, selectionStart, selectionEnd } = ui.line;
  if (!/[\r\n]/.test(text.trim())) return;
  event.preventDefault();
  enter(value.slice(0, selectionStart) + text + value.slice(selectionEnd));
};

new ResizeObserver(() => { ui.log.scrollTop = ui.log.scrollHeight; }).observe(ui.log);
