// Keeps what the user types in the browser's storage, so that neither a reload nor another program loses it.
import type { Job } from "./reports.js";

const PREFIX = "sidef-draft-";
const UNSAVED = "sidef-unlinked";
const MOST_DRAFTS = 12;

/** Storage may be forbidden or full. The address bar then still holds the program. */
function tolerantly<T>(use: () => T): T | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}

function jobFrom(json: string | null): (Job & { fragment?: unknown }) | undefined {
  const stored = JSON.parse(json ?? "null") as Partial<Job> | null;
  return typeof stored?.source === "string"
    ? { ...stored, source: stored.source, input: String(stored.input ?? "") }
    : undefined;
}

/** The newest first. Each has a key of its own, so that two tabs do not overwrite each other's. */
const keys = (): string[] =>
  Object.keys(localStorage)
    .filter((key) => key.startsWith(PREFIX))
    .sort()
    .reverse();

export function drafts(): Job[] {
  return tolerantly(() => keys().flatMap((key) => jobFrom(localStorage.getItem(key)) ?? [])) ?? [];
}

let ownKey: string | undefined;

/** What is typed from here on belongs to another program. */
export function beginDraft(): void {
  ownKey = undefined;
  tolerantly(() => sessionStorage.removeItem(UNSAVED));
}

export function saveDraft(job: Job): void {
  // The address follows only after a pause, since browsers limit how often it may change.
  tolerantly(() => sessionStorage.setItem(UNSAVED, JSON.stringify({ ...job, fragment: location.hash })));
  if (job.source.trim() === "") return;
  tolerantly(() => {
    localStorage.setItem((ownKey ??= `${PREFIX}${Date.now()}`), JSON.stringify(job));
    for (const key of keys().slice(MOST_DRAFTS)) if (key !== ownKey) localStorage.removeItem(key);
  });
}

/** After a reload, what was typed since the address last changed. */
export function unlinkedDraft(): Job | undefined {
  const stored = tolerantly(() => jobFrom(sessionStorage.getItem(UNSAVED)));
  return stored?.fragment === location.hash ? { source: stored.source, input: stored.input } : undefined;
}
