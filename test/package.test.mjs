// Installs the package as a user would, outside the checkout. The dependencies come from the configured registry.
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import { FIB_OUTPUT, FIB_PROJECT } from "./support/bundle.mjs";
import { execute, folderWith, node, root } from "./support/sfc.mjs";

const SLOW = 900_000;
const tool = (name) => path.join(root, "node_modules/.bin", name);
const env = { NODE_EXTRA_CA_CERTS: process.env.NODE_EXTRA_CA_CERTS };

async function succeed(command, args, cwd) {
  const result = await execute(command, args, { cwd, env });
  expect(result.status, `${command} ${args.join(" ")}\n${result.stdout}${result.stderr}`).toBe(0);
  return result.stdout;
}

/** Copies what git would, and commits it. Packing in place would rebuild `dist/` under the other tests. */
async function copyOfCheckout() {
  const files = (await succeed("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], root))
    .split("\0")
    .filter((file) => file && fs.existsSync(path.join(root, file)));
  const copy = folderWith(Object.fromEntries(files.map((file) => [file, fs.readFileSync(path.join(root, file))])));
  for (const args of [
    ["init", "-q"],
    ["add", "-A"],
    ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "commit", "-qm", "Copy"],
  ])
    await succeed("git", args, copy);
  return copy;
}

describe.runIf(process.env.CI)("the package", () => {
  const sources = {};

  beforeAll(async () => {
    const copy = await copyOfCheckout();
    fs.symlinkSync(path.join(root, "node_modules"), path.join(copy, "node_modules"));
    await succeed("npm", ["pack"], copy);
    sources.tarball = path.join(
      copy,
      fs.readdirSync(copy).find((file) => file.endsWith(".tgz")),
    );
    sources.git = `git+${pathToFileURL(copy)}#${(await succeed("git", ["rev-parse", "HEAD"], copy)).trim()}`;
  }, SLOW);

  test("holds what its README links to", async () => {
    const packed = (await succeed("tar", ["tzf", sources.tarball], root)).split("\n");
    const links = fs.readFileSync(path.join(root, "README.md"), "utf8").match(/(?<=\]\()(?!\w+:)[^)#]+/g);
    expect(links.filter((link) => !packed.some((file) => file.startsWith(`package/${link}`)))).toEqual([]);
  });

  test("satisfies publint", async () =>
    expect(await succeed(tool("publint"), ["run", sources.tarball, "--strict"], root)).toContain("All good"));
  test("satisfies attw", async () =>
    expect(await succeed(tool("attw"), [sources.tarball, "--profile", "esm-only"], root)).toContain(
      "sidef-js/esbuild",
    ));

  test.for([
    ["npm", "tarball"],
    ["pnpm", "tarball"],
    ["npm", "git"],
    ["pnpm", "git"],
  ])("works when %s installs it from a %s", { timeout: SLOW }, async ([manager, source]) => {
    const cwd = folderWith({
      ...FIB_PROJECT,
      "package.json": JSON.stringify({ private: true }),
      // pnpm runs the build of a git dependency only if that very commit is allowed to.
      "pnpm-workspace.yaml": `onlyBuiltDependencies: ["sidef-js@${sources.git}"]`,
      "hello.sf": 'say "abc".md5.first(6)',
      "build.mjs":
        'import { build } from "esbuild"; import sidef from "sidef-js/esbuild"; await build({ entryPoints: ["main.mjs"], outfile: "out.mjs", bundle: true, format: "esm", plugins: [sidef()] });',
    });
    await succeed(
      manager === "npm" ? "npm" : tool("pnpm"),
      ["add", "--prefer-offline", sources[source], "esbuild@0.28"],
      cwd,
    );
    expect(await succeed("npx", ["--no", "sfc", "run", "hello.sf"], cwd)).toBe("900150\n");
    const built = path.join(folderWith(), "hello.mjs");
    await succeed("npx", ["--no", "--", "sfc", "build", "hello.sf", "-o", built], cwd);
    expect((await node([built])).stdout).toBe("900150\n");
    await succeed(process.execPath, ["build.mjs"], cwd);
    expect(await node(["out.mjs"], { cwd })).toMatchObject(FIB_OUTPUT);
  });
});
