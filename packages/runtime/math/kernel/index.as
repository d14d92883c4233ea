// The WebAssembly kernel, in AssemblyScript. `scripts/kernel.mjs` compiles it.
export { readRegister, run3, run4, run5, run6, run7, run8, runLong, setModulus, writeRegister } from "./limbs";
export { factorDouble, factorWord, isPrimeDouble, isPrimeWord } from "./words";
export { findQueuedFactor, findSmallFactor, tabulatePrimes } from "./words";
