// Long computations: on several cores, with reports, and interrupted.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, test } from "vitest";
import { shared } from "../../packages/runtime/math/parallel.ts";
import { folderWith, runSidef, sfcPath } from "../support/sfc.mjs";

const pause = (milliseconds) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);

function* counting() {
  for (let task = 0; ; task++) yield task;
}

/** Squares numbers until `isEnough` says so of the results, each of which tells where it was made. */
function squares(source, isEnough) {
  process.env.SIDEF_THREADS = "3";
  const results = [];
  const perform = (task) => (pause(5), { square: task * task, isOwn: true });
  for (const [, result] of shared(counting(), { perform, job: () => ({ source }) })) {
    if (isEnough(results)) break;
    results.push(result);
  }
  delete process.env.SIDEF_THREADS;
  expect(results.map(({ square }) => square)).toEqual(results.map((_, i) => i * i));
  return results;
}

test("other threads take tasks, the results keep their order, and the threads end with the work", async () => {
  const workers = [];
  process.on("worker", (worker) => workers.push(once(worker, "exit")));
  squares("() => (task) => ({ square: task * task })", (results) => results.filter(({ isOwn }) => !isOwn).length > 20);
  await expect.poll(() => workers.length).toBe(2);
  await Promise.all(workers);
  process.removeAllListeners("worker");
});

test("the tasks of a thread that fails are done all the same", () => {
  const results = squares("() => () => { throw new Error('broken'); }", ({ length }) => length === 80);
  expect(results.every(({ isOwn }) => isOwn)).toBe(true);
});

test.each(["1", "4"])("factors and primes are those of PARI/GP on %s threads", async (SIDEF_THREADS) => {
  const program = `
    say factor(next_prime(7**30) * next_prime(13**24)).first
    say factor(next_prime(10**19) * next_prime(10**70)).first
    say [next_prime(10**700) - 10**700, 10**700 - prev_prime(10**700), next_prime(2**2500 - 2) - 2**2500]`;
  const { stdout } = await runSidef(program, { env: { SIDEF_THREADS } });
  expect(stdout).toBe("22539340290692258087863363\n10000000000000000051\n[7, 2313, 301]\n");
});

test("Num!VERBOSE reports on standard error while it is true", async () => {
  const { stdout, stderr } = await runSidef(`
    do { local Num!VERBOSE = true; factor(next_prime(7**23) * next_prime(13**17)) }
    STDERR.say("quiet")
    factor(next_prime(7**22) * next_prime(13**18))
    say Num!VERBOSE`);
  expect(stderr).toMatch(/^:: factoring 39 digits: quadratic sieve.*\n(?::: .*\n)+quiet\n$/m);
  expect(stdout).toBe("false\n");
});

// None of these would end within minutes.
test.each([
  ["factoring", "factor(next_prime(10**80) * next_prime(7**100))"],
  ["counting primes", "loop { prime_count(irand(1e16, 1e17)) }"],
  ["counting almost primes", "say 5.almost_prime_count(3e15)"],
  ["proving by elliptic curves", "is_ecpp_prime(10**1999 + 7321)"],
  ["searching for a prime", "for k in (1..Inf) { next_prime(k * 10**3000) }"],
])("%s shows itself, and Ctrl-C stops it", async (stage, work) => {
  const child = spawn(process.execPath, [sfcPath, "-e", `Num!VERBOSE = true; ${work}`], { cwd: folderWith() });
  const [report] = await once(child.stderr, "data");
  child.kill("SIGINT");
  expect([`${report}`.slice(0, stage.length + 3), await once(child, "exit")]).toEqual([
    `:: ${stage}`,
    [null, "SIGINT"],
  ]);
});
