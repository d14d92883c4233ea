import { InvalidArgumentError } from "commander";

/** Reads the value of an option such as `--runs`. */
export function count(text) {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("Give a whole number above zero.");
  return Number(text);
}
