// What the scripts share: the page's elements, and the socket to the tool.

/** Each element that has an id, as in `ui.glass`. */
export const ui = new Proxy({}, { get: (_, id) => document.getElementById(id) });

export function make(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

let socket;

export function send(message) {
  if (socket.readyState === WebSocket.OPEN) socket.send(message);
}

/** Sends a line of the host link. */
export const command = line => send(`line ${line}`);

/** Passes each message to the handler of its type, and tries again for as long as the tool is gone. */
export function connect(handlers) {
  socket = new WebSocket(`ws://${location.host}/`);
  socket.onopen = handlers.open;
  socket.onclose = () => {
    handlers.close();
    setTimeout(() => connect(handlers), 1000);
  };
  socket.onmessage = ({ data }) => {
    const message = JSON.parse(data);
    handlers[message.type]?.(message);
  };
}
