// The glass: its picture, the finger, and what lies under the pointer.

import { command, make, send, ui } from "./page.js";

const bezelWidth = 24;
let outline = { width: 320, height: 240 }, table = { hidden: [] }, language, warnings = [];
let drawing = Promise.resolve(), point, chosen, isKeyDown = false;

export function setOutline(message) {
  outline = message;
  ui.bezel.classList.toggle("round", outline.isRound);
  ui.stage.style.setProperty("--aspect", outline.height / outline.width);
  fit();
  inspect();
}

export function setTable(message, code) {
  [table, language] = [message, code];
  inspect();
}

export function setWarnings(list) {
  warnings = list;
  ui.warned.hidden = !warnings.length;
  ui.warnings.replaceChildren(...warnings.map(warning => make("li", {}, warning.widgets.length
    ? make("button", { onclick: () => goTo(warning), title: "Show it" }, shortened(warning)) : shortened(warning))));
  inspect();
}

/** Frames are shown in the order that they came, however long each takes to decode. */
export function showFrame(frame) {
  const picture = Object.assign(new Image(), { src: `data:image/png;base64,${frame.png}` });
  return drawing = drawing.then(() => picture.decode()).then(() => paint(picture, frame), console.error);
}

function paint(picture, { areas, brightness, touch, buttons }) {
  for (const canvas of [ui.glass, ui.areas]) [canvas.width, canvas.height] = [picture.width, picture.height];
  ui.glass.getContext("2d").drawImage(picture, 0, 0);
  ui.glass.style.filter = `brightness(${Math.sqrt(brightness)})`;
  ui.glass.style.cursor = touch ? "pointer" : "not-allowed";
  const pen = Object.assign(ui.areas.getContext("2d"), { strokeStyle: "#f0f", fillStyle: "#f0f3" });
  for (const [x, y, width, height] of areas) {
    pen.fillRect(x, y, width, height);
    pen.strokeRect(x + 0.5, y + 0.5, width - 1, height - 1);
  }
  if (ui.buttons.dataset.pins !== `${buttons}`) {
    ui.buttons.dataset.pins = buttons;
    ui.buttons.replaceChildren(...buttons.map(pushButton));
  }
}

function pushButton(pin) {
  const byKey = verb => event => { if ([" ", "Enter"].includes(event.key) && !event.repeat) send(`${verb} ${pin}`); };
  return make("button", {
    onpointerdown: event => { event.target.setPointerCapture(event.pointerId); send(`push ${pin}`); },
    onlostpointercapture: () => send(`release ${pin}`),
    onkeydown: byKey("push"),
    onkeyup: byKey("release"),
  }, `GPIO ${pin}`);
}

// Twice the size, or three times for a small glass. Where that does not fit, pixels cannot stay square, and are smoothed.
function fit() {
  const { width, height } = outline, { clientWidth, clientHeight } = ui.stage;
  const most = Math.max(width, height) < 200 ? 3 : 2;
  const zoom = Math.max(0.25, Math.min(most, (clientWidth - bezelWidth) / width, (clientHeight - bezelWidth) / height));
  Object.assign(ui.bezel.style, { width: `${zoom * width + bezelWidth}px`, height: `${zoom * height + bezelWidth}px` });
  ui.bezel.style.setProperty("--rendering", Number.isInteger(zoom) || zoom * devicePixelRatio >= 3 ? "pixelated" : "auto");
}

const editions = () => outline.kiosk?.editions ?? [];
const pages = () => (editions().find(edition => edition.language === language) ?? editions()[0])?.pages ?? [];
const isShown = ({ slot, isHidden }) => slot === null ? !isHidden : !table.hidden.includes(slot);
const widgets = () => (pages()[table.page] ?? []).filter(isShown);
const warningsOf = widget => warnings.filter(warning => warning.widgets.includes(widget.number));
const shortened = ({ text }) => text.replace(/^.*?([^/\\]+:\d+: )/, "$1");

function place(element, [x, y, width, height]) {
  const across = value => `${100 * value / outline.width}%`, down = value => `${100 * value / outline.height}%`;
  Object.assign(element.style, { left: across(x), top: down(y) }, width && { width: across(width), height: down(height) });
  return element;
}

