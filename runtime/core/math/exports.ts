export { absolute32 as abs, absolute32 as labs, divide32 as div, divide32 as ldiv } from './integers';
export { absolute64 as llabs, absolute64 as _abs64, absolute64 as imaxabs } from './integers';
export { divide64 as lldiv, divide64 as imaxdiv } from './integers';
export { rand, srand, rand_r, random, srandom, __random_below } from './random';
export { drand48, lrand48, mrand48, srand48 } from './random';
