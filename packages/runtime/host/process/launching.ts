// Starting a program through the C library, which unlike Node passes on ignored signals and arguments of any bytes.
import { controlDescriptor, native, setInherited, systemCall } from "../native.js";
import { nodeModule, requireProcess } from "../node.js";
import { systemError } from "../status.js";
import { handOverStreams } from "../streams/stream.js";
import { asGiven, cString, cStrings } from "../system/raw-names.js";
import { DEFAULT, SIGNAL_SET_SIZE, withSignalsSet } from "./dispositions.js";
import { signalsToReset } from "./signals.js";

/** Room for a `posix_spawn_file_actions_t` or a `posix_spawnattr_t` on any system. */
const OPTIONS_SIZE = 512;
const [POSIX_SPAWN_SETSIGDEF, POSIX_SPAWN_SETSIGMASK] = [4, 8];
const [F_GETFL, F_SETFL] = [3, 4];

/** Node marks the standard descriptors to be closed on exec, and makes them non-blocking if JavaScript uses them. */
function handOverDescriptors(): void {
  const { O_NONBLOCK } = nodeModule("fs").constants;
  handOverStreams();
  for (const descriptor of [0, 1, 2]) {
    setInherited(descriptor, true);
    const flags = controlDescriptor(descriptor, F_GETFL, 0);
    if (flags & O_NONBLOCK) controlDescriptor(descriptor, F_SETFL, flags & ~O_NONBLOCK);
  }
}

function signalSet(signals: readonly number[]): Buffer {
  const set = Buffer.alloc(SIGNAL_SET_SIZE);
  for (const signal of signals) native("int sigaddset(void *, int)")(set, signal);
  return set;
}

/** Gives the process's number. `redirection` is a descriptor, and the one of the command's that it becomes. */
export function launch(words: readonly string[], redirection?: readonly [from: number, to: number]): number {
  handOverDescriptors();
  const settings = Object.entries(requireProcess().env).map(([name, value]) => `${name}=${value}`);
  const [pid, actions, attributes] = [new Int32Array(1), Buffer.alloc(OPTIONS_SIZE), Buffer.alloc(OPTIONS_SIZE)];
  native("int posix_spawn_file_actions_init(void *)")(actions);
  if (redirection) native("int posix_spawn_file_actions_adddup2(void *, int, int)")(actions, ...redirection);
  native("int posix_spawnattr_init(void *)")(attributes);
  native("int posix_spawnattr_setsigdefault(void *, void *)")(attributes, signalSet(signalsToReset()));
  native("int posix_spawnattr_setsigmask(void *, void *)")(attributes, signalSet([]));
  native("int posix_spawnattr_setflags(void *, short)")(attributes, POSIX_SPAWN_SETSIGDEF | POSIX_SPAWN_SETSIGMASK);
  const environment = cStrings(asGiven(settings, "environ"));
  const spawn = (...command: string[]): number =>
    native("int posix_spawnp(void *, void *, void *, void *, void **, void **)")(
      pid,
      cString(command[0]),
      actions,
      attributes,
      cStrings(command),
      environment,
    );
  let failure = spawn(...words);
  // A script without a `#!` line is for the shell, as `execvp` would have it.
  if (failure === nodeModule("os").constants.errno.ENOEXEC)
    failure = spawn("/bin/sh", "-c", 'exec "$0" "$@"', ...words);
  native("int posix_spawnattr_destroy(void *)")(attributes);
  native("int posix_spawn_file_actions_destroy(void *)")(actions);
  if (failure) throw systemError(failure);
  return pid[0];
}

/** `end` is the command's descriptor that becomes a pipe: 0 or 1. Gives the pipe's other end too. */
export function launchWithPipe(words: readonly string[], end: number): [descriptor: number, pid: number] {
  const ends = new Int32Array(2);
  systemCall("int pipe(void *)", ends);
  for (const descriptor of ends) setInherited(descriptor, false);
  try {
    return [ends[1 - end], launch(words, [ends[end], end])];
  } catch (error) {
    nodeModule("fs").closeSync(ends[1 - end]);
    throw error;
  } finally {
    nodeModule("fs").closeSync(ends[end]);
  }
}

/** Replaces this process. It comes back only by throwing. */
export function become(words: readonly string[]): void {
  handOverDescriptors();
  withSignalsSet(signalsToReset(), DEFAULT, () =>
    systemCall("int execvp(void *, void **)", cString(words[0]), cStrings(words)),
  );
}
