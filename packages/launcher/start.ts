// `sidef-js/start`: the first import of a program that was built with `--no-bundle` and requires other modules. It moves
// the program to the large stack before they run, or they would run twice.
//
// A module cannot tell who imported it, so this one looks in the file that Node was started on for the build's note.
import { enlargeStack, entryFile } from "../runtime/index.js";
import { planNotedIn } from "./plan-note.js";

const script = entryFile();
const plan = script === undefined ? undefined : planNotedIn(script);
if (script && plan) enlargeStack(process.getBuiltinModule("url").pathToFileURL(script).href, plan);
