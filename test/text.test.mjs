// The short cuts for strings and streams, each against the plain way.
import fc from "fast-check";
import { expect, test } from "vitest";
import { appendText, BATCHED_TEXT } from "../packages/runtime/values/appending.ts";
import { characterAt, lengthOf, offsetOf, positionOf, sliceOf } from "../packages/runtime/values/code-points.ts";
import { grown, LONG_TEXT } from "../packages/runtime/values/growing-text.ts";
import { lookUpOffsets } from "../packages/runtime/values/text-offsets.ts";
import { quote } from "../packages/runtime/values/text.ts";
import { MemoryDevice } from "../packages/runtime/host/streams/devices.ts";
import { encoderOf, parseLayers } from "../packages/runtime/host/streams/layers.ts";
import { Stream } from "../packages/runtime/host/streams/stream.ts";
import { newRegex } from "../packages/runtime/library/regex/construction.ts";
import { bwtDecode, bwtEncode } from "../packages/runtime/library/string/burrows-wheeler.ts";
import { byteAt, byteCount, bytes } from "../packages/runtime/library/string/bytes.ts";
import { quoteMetacharacters } from "../packages/runtime/library/string/escapes.ts";
import { fixedNotation } from "../packages/runtime/library/string/float-format.ts";
import { pack } from "../packages/runtime/library/string/pack.ts";
import { endsWith, startsWith } from "../packages/runtime/library/string/searching.ts";
import { graphemes, split } from "../packages/runtime/library/string/splitting.ts";

const holds = (...args) => fc.assert(fc.property(...args), { seed: 1, numRuns: 100 });
const textOf = (units, maxLength) => fc.string({ unit: fc.constantFrom(...units), maxLength, size: "max" });

test("positions count code points, in text of any length and on each use of it", () => {
  const text = fc.oneof(...[16, 1500].flatMap((length) => [textOf("abé\ue000", length), textOf("ab😀", length)]));
  holds(text, fc.array(fc.nat()), (subject, seeds) => {
    const characters = [...subject];
    for (const position of seeds.map((seed) => seed % (characters.length + 1))) {
      const offset = characters.slice(0, position).join("").length;
      expect(lengthOf(subject)).toBe(characters.length);
      expect([offsetOf(subject, position), positionOf(subject, offset)]).toEqual([offset, position]);
      for (const at of [position, -position - 1]) expect(characterAt(subject, at)).toBe(characters.at(at));
    }
  });
});

test("a surrogate pair counts once and a lone surrogate once, at every offset of a short string", () => {
  for (let size = 0; size < 20; size++)
    for (let at = 0; at <= size; at++)
      for (const character of ["😀", "\ud83d", "\ude00"])
        expect(lengthOf("a".repeat(at) + character + "b".repeat(size - at))).toBe(size + 1);
});

test("strings that grow, branch and share a length are measured and indexed like any others", () => {
  const suffix = fc.constantFrom("", "a", "b", "cd", "😀", "e", "f", "g", "h", "i", "\ud83d", "\ude00");
  const step = fc.tuple(fc.constantFrom(0, 0, 0, 1, 2), fc.nat(30), suffix, fc.integer({ min: -1100, max: 1100 }));
  holds(fc.array(step, { maxLength: 100, size: "max" }), (steps) => {
    const texts = ["x".repeat(LONG_TEXT), "y".repeat(LONG_TEXT), "😀".repeat(LONG_TEXT)];
    for (const [target, source, added, position] of steps) {
      const text = (texts[target] = appendText(texts[source] ?? texts[target], added));
      const characters = [...text];
      expect([lengthOf(text), characterAt(text, position)]).toEqual([characters.length, characters.at(position)]);
      const start = Math.abs(position);
      expect(sliceOf(text, start, start + source)).toBe(characters.slice(start, start + source).join(""));
    }
  });
});

test("runs of appends give the plain sums, as strings take turns, branch and are measured", () => {
  const index = fc.nat(2);
  const pieces = fc.array(fc.constantFrom("", "a", "b", "😀", "long ".repeat(40)), { minLength: 1, maxLength: 3 });
  const run = fc.tuple(index, fc.option(index), pieces, fc.oneof(fc.nat(2), fc.nat(900)), fc.boolean());
  holds(fc.array(run, { maxLength: 12, size: "max" }), (runs) => {
    const texts = ["x".repeat(BATCHED_TEXT), "x".repeat(BATCHED_TEXT), "y".repeat(BATCHED_TEXT - 100)];
    const sums = [...texts];
    for (const [target, source, added, times, isMeasured] of runs) {
      if (source !== null) [texts[target], sums[target]] = [texts[source], sums[source]];
      for (let i = 0; i < times; i++) {
        texts[target] = appendText(texts[target], added[i % added.length]);
        sums[target] += added[i % added.length];
      }
      if (isMeasured) expect(lengthOf(texts[target])).toBe([...sums[target]].length);
    }
    expect(texts).toEqual(sums);
  });
});

test("a string that is appended to and indexed in turn comes to be answered from its list", () => {
  let text = "z".repeat(7 * LONG_TEXT);
  for (let i = 0; i < 40; i++) expect(characterAt((text = appendText(text, `${i % 10}😀`)), -2)).toBe(`${i % 10}`);
  expect(String.fromCodePoint(...grown(text).listed())).toBe(text);
  expect(sliceOf(text, 7 * LONG_TEXT - 1, 7 * LONG_TEXT + 3)).toBe("z0😀1");
});

