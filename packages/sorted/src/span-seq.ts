import { Seq } from 'immutable';
import {
  inheritFrom,
  IS_ORDERED,
  iterate,
  iterator,
  NOT_SET,
  type Positions,
  resolveSlice,
  type Span,
  type Visitor,
} from './immutable-protocol';

export type SpanSeqClass = new (positions: Positions, origin: number, size: number, step: number) => Span;

/** A lazy Seq over a span of positions. Its size is known, and `slice`, `take` and `skip` read nothing. */
function spanSeqClass(parent: object): SpanSeqClass {
  const isIndexed = parent === Seq.Indexed;
  return class SpanSeq extends inheritFrom(parent) implements Span {
    declare readonly positions: Positions;
    declare readonly origin: number;
    declare readonly size: number;
    declare readonly step: number;

    constructor(positions: Positions, origin: number, size: number, step: number) {
      super();
      this.positions = positions;
      this.origin = origin;
      this.size = size;
      this.step = step;
    }

    get [IS_ORDERED](): boolean {
      return true;
    }

    override get(key: unknown, notSet?: unknown): unknown {
      const { positions, origin, size, step } = this;
      let index: number;
      if (isIndexed && Number.isInteger(key)) index = (key as number) < 0 ? size + (key as number) : (key as number);
      else if (positions.positionOf) index = (positions.positionOf(key) - origin) * step;
      else return super.get(key, notSet);
      return index >= 0 && index < size ? positions.valueAt(origin + index * step) : notSet;
    }

    has(key: unknown): boolean {
      return this.get(key, NOT_SET) !== NOT_SET;
    }

    slice(begin?: number, end?: number): Span {
      const [start, size] = resolveSlice(this.size, begin, end);
      return new SpanSeq(this.positions, this.origin + start * this.step, size, this.step);
    }

    __iterate(visit: Visitor, reverse?: boolean): number {
      return iterate(this, isIndexed, this, visit, reverse);
    }

    __iterator(type: number, reverse?: boolean): IterableIterator<unknown> {
      return iterator(this, isIndexed, type, reverse);
    }
  };
}

export const KeyedSpanSeq = /* @__PURE__ */ spanSeqClass(Seq.Keyed);
export const IndexedSpanSeq = /* @__PURE__ */ spanSeqClass(Seq.Indexed);
export const SetSpanSeq = /* @__PURE__ */ spanSeqClass(Seq.Set);
