// A string that is joined from pieces stays in pieces until something reads it. A real storage reads every character,
// so a storage that only keeps the string would hide that part of a save.

function storageOf({ write, read }) {
  const items = new Map();
  return {
    getItem: (key) => (items.has(key) ? read(items.get(key)) : null),
    setItem: (key, text) => void items.set(key, write(text, items.get(key))),
    removeItem: (key) => void items.delete(key),
  };
}

/** Copies the text out of the heap, into the bytes that the key had before if they are enough. */
function toBytes(text, before) {
  const bytes = before?.bytes.length >= 3 * text.length ? before.bytes : Buffer.alloc(4 * text.length);
  return { bytes, length: bytes.write(text) };
}

export const STORAGES = {
  /** Never looks at the text. */
  keeps: () => storageOf({ write: (text) => text, read: (text) => text }),
  /** Reads every character, and answers from memory, as a browser's localStorage does. */
  reads: () => storageOf({ write: (text, before) => ({ ...toBytes(text, before), text }), read: ({ text }) => text }),
  /** Also builds the text anew for each read, as a file or a database does. */
  copies: () => storageOf({ write: toBytes, read: ({ bytes, length }) => bytes.toString('utf8', 0, length) }),
};