/** Marks the widgets that have warnings, and says what the one under the pointer is. */
function inspect() {
  const isUnder = ({ box: [x, y, width, height] }) =>
    point && point.x >= x && point.x < x + width && point.y >= y && point.y < y + height;
  const shown = widgets(), widget = shown.find(each => each.number === chosen) ?? shown.findLast(isUnder);
  ui.marks.replaceChildren(...shown.filter(each => warningsOf(each).length).map(each =>
    place(make("div", {}, make("span", {}, warningsOf(each).map(warning => warnings.indexOf(warning) + 1).join())), each.box)));
  ui.box.hidden = !widget;
  ui.cursor.hidden = !point?.isByKey;
  if (point) place(ui.cursor, [point.x + 0.5, point.y + 0.5]);
  const where = point ? `x ${point.x}, y ${point.y}` : outline.kiosk?.editions ? "Point at a widget to see what it is." : "";
  if (!widget) return ui.inspector.replaceChildren(where);
  const [x, y, width, height] = widget.box;
  place(ui.box, widget.box);
  ui.inspector.replaceChildren(
    `${widget.type} `, widget.id ? make("b", {}, widget.id) : "with no id", ` · ${width}×${height} at ${x}, ${y}`,
    widget.line ? ` · ${widget.line}` : "", ...warningsOf(widget).map(warning => make("p", {}, shortened(warning))));
}

/** Goes to a page that has a widget, unless the one that is shown has it, and gives that widget. */
export function goToPageWith(isMeant) {
  const page = pages()[table.page]?.some(isMeant) ? table.page : pages().findIndex(each => each.some(isMeant));
  if (page >= 0 && page !== table.page) command(`page ${outline.kiosk.pages[page]}`);
  return pages()[page]?.find(isMeant);
}

function goTo(warning) {
  chosen = goToPageWith(widget => warning.widgets.includes(widget.number))?.number;
  inspect();
}

function moveTo(x, y, isByKey = false) {
  const within = (value, length) => Math.min(Math.max(Math.floor(value), 0), length - 1);
  [point, chosen] = [{ x: within(x, outline.width), y: within(y, outline.height), isByKey }, undefined];
  inspect();
  return `${point.x} ${point.y}`;
}

function follow({ clientX, clientY }) {
  const { left, top, width, height } = ui.glass.getBoundingClientRect();
  return moveTo((clientX - left) * outline.width / width, (clientY - top) * outline.height / height);
}

// The finger stops at the middle of each widget, or while a dialog is open at each of its answers.
function nextWidget(step) {
  const shown = widgets(), dialog = shown.findLast(widget => widget.answers);
  const stops = dialog ? dialog.answers.map(([x, y]) => ({ x, y, number: dialog.number }))
    : shown.map(({ number, box: [x, y, width, height] }) => ({ x: x + (width >> 1), y: y + (height >> 1), number }));
  const at = stops.findIndex(({ x, y, number }) => number === chosen && x === point?.x && y === point?.y);
  const stop = stops.at(at < 0 ? Math.min(step, 0) : (at + step) % stops.length);
  if (!stop) return;
  moveTo(stop.x, stop.y, true);
  chosen = stop.number;
  inspect();
}

function lift() {
  if (isKeyDown) send("up");
  isKeyDown = false;
}

const arrows = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

Object.assign(ui.glass, {
  onpointerdown(event) {
    if (event.button !== 0) return;
    ui.glass.setPointerCapture(event.pointerId);
    send(`down ${follow(event)}`);
  },
  onpointermove(event) {
    const at = follow(event);
    if (ui.glass.hasPointerCapture(event.pointerId)) send(`move ${at}`);
  },
  onlostpointercapture: () => send("up"),
  onpointerleave({ pointerType }) {
    point = pointerType === "mouse" ? undefined : point;
    inspect();
  },
  onkeydown(event) {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const { x, y } = point ?? { x: outline.width / 2, y: outline.height / 2 }, step = event.shiftKey ? 1 : 8;
    if (event.key in arrows) {
      const at = moveTo(x + step * arrows[event.key][0], y + step * arrows[event.key][1], true);
      if (isKeyDown) send(`move ${at}`);
    } else if (event.key === " " || event.key === "Enter") {
      if (!isKeyDown) send(`down ${point ? `${x} ${y}` : moveTo(x, y, true)}`);
      isKeyDown = true;
    } else if (event.key.toLowerCase() === "n") {
      nextWidget(event.shiftKey ? -1 : 1);
    } else {
      return;
    }
    event.preventDefault();
  },
  onkeyup({ key }) { if (key === " " || key === "Enter") lift(); },
  onblur: lift,
});

// Beside a list, the wheel is left to scroll the page.
ui.glass.addEventListener("wheel", event => {
  const at = follow(event), rows = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY : 32 * event.deltaY;
  if (!widgets().some(({ type }) => type === "list" || type === "dropdown")) return;
  event.preventDefault();
  send(`wheel ${at} ${Math.round(rows)}`);
}, { passive: false });

(ui.showAreas.onchange = () => { ui.areas.style.visibility = ui.showAreas.checked ? "visible" : "hidden"; })();
new ResizeObserver(fit).observe(ui.stage);
