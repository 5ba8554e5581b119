// The kiosk's values, and the pins of the user's code.

import { command, make, send, ui } from "./page.js";
import { goToPageWith } from "./glass.js";

let rows = [], current = {};

const quoted = text => `"${text.replace(/["\\]/g, "\\$&").replace(/\r\n?|\n/g, "\\n")}"`;

// A value that the kiosk refuses changes nothing, so its row is put back until the table says otherwise.
function write(row, text) {
  command(`set ${row.id} ${row.isNumber ? `value ${text.trim() || "unknown"}` : `text ${quoted(text)}`}`);
  row.isEdited = false;
  setTimeout(() => showRow(row), 1000);
}

function valueRow(value) {
  const { id, isNumber, isDialog, isComputed, mayBeUnknown, source, sample } = value, row = { ...value };
  row.input = make("input", {
    id: `value-${id}`, readOnly: isComputed, autocomplete: "off", inputMode: isNumber ? "decimal" : "text",
    oninput: () => { row.isEdited = true; },
    onchange: () => write(row, row.input.value),
    // An edit that was undone is no change, and must not keep the row from following its value.
    onblur: () => {
      if (!row.isEdited) return;
      row.isEdited = false;
      showRow(row);
    },
    onkeydown: ({ key }) => { if (key === "Enter" && !row.isEdited && !isComputed) write(row, row.input.value); },
  });
  row.unknown = make("input", {
    type: "checkbox", id: `unknown-${id}`, ariaLabel: `${id} is unknown`,
    onchange: () => write(row, row.unknown.checked ? "unknown" : row.lastKnown ?? sample ?? (isNumber ? "0" : "")),
  });
  const open = () => {
    goToPageWith(widget => widget.id === id);
    command(`set ${id} visible 1`);
  };
  const more = isComputed ? make("span", { className: "hint" }, "formula")
    : isDialog ? make("button", { id: `open-${id}`, ariaLabel: `Open ${id}`, onclick: open }, "Open")
    : mayBeUnknown ? make("label", { className: "hint" }, row.unknown, "unknown")
    : "";
  const label = make("label", { htmlFor: row.input.id, title: `${id} ${source}` }, id, source && make("small", {}, source));
  row.element = make("div", {}, label, row.input, more);
  return row;
}

function showRow(row) {
  const value = current[row.id] ?? null;
  row.lastKnown = value ?? row.lastKnown;
  row.unknown.checked = value === null;
  row.input.placeholder = value === null ? "unknown" : "";
  if (!row.isEdited && row.input.value !== (value ?? "")) row.input.value = value ?? "";
}

function filter() {
  const wanted = ui.filter.value.toLowerCase();
  for (const { id, source, element } of rows) element.hidden = !`${id} ${source}`.toLowerCase().includes(wanted);
}

/** Makes a row for each value. Those that no widget shows come first, and buttons' captions last. */
export function listValues(values) {
  rows = values.toSorted((one, other) => other.isUnplaced - one.isUnplaced || one.isCaption - other.isCaption).map(valueRow);
  ui.values.replaceChildren(...rows.map(row => row.element));
  ui.valued.hidden = !rows.length;
  ui.samples.style.visibility = rows.some(row => row.sample !== null) ? "" : "hidden";
  rows.forEach(showRow);
  filter();
}

export function showValues(values) {
  current = values;
  rows.forEach(showRow);
}

const roles = { Input: "input", Output: "output", Analog: "ADC", Pwm: "PWM" };

function pinRow({ pin, role }) {
  const set = value => send(`input ${pin} ${value}`);
  const control = role === "Analog" ? make("input", { type: "range", max: 4095, oninput: () => set(control.value) })
    : role === "Input" ? make("input", { type: "checkbox", oninput: () => set(+control.checked) })
    : make("meter");
  control.id = `gpio${pin}`;
  const label = make("label", { htmlFor: control.id }, `GPIO ${pin}`), hint = make("span", { className: "hint" }, roles[role]);
  return make("div", { id: `pin-${pin}-${role}` }, label, hint, control, make("output"));
}

// A row stays while its pin does, so that a slider can be held while other pins come and go.
export function showPins(pins) {
  const wanted = pins.map(each => ui[`pin-${each.pin}-${each.role}`] ?? pinRow(each));
  [...ui.pins.children].filter(row => !wanted.includes(row)).forEach(row => row.remove());
  wanted.forEach((row, i) => { if (ui.pins.children[i] !== row) ui.pins.insertBefore(row, ui.pins.children[i] ?? null); });
  ui.wired.hidden = !pins.length;
  pins.forEach(({ role, value }, i) => {
    const [, , control, output] = wanted[i].children;
    if (!control.matches(":active")) control[role === "Input" ? "checked" : "value"] = value;
    output.value = role === "Analog" ? value : role === "Pwm" ? `${Math.round(100 * value)}%` : value ? "high" : "low";
  });
}

ui.filter.oninput = filter;
ui.samples.onclick = () => rows.filter(row => row.sample !== null && !row.isComputed).forEach(row => write(row, row.sample));
