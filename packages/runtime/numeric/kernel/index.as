// The WebAssembly kernel, in AssemblyScript. `scripts/kernel.mjs` compiles it.
export { readRegister, run, setModulus, writeRegister } from "./limbs";
export { factorDouble, factorWord, isPrimeDouble, isPrimeWord } from "./words";
export { findQueuedFactor, findSmallFactor, tabulatePrimes } from "./words";
