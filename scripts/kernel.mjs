// Compiles the AssemblyScript kernel to a module that holds its bytes. An unchanged source is not compiled again.
import { createHash } from "node:crypto";
import fs from "node:fs";

const SOURCE = "packages/runtime/math/kernel";
const OUTPUT = "packages/runtime/generated/kernel.ts";
const OPTIONS = { optimizeLevel: 3, shrinkLevel: 0, noAssert: true, runtime: "stub", initialMemory: 12 };

export async function buildKernel() {
  // The files end in `.as` so that TypeScript's tools leave them alone; the compiler wants `.ts`.
  const sources = Object.fromEntries(
    fs
      .readdirSync(SOURCE)
      .filter((file) => file.endsWith(".as"))
      .sort()
      .map((file) => [file.replace(/\.as$/, ".ts"), fs.readFileSync(`${SOURCE}/${file}`, "utf8")]),
  );
  const stamp = `// Generated from ${SOURCE}: ${createHash("sha1")
    .update(JSON.stringify([sources, OPTIONS]))
    .digest("hex")}\n`;
  if (fs.existsSync(OUTPUT) && fs.readFileSync(OUTPUT, "utf8").startsWith(stamp)) return;

  const { default: asc } = await import("assemblyscript/asc");
  let binary;
  const flags = Object.entries(OPTIONS).flatMap(([name, value]) => [
    `--${name}`,
    ...(value === true ? [] : [`${value}`]),
  ]);
  const { error, stderr } = await asc.main(["index.ts", "--outFile", "kernel.wasm", ...flags], {
    readFile: (file) => sources[file] ?? null,
    writeFile: (_file, contents) => (binary = contents),
    listFiles: () => [],
  });
  if (error) throw new Error(`the kernel does not compile:\n${stderr}`);
  fs.mkdirSync("packages/runtime/generated", { recursive: true });
  fs.writeFileSync(OUTPUT, `${stamp}export const KERNEL: string = "${Buffer.from(binary).toString("base64")}";\n`);
}
