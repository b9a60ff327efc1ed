// Unsigned big integers in fixed buffers: the exact paths of number printing and parsing.
import { Ptr } from '../types';

/** Enough for the 11,600 digits that can decide how a binary128 rounds, scaled to its least exponent. */
const MOST_LIMBS: i32 = 1400;
const BIG_SIZE: i32 = 4 + MOST_LIMBS * 4;
const SCRATCH: Ptr = memory.data(2 * BIG_SIZE, 4);

/** One of two numbers, 0 or 1, that belong to whoever is converting a number just now. */
/** @inline */
export function scratchBig(index: i32): Big {
  return changetype<Big>(SCRATCH + usize(index * BIG_SIZE));
}

/** The limbs follow the count: 32 bits each, the lowest first, the highest never 0. */
@unmanaged
export class Big {
  count!: i32;

  /** @inline */
  limb(index: i32): u32 {
    return load<u32>(changetype<Ptr>(this) + usize(index << 2), 4);
  }

  /** @inline */
  setLimb(index: i32, value: u32): void {
    store<u32>(changetype<Ptr>(this) + usize(index << 2), value, 4);
  }

  set(low: u64, high: u64): void {
    store<u64>(changetype<Ptr>(this), low, 4);
    store<u64>(changetype<Ptr>(this), high, 12);
    this.trim(4);
  }

  /** Sets the count to that of the first `count` limbs, less their leading zeros. */
  trim(count: i32): void {
    while (count > 0 && this.limb(count - 1) == 0) count--;
    this.count = count;
  }

  bitLength(): i32 {
    return this.count == 0 ? 0 : this.count * 32 - clz(this.limb(this.count - 1));
  }

  multiplyAdd(factor: u32, addend: u32): void {
    const count = this.count;
    let carry = u64(addend);
    for (let index = 0; index < count; index++) {
      carry += u64(this.limb(index)) * factor;
      this.setLimb(index, u32(carry));
      carry >>= 32;
    }
    this.setLimb(count, u32(carry));
    this.trim(count + 1);
  }

  multiplyByPowerOfFive(exponent: i32): void {
    while (exponent > 0) {
      let factor: u32 = 1;
      for (; exponent > 0 && factor <= u32.MAX_VALUE / 5; exponent--) factor *= 5;
      this.multiplyAdd(factor, 0);
    }
  }

  shiftLeft(bits: i32): void {
    const bytes = usize(bits >> 5) << 2;
    const limbs = changetype<Ptr>(this) + 4;
    memory.copy(limbs + bytes, limbs, usize(this.count) << 2);
    memory.fill(limbs, 0, bytes);
    this.count += bits >> 5;
    this.multiplyAdd(1 << (bits & 31), 0);
  }

  /** Gives the remainder. */
  divide(divisor: u32): u32 {
    let rest: u64 = 0;
    for (let index = this.count - 1; index >= 0; index--) {
      rest = (rest << 32) | this.limb(index);
      this.setLimb(index, u32(rest / divisor));
      rest %= divisor;
    }
    this.trim(this.count);
    return u32(rest);
  }

  /** Negative, zero or positive. */
  compare(other: Big): i32 {
    if (this.count != other.count) return this.count - other.count;
    for (let index = this.count - 1; index >= 0; index--) {
      if (this.limb(index) != other.limb(index)) return this.limb(index) < other.limb(index) ? -1 : 1;
    }
    return 0;
  }

  /** The other must not be greater. */
  subtract(other: Big): void {
    let carry: i64 = 0;
    for (let index = 0; index < this.count; index++) {
      carry += i64(this.limb(index)) - i64(index < other.count ? other.limb(index) : 0);
      this.setLimb(index, u32(carry));
      carry >>= 32;
    }
    this.trim(this.count);
  }
}
