// What React Native adds to Hermes and the command-line Hermes lacks. Nothing of the language is filled in.
globalThis.window = globalThis;
globalThis.console = { log: print, warn() {}, error() {} };

// The command-line Hermes ignores a timer's delay. These timers wait for it.
const nextTurn = setTimeout;
const waiting = new Set();
let lastId = 0;

globalThis.setTimeout = (work, delay = 0) => {
  const id = ++lastId;
  const dueAt = Date.now() + delay;
  const check = () => (waiting.has(id) && Date.now() < dueAt ? nextTurn(check) : waiting.delete(id) && work());
  waiting.add(id);
  nextTurn(check);
  return id;
};
globalThis.clearTimeout = (id) => void waiting.delete(id);
