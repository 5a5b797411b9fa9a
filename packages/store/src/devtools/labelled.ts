/** The extension's monitor shows `data`, with the type as its label. */
export interface Labelled {
  __serializedType__: string;
  data: unknown[] | Record<string, unknown>;
  /** The type's tag, if the label is the name of a class or a codec. The monitor drops any other extra field. */
  __serializedRef__?: string;
}

/** The extension's JSON library, jsan, treats this text as a marker wherever it occurs. */
export const JSAN = '$jsan';

/** Whether a key survives, as an object's key, the round trip to the monitor. */
export const isSafeKey = (key: unknown): boolean =>
  typeof key === 'string' && key !== '__serializedType__' && key !== '__proto__' && !key.endsWith(JSAN);

export const isDigits = (key: string): boolean => /^\d+$/.test(key);
