export * from "./generated/methods.js";
export * from "./support.js";
