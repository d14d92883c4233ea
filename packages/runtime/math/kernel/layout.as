// Where things lie in the memory of the kernel for words. `kernel.ts` has views of the first two.

/** 1,024 words that carry an integer or a list of factors in or out. */
export const EXCHANGE: usize = 1024;
/** 4,096 primes to try as divisors. */
export const QUEUE: usize = 16384;
/** 64 points of an elliptic curve, in two words each. */
export const POINTS: usize = 35840;
/** The primes below 2^16, in 32 bits each. */
export const PRIMES: usize = 36864;
/** For each odd prime, its inverse modulo 2^64 and the greatest quotient by it. */
export const RECIPROCALS: usize = 65536;
/** A byte for each number below 2^16, to find the primes. */
export const SIEVE: usize = 196608;
