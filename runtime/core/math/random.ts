// Recorded outputs depend on these sequences, so each is its platform's own, number for number.
import { IS_UCRT } from '../profile';
import { Ptr } from '../types';

let microsoftState: u32 = 1;

export function rand(): i32 {
  if (!IS_UCRT) return random();
  microsoftState = microsoftState * 214013 + 2531011;
  return (microsoftState >> 16) & 0x7fff;
}

export function srand(seed: u32): void {
  if (IS_UCRT) microsoftState = seed;
  else srandom(seed);
}

/** Turbo C's `random(n)`. */
export function __random_below(limit: i32): i32 {
  return i32((i64(rand()) * limit) >> (IS_UCRT ? 15 : 31));
}

// glibc's generator: each term is the sum of those 3 and 31 places before it.
const SHORT_LAG = 3;
const LONG_LAG = 31;
const RING_MASK = 31;
const TERMS: Ptr = memory.data(4 * 32, 4);
/** The place of the next term in the ring, or -1 before seeding. */
let next = -1;

/** @inline */
function termAt(index: i32): Ptr {
  return TERMS + ((index & RING_MASK) << 2);
}

export function random(): i32 {
  if (next < 0) srandom(1);
  const index = next;
  const term = load<u32>(termAt(index - SHORT_LAG)) + load<u32>(termAt(index - LONG_LAG));
  store<u32>(termAt(index), term);
  next = (index + 1) & RING_MASK;
  return term >> 1;
}

export function srandom(seed: u32): void {
  // A Lehmer generator gives 31 terms, the first three are repeated, and ten rounds are thrown away.
  let term = i64(i32(seed == 0 ? 1 : seed));
  for (let index = 0; index < LONG_LAG; index++) {
    store<u32>(termAt(index), u32(term));
    term = (term * 16807) % i32.MAX_VALUE;
    if (term < 0) term += i32.MAX_VALUE;
  }
  for (let index = 0; index < SHORT_LAG; index++) store<u32>(termAt(LONG_LAG + index), load<u32>(termAt(index)));
  next = (LONG_LAG + SHORT_LAG) & RING_MASK;
  for (let count = 0; count < 10 * LONG_LAG; count++) random();
}

/** glibc joins 11, 10 and 10 bits from three steps of the C standard's sample generator. */
export function rand_r(state: Ptr): i32 {
  let result = 0;
  for (let step = 0; step < 3; step++) {
    store<u32>(state, load<u32>(state) * 1103515245 + 12345);
    result = (result << 10) | ((load<u32>(state) >> 16) & (step == 0 ? 0x7ff : 0x3ff));
  }
  return IS_UCRT ? result & 0x7fff : result;
}

/** POSIX's 48-bit generator, kept in the upper bits so that it wraps by itself. */
let state48: u64 = 0;

function step48(): u64 {
  return (state48 = state48 * 0x5deece66d + (0xb << 16));
}

export function srand48(seed: u32): void {
  state48 = (u64(seed) << 32) | (0x330e << 16);
}

export function drand48(): f64 {
  return f64(i64(step48() >> 16)) / 0x1000000000000;
}

export function lrand48(): i32 {
  return i32(step48() >> 33);
}

export function mrand48(): i32 {
  return i32(step48() >> 32);
}
