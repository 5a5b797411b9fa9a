/** The extension's monitor shows `data`, with the type as its label. */
export interface Labelled {
  __serializedType__: string;
  data: unknown[] | Record<string, unknown>;
  /** The tag, where the label is the name of a class or a codec. The monitor keeps this field, and no other. */
  __serializedRef__?: string;
}

/** The extension's JSON library gives this text a meaning of its own wherever it finds it. */
export const JSAN = '$jsan';

/** Whether a key can be an object's on the way to the monitor and back. */
export const isSafeKey = (key: unknown): boolean =>
  typeof key === 'string' && key !== '__serializedType__' && key !== '__proto__' && !key.endsWith(JSAN);

export const isDigits = (key: string): boolean => /^\d+$/.test(key);
