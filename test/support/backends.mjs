// Runs a test with each source of long arithmetic in turn.
import { afterAll, beforeAll, describe, expect } from "vitest";
import { systemLibraries } from "../../packages/runtime/host/system-libraries.ts";
import { enableKernel } from "../../packages/runtime/math/kernel/loading.ts";
import { accelerate } from "../../packages/runtime/math/long/acceleration.ts";
import { offerLibraries } from "../../packages/runtime/math/long/system.ts";

export const libraries = systemLibraries();
/** CI installs GMP and MPFR, so there it is a failure not to find them. */
export const lacksLibraries = !process.env.CI && !libraries.floats();

export function useBackend(name) {
  accelerate();
  enableKernel(name !== "bigint");
  offerLibraries(name === "system" ? libraries : undefined, true);
  if (name === "system") expect(libraries.floats()).toBeDefined();
}

export function withEachBackend(defineTests) {
  for (const name of ["bigint", "kernels", "system"]) {
    describe.skipIf(name === "system" && lacksLibraries)(name, () => {
      beforeAll(() => useBackend(name));
      afterAll(() => useBackend("kernels"));
      defineTests();
    });
  }
}
