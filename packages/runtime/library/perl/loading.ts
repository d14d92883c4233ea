// Loading a module whose name is computed. The compiler resolves a literal name itself, and links only that module.
import type { Value } from "../../model/value.js";
import { loadModule } from "../../host/modules.js";
import { foreignModule } from "../../interop/foreign.js";
import { perlAnsiColor } from "./ansi-color.js";
import { perlMd5, perlSha } from "./digests.js";
import { perlFileFind } from "./file-find.js";
import { perlImagerColor } from "./imager/color.js";
import { perlImager } from "./imager/image.js";
import { perlJson } from "./json.js";
import { unsupportedModule } from "./module.js";
import { perlNtheory } from "./ntheory.js";
import { perlBasename, perlFileSpec } from "./file-names.js";
import { perlListUtil } from "./list-util.js";
import { perlPosix } from "./posix.js";
import { perlTimeHiRes } from "./time-hires.js";

/**
 * Loads a JavaScript module, or the stand-in for a Perl module.
 * @method String require frequire
 */
export function requireModule(name: string): Value {
  return /^(?:[A-Z]\w*|\w+(?:::\w+)+|ntheory)$/.test(name) ? standInFor(name) : foreignModule(loadModule(name));
}

/**
 * The stand-in for the Perl module that the text names.
 * @method Object to_caller to_fcaller
 */
export function standInFor(name: string): Value {
  const standIns = new Map([
    ["Imager", perlImager],
    ["Imager::Color", perlImagerColor],
    ["ntheory", perlNtheory],
    ["Math::Prime::Util", perlNtheory],
    ["JSON::PP", perlJson],
    ["Term::ANSIColor", perlAnsiColor],
    ["Digest::MD5", perlMd5],
    ["Digest::SHA", perlSha],
    ["File::Find", perlFileFind],
    ["List::Util", perlListUtil],
    ["POSIX", perlPosix],
    ["File::Basename", perlBasename],
    ["File::Spec", perlFileSpec],
    ["File::Spec::Functions", perlFileSpec],
    ["Time::HiRes", perlTimeHiRes],
  ]);
  return (standIns.get(name) ?? unsupportedModule(name))();
}
