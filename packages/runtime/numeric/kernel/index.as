// The WebAssembly kernel, in AssemblyScript. `scripts/kernel.mjs` compiles it.
export { readRegister, run, setModulus, writeRegister } from "./limbs";
export { factorDouble, factorWord, findSmallFactor, isPrimeDouble, isPrimeWord, tabulatePrimes } from "./words";
