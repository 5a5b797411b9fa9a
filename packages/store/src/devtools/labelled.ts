/** The extension's monitor shows `data`, with the type as its label. */
export interface Labelled {
  __serializedType__: string;
  data: unknown[] | Record<string, unknown>;
  /** The name of a Record or a codec. The label is then that name too, and this is the tag. */
  tag?: string;
}

/** The extension's JSON library gives this text a meaning of its own wherever it finds it. */
export const JSAN = '$jsan';

/** Whether a key can be an object's on the way to the monitor and back. */
export const isSafeKey = (key: unknown): boolean =>
  typeof key === 'string' && key !== '__serializedType__' && key !== '__proto__' && !key.endsWith(JSAN);
