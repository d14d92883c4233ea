import { fail } from "../../model/errors.js";
import type { Block, Value } from "../../model/value.js";
import { ask } from "../../values/dispatch.js";
import { toStr } from "../../values/text.js";
import { type Algorithm, digestOf } from "../../deferred/digests.js";
import { hexDigitsOf } from "../string/binary-text.js";
import { fromCodes, toBytes } from "../string/bytes.js";
import { PerlObject } from "./module.js";

const SHA: readonly Algorithm[] = ["sha1", "sha224", "sha256", "sha384", "sha512"];

const raw = (algorithm: Algorithm, parts: readonly Value[]): string =>
  fromCodes(
    digestOf(
      algorithm,
      parts.map((part) => toBytes(toStr(part))),
    ),
  );
const base64 = (bytes: string): string => btoa(bytes).replace(/=+$/, "");

function functionsFor(algorithm: Algorithm): Record<string, Block> {
  return {
    [algorithm]: (...parts) => raw(algorithm, parts),
    [`${algorithm}_hex`]: (...parts) => hexDigitsOf(raw(algorithm, parts)),
    [`${algorithm}_base64`]: (...parts) => base64(raw(algorithm, parts)),
  };
}

/** Reading the digest starts the object afresh. */
function accumulator(moduleName: string, algorithm: Algorithm, parts: Value[] = []): PerlObject {
  const finish = (): string => raw(algorithm, parts.splice(0));
  const add = (...more: Value[]): Value => (parts.push(...more), object);
  const object: PerlObject = new PerlObject(moduleName, {
    add,
    addfile: (handle) => add(ask(handle, "slurp")),
    reset: () => (finish(), object),
    clone: () => accumulator(moduleName, algorithm, [...parts]),
    digest: finish,
    hexdigest: () => hexDigitsOf(finish()),
    b64digest: () => base64(finish()),
  });
  return object;
}

export function perlMd5(): PerlObject {
  return new PerlObject("Digest::MD5", { ...functionsFor("md5"), new: () => accumulator("Digest::MD5", "md5") });
}

export function perlSha(): PerlObject {
  const named = (name: Value = 1): Algorithm =>
    SHA.find((known) => known === `sha${toStr(name).replace(/\D/g, "")}`) ??
    fail(`Digest::SHA has no algorithm ${toStr(name)}`);
  return new PerlObject(
    "Digest::SHA",
    Object.assign(
      { new: (name: Value) => accumulator("Digest::SHA", named(name)) },
      ...SHA.map(functionsFor),
    ) as Record<string, Block>,
  );
}
