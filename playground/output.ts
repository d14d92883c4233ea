// The Output pane and the status line.
import { element, make } from "./elements.js";
import type { Stream } from "./reports.js";

/** Laying out a long output is slow, so it is done only so often, in milliseconds. */
const PAUSE = 100;

const [output, errors, scroller, status] = ["output", "errors", "scroller", "status"].map(element);
let waiting: { stream: Stream; text: string }[] = [];
let timer: ReturnType<typeof setTimeout> | undefined;

function showWaiting(): void {
  clearTimeout(timer);
  timer = undefined;
  // A reader who has scrolled back is left there.
  const isAtEnd = scroller.scrollHeight - scroller.scrollTop - scroller.clientHeight < 30;
  for (const { stream, text } of waiting) output.append(stream === "output" ? text : make("span", stream, text));
  waiting = [];
  if (isAtEnd) scroller.scrollTop = scroller.scrollHeight;
}

export function print(stream: Stream, text: string): void {
  const last = waiting.at(-1);
  if (last?.stream === stream) last.text += text;
  else waiting.push({ stream, text });
  timer ??= setTimeout(showWaiting, PAUSE);
}

export function showStatus(text: string): void {
  showWaiting();
  status.textContent = text;
  status.classList.toggle("failed", text === "Failed");
}

export function showFailure(text: string): void {
  showStatus("Failed");
  errors.textContent = text;
  errors.scrollIntoView({ block: "nearest" });
}

export function clearOutput(): void {
  waiting = [];
  output.textContent = errors.textContent = "";
  showStatus("");
}
