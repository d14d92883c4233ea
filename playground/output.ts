// The Output pane and the status line.
import { element, make } from "./elements.js";
import type { Stream } from "./reports.js";

/** Laying out a long output is slow, so it is done only so often, in milliseconds. */
const PAUSE = 100;
const PLAIN_LINES = 2000;
const BLOCK_LINES = 100;

const [output, errors, scroller, status] = ["output", "errors", "scroller", "status"].map(element);
let waiting: { stream: Stream; text: string }[] = [];
let timer: ReturnType<typeof setTimeout> | undefined;

/** Where the next text goes: the pane itself, or its last block. */
let holder = output;
/** How many more lines it takes. */
let room = PLAIN_LINES;

/** Beyond the first lines, output goes into blocks, which the browser lays out only when they come into view. */
function add(stream: Stream, text: string): void {
  const lines = text.split(/(?<=\n)/);
  for (let i = 0; i < lines.length;) {
    if (room === 0) {
      output.append((holder = make("div", "block")));
      room = BLOCK_LINES;
    }
    const taken = lines.slice(i, i + room);
    const part = taken.join("");
    holder.append(stream === "output" ? part : make("span", stream, part));
    i += taken.length;
    room -= taken.length - Number(!part.endsWith("\n"));
  }
}

function showWaiting(): void {
  clearTimeout(timer);
  timer = undefined;
  // A reader who has scrolled back is left there.
  const isAtEnd = scroller.scrollHeight - scroller.scrollTop - scroller.clientHeight < 30;
  for (const { stream, text } of waiting) add(stream, text);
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
  [waiting, holder, room] = [[], output, PLAIN_LINES];
  output.textContent = errors.textContent = "";
  showStatus("");
}
