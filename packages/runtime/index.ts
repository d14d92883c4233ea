export * from "./generated/methods.js";
export * from "./support/index.js";
