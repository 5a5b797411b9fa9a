import { describeValue, expected } from '@pathrx/select/extend';
import { type Accumulator, type Aggregate, defineAggregate } from './aggregate';

/** How many binary digits the total is shifted by at a time. */
const STEP = 32;

let isNumberReliable: boolean | undefined;

/** Some versions of Hermes get `Number` wrong for a bigint of 64 bits or more. They do read its digits correctly. */
function toNumber(value: bigint): number {
  isNumberReliable ??= Number(1n << 64n) === 2 ** 64;
  return Number(isNumberReliable ? value : String(value));
}

/**
 * A sum that is kept exactly, as a bigint with `scale` binary digits after the point, and rounded only when it is read.
 * Adding and subtracting floats would accumulate rounding errors, even from values that were removed.
 */
class Sum implements Accumulator {
  protected count = 0;
  /** How many of the values are bigints: all of them, or none. */
  private bigints = 0;
  private total = 0n;
  private scale = 0;
  /** How many times each of `Infinity`, `-Infinity` and `NaN` occurs. */
  private nonFinite: Map<number, number> | undefined;

  add(value: unknown): number | bigint {
    if (typeof value !== 'number' && typeof value !== 'bigint')
      throw expected('the value to add up to be a number, a bigint, null or undefined', value);
    if (this.bigints !== (typeof value === 'bigint' ? this.count : 0)) {
      throw new TypeError(
        `cannot add the ${typeof value} ${describeValue(value)} to values of the other type. Return only numbers, or only bigints.`,
      );
    }
    this.include(value, 1);
    return value;
  }

  remove(value: number | bigint): void {
    this.include(value, -1);
  }

  result(): number | bigint | null {
    if (this.bigints) return this.total >> BigInt(this.scale);
    if (this.nonFinite?.size) return [...this.nonFinite.keys()].reduce((sum, value) => sum + value);
    let { total, scale } = this;
    // `Number` rounds correctly, but overflows on too many digits.
    // The lowest bit records whether any dropped bit was set.
    for (; scale && !Number.isFinite(toNumber(total)); scale -= STEP) {
      total = (total >> BigInt(STEP)) | BigInt(BigInt.asUintN(STEP, total) !== 0n);
    }
    // In two halves, as `2 ** scale` itself may be too large.
    const half = 2 ** (scale / 2);
    return toNumber(total) / half / half;
  }

  private include(value: number | bigint, times: 1 | -1): void {
    this.count += times;
    if (typeof value === 'bigint') {
      this.bigints += times;
      this.total += (BigInt(times) * value) << BigInt(this.scale);
      return;
    }
    if (!Number.isFinite(value)) return this.includeNonFinite(value, times);
    let digits = value * times;
    let scale = 0;
    for (; !Number.isInteger(digits); scale += STEP) digits *= 2 ** STEP;
    if (scale > this.scale) {
      this.total <<= BigInt(scale - this.scale);
      this.scale = scale;
    }
    this.total += scale === this.scale ? BigInt(digits) : BigInt(digits) << BigInt(this.scale - scale);
  }

  private includeNonFinite(value: number, times: number): void {
    this.nonFinite ??= new Map();
    const count = (this.nonFinite.get(value) ?? 0) + times;
    if (count) this.nonFinite.set(value, count);
    else this.nonFinite.delete(value);
  }
}

class Average extends Sum {
  override result(): number | null {
    if (!this.count) return null;
    const total = super.result()!;
    return (typeof total === 'bigint' ? toNumber(total) : total) / this.count;
  }
}

/**
 * The sum of the values that `pick` returns, skipping `null` and `undefined`. Rounding errors do not accumulate.
 * The sum of bigints is a bigint. With no values, the result is 0.
 * @example flights.aggregate({ miles: sum((flight) => flight.miles) })
 */
export function sum<V, K = unknown>(pick: (row: V, key: K) => number | null | undefined): Aggregate<V, number, K>;
export function sum<V, K = unknown>(pick: (row: V, key: K) => bigint | null | undefined): Aggregate<V, bigint | 0, K>;
export function sum(pick: unknown): unknown {
  return defineAggregate('sum', pick, () => new Sum());
}

/**
 * The mean of the values that `pick` returns, skipping `null` and `undefined`. With no values, the result is `null`.
 * @example flights.aggregate({ delay: avg((flight) => flight.delay) })
 */
export function avg<V, K = unknown>(
  pick: (row: V, key: K) => number | bigint | null | undefined,
): Aggregate<V, number | null, K> {
  return defineAggregate('avg', pick, () => new Average());
}