test("the ends of a growing string are tested like those of any other", () => {
  holds(fc.array(fc.tuple(textOf("ab😀", 150), fc.nat(200), fc.boolean()), { size: "medium" }), (steps) => {
    let text = "xy".repeat(LONG_TEXT);
    for (const [suffix, size, isMeasured] of steps) {
      text = appendText(text, suffix);
      const [start, end] = [text.slice(0, size), text.slice(text.length - size)];
      expect([startsWith(text, start), endsWith(text, end)]).toEqual([true, true]);
      expect([startsWith(text, `${start}!`), endsWith(text, `!${end}`)]).toEqual([false, false]);
      if (isMeasured) expect(lengthOf(text)).toBe([...text].length);
    }
  });
});

test("going round many long strings measures each of them only a few times", () => {
  const rows = Array.from({ length: 300 }, (_, i) => `😀${i}`.repeat(100));
  for (let round = 0; round < 40; round++) rows.forEach((row) => lookUpOffsets(row));
  const remembered = rows.map((row) => lookUpOffsets(row));
  expect(rows.filter((row, i) => lookUpOffsets(row) !== remembered[i])).toEqual([]);
});

test("text is quoted alike whether or not something else in it needs an escape", () => {
  holds(fc.oneof(textOf('a#{"\\ ~$!', 4), fc.string({ unit: "binary-ascii", maxLength: 3 })), (text) => {
    expect(quote(text)).toBe(`"${quote(`\n${text}`).slice(3)}`);
  });
});

test("graphemes found piece by piece are those of the whole text", () => {
  const text = fc.oneof(textOf("aé \n\0", 20), textOf("a\r\n\u0301\u200d👩🇫", 700), textOf("\u0301🇫", 700));
  holds(text, (subject) => {
    expect(graphemes(subject)).toEqual(Array.from(new Intl.Segmenter().segment(subject), ({ segment }) => segment));
  });
});

test("splitting at plain text agrees with splitting at its regex", () => {
  holds(textOf("a.😀", 12), textOf("a.😀", 2), fc.integer({ min: -1, max: 2 }), (text, separator, limit) => {
    expect(split(text, separator, limit)).toEqual(split(text, newRegex(quoteMetacharacters(separator)), limit));
  });
});

test("fixed notation is the exact value, rounded with ties to even", () => {
  holds(fc.nat(), fc.nat(8), fc.nat(8), (numerator, twos, decimals) => {
    const [scaled, divisor] = [BigInt(numerator) * 10n ** BigInt(decimals), 2n ** BigInt(twos)];
    const isTie = 2n * (scaled % divisor) === divisor;
    const nearest = (2n * scaled + divisor) / (2n * divisor);
    const digits = fixedNotation(numerator / 2 ** twos, decimals).replace(".", "");
    expect(BigInt(digits)).toBe(isTie ? nearest - (nearest % 2n) : nearest);
  });
});

test("the Burrows–Wheeler transform is the last column of the sorted rotations, and can be undone", () => {
  holds(textOf("abc", 20), (text) => {
    const [transform, index] = bwtEncode(text).values;
    const rotations = [...text].map((_, i) => text.slice(i) + text.slice(0, i)).sort();
    expect(transform).toBe(rotations.map((rotation) => rotation.at(-1)).join(""));
    expect(bwtDecode(transform, index)).toBe(text);
  });
});

test("a stream reads the same lines and characters however its device cuts the bytes", () => {
  const layers = fc.constantFrom(":utf8", ":utf8:crlf", ":encoding(UTF-16LE)", ":encoding(UTF-32)");
  const reads = fc.array(fc.oneof(fc.constantFrom("\n", "é\n", "aa"), fc.nat(4)));
  holds(
    textOf("aé😀\n", 40),
    layers.map((name) => parseLayers(name)),
    fc.nat(6),
    reads,
    (text, layer, size, steps) => {
      const device = new MemoryDevice(encoderOf(layer)(text));
      const stream = new Stream({ read: (into) => device.read(into.subarray(0, size + 1)) }, "read", layer);
      let rest = text;
      for (const step of steps) {
        const isLine = typeof step === "string";
        const expected = isLine ? rest.split(step)[0] : [...rest].slice(0, step).join("");
        if (isLine) expect(stream.readLine(step)).toBe(rest === "" ? undefined : expected);
        else expect(stream.readCharacters(step)).toBe(expected);
        rest = rest.slice(expected.length + (isLine ? step.length : 0));
      }
      expect(stream.readAll()).toBe(rest);
    },
  );
});

test("a byte asked for by its position is the one in the list, as texts alternate", () => {
  holds(fc.array(fc.string({ unit: "grapheme", maxLength: 6 }), { minLength: 1, maxLength: 3 }), (texts) => {
    for (const text of [...texts, ...texts]) {
      const all = bytes(text);
      expect([byteCount(text), ...all.map((_, at) => byteAt(text, at))]).toEqual([all.length, ...all]);
    }
  });
});

test("a small integer packs to the same byte as its text does", () => {
  holds(fc.maxSafeInteger(), (n) => void expect(pack("C", n)).toBe(pack("C", `${n}`)));
});
