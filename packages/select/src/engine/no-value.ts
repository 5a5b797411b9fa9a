/**
 * What a cell holds in place of a value: an error, the end of the source, or that no state has come yet. It passes
 * unchanged to everything that depends on the cell, so an error reaches exactly the subscribers it concerns.
 */
export class NoValue {
  constructor(readonly error?: unknown) {}
}

export const NO_STATE_YET = /* @__PURE__ */ new NoValue();
export const COMPLETE = /* @__PURE__ */ new NoValue();
