// Compiles the AssemblyScript kernels to a module that holds their bytes. An unchanged source is not compiled again.
import { createHash } from "node:crypto";
import fs from "node:fs";

const SOURCE = "packages/runtime/math/kernel";
const OUTPUT = "packages/runtime/generated/kernel.ts";
const OPTIONS = ["--optimizeLevel", "3", "--noAssert", "--runtime", "stub", "--enable", "simd"];
/** Each kernel is a constant of its own, so that a bundle holds only those that it uses. */
const KERNELS = {
  KERNEL: ["words.ts", "--shrinkLevel", "0", "--initialMemory", "4"],
  MACHINE_KERNEL: ["machine.ts", "--shrinkLevel", "1", "--importMemory"],
  SIEVE_KERNEL: ["sieve.ts", "--shrinkLevel", "1", "--importMemory"],
  FOURIER_KERNEL: ["fourier.ts", "--shrinkLevel", "1", "--initialMemory", "1"],
  EUCLID_KERNEL: ["euclid.ts", "--shrinkLevel", "1", "--initialMemory", "1"],
};

async function compile(sources, settings) {
  const { default: asc } = await import("assemblyscript/asc");
  let binary;
  const { error, stderr } = await asc.main([...settings, "--outFile", "kernel.wasm", ...OPTIONS], {
    readFile: (file) => sources[file] ?? null,
    writeFile: (_file, contents) => (binary = contents),
    listFiles: () => [],
  });
  if (error) throw new Error(`the kernel does not compile:\n${stderr}`);
  return Buffer.from(binary).toString("base64");
}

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
    .update(JSON.stringify([sources, OPTIONS, KERNELS]))
    .digest("hex")}\n`;
  if (fs.existsSync(OUTPUT) && fs.readFileSync(OUTPUT, "utf8").startsWith(stamp)) return;

  let text = stamp;
  for (const [name, settings] of Object.entries(KERNELS))
    text += `export const ${name}: string = "${await compile(sources, settings)}";\n`;
  fs.mkdirSync("packages/runtime/generated", { recursive: true });
  fs.writeFileSync(OUTPUT, text);
}
