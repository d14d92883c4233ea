// Amortised constant-time changes at the front of long arrays.
//
// The engine shifts a short array by moving its start, but a long one by copying all of it. So a long
// array that is shifted again and again hands its elements to a Queue and keeps only its length. Its
// places are then holes, and reads and writes of a hole fall through to its prototype, a proxy of the
// Queue. It stays a real array for all other code, and takes its elements back once it is short, or
// once going through the proxy has cost more than the copying saved.
import type { Value } from "../../model/value.js";
import { javaScriptOriginals } from "../../model/originals.js";

/** Up to about this length the engine does not copy. */
const SHORT = 8000;
/** How many elements the engine copies in the time of one access through a proxy. */
const COPIES_PER_ACCESS = 200;
/** Handing the elements over and back costs about as much as this many shifts. */
const PATIENCE = 32;

/** The engine's methods that work on an array whose places are inherited. Some of the others skip such places. */
const UNHARMED: readonly PropertyKey[] = ["push", "pop", "at", "some", "every", "find", "findIndex", "constructor"];

let queues: WeakMap<Value[], Queue> | undefined;
let slowShifts: WeakMap<Value[], number> | undefined;

class Queue implements ProxyHandler<object> {
  private elements: Value[];
  private head = 0;
  /** How many more accesses through the proxy the savings so far pay for. */
  private credit: number;
  private readonly prototype: object;

  constructor(private readonly array: Value[]) {
    this.elements = array.slice();
    this.credit = array.length / 8;
    this.prototype = Object.getPrototypeOf(array);
    array.length = 0;
    array.length = this.elements.length;
    Object.setPrototypeOf(array, new Proxy(Object.create(this.prototype), this));
  }

  shift(): Value {
    const { array, elements } = this;
    const value = elements[this.head];
    elements[this.head++] = undefined;
    this.earn();
    array.length--;
    this.trim();
    return value;
  }

  unshift(value: Value): void {
    this.makeRoom(1);
    this.elements[--this.head] = value;
    this.array.length++;
    this.earn();
  }

  /** As the engine's `slice`. */
  private readonly slice = (start = 0, end = Infinity): Value[] => {
    const { length } = this.array;
    return this.elements.slice(this.head + within(start, length), this.head + within(end, length));
  };

  /** As `spliceArray`. Whichever side of the change is shorter moves. */
  splice(start: number, count: number, values: readonly Value[]): Value[] {
    const { array } = this;
    const removed = this.slice(start, start + count);
    const growth = values.length - removed.length;
    const isNearFront = start < array.length / 2;
    const moved = isNearFront ? this.slice(0, start).concat(values) : values.concat(this.slice(start + count));
    if (isNearFront) {
      this.makeRoom(growth);
      this.elements.fill(undefined, this.head, this.head + start + removed.length);
      this.head -= growth;
    }
    const from = isNearFront ? this.head : this.head + start;
    for (let i = 0; i < moved.length; i++) this.elements[from + i] = moved[i];
    array.length += growth;
    this.earn();
    this.trim();
    return removed;
  }

  /** Ensures so many free places before the head. */
  private makeRoom(count: number): void {
    if (this.head >= count) return;
    const added = this.array.length + count;
    this.elements = new Array<Value>(added).concat(this.elements);
    this.head += added;
  }

  private trim(): void {
    if (this.array.length < SHORT / 2) this.restore();
    else if (this.head > 2 * this.array.length) [this.elements, this.head] = [this.slice(), 0];
  }

  private earn(): void {
    this.credit = Math.min(this.credit + this.array.length / COPIES_PER_ACCESS, this.array.length);
  }

  private restore(): void {
    const { array, elements, head } = this;
    queues?.delete(array);
    Object.setPrototypeOf(array, this.prototype);
    for (let i = 0; i < array.length; i++) array[i] = elements[head + i];
  }

  get(target: object, key: string | symbol, receiver: unknown): unknown {
    const index = indexNamed(key);
    if (index < 0) {
      if (key === "slice") return this.slice;
      if (Object.hasOwn(Array.prototype, key) && key !== Symbol.iterator && !UNHARMED.includes(key)) this.restore();
      return Reflect.get(target, key, receiver);
    }
    const value = index < this.array.length ? this.elements[this.head + index] : undefined;
    if (--this.credit < 0) this.restore();
    return value;
  }

  has(target: object, key: string | symbol): boolean {
    const index = indexNamed(key);
    return index < 0 ? key in target : index < this.array.length;
  }

  set(target: object, key: string | symbol, value: Value, receiver: unknown): boolean {
    const index = indexNamed(key);
    if (index < 0) return Reflect.set(target, key, value, receiver);
    this.elements[this.head + index] = value;
    if (index >= this.array.length) this.array.length = index + 1;
    if (--this.credit < 0) this.restore();
    return true;
  }
}

/** A position that counts from the end if negative, brought within the length. */
function within(position: number, length: number): number {
  return position < 0 ? Math.max(length + position, 0) : Math.min(position, length);
}

/** The index that a property's name spells, or -1. */
function indexNamed(key: string | symbol): number {
  return typeof key === "string" && key.charCodeAt(0) <= 57 ? Number(key) : -1;
}

/** The array's Queue, if it has one or has now been moved often enough to deserve one. */
function queueFor(array: Value[]): Queue | undefined {
  const queue = queues?.get(array);
  // The view of a JavaScript array has no elements of its own to hand over.
  if (queue || array.length < SHORT || javaScriptOriginals.has(array)) return queue;
  const count = ((slowShifts ??= new WeakMap()).get(array) ?? 0) + 1;
  slowShifts.set(array, count % PATIENCE);
  return count === PATIENCE ? (queues ??= new WeakMap()).set(array, new Queue(array)).get(array) : undefined;
}

export function takeFirst(array: Value[]): Value {
  return array.length < SHORT / 2 ? array.shift() : (queueFor(array) ?? array).shift();
}

export function putFirst(array: Value[], value: Value): void {
  if (array.length < SHORT / 2) array.unshift(value);
  else (queueFor(array) ?? array).unshift(value);
}

/** The engine takes this many arguments safely. */
const MOST_SPREAD = 100;

/** Replaces `count` elements from `start`, which is not negative, and gives those removed. */
export function spliceArray(array: Value[], start: number, count: number, values: readonly Value[]): Value[] {
  if (start === 0 && count === 1 && values.length === 0 && array.length > 0) return [takeFirst(array)];
  const queue = array.length >= SHORT / 2 && (start < array.length / 8 ? queueFor(array) : queues?.get(array));
  if (queue) return queue.splice(Math.min(start, array.length), Math.max(count, 0), values);
  if (values.length < MOST_SPREAD) return array.splice(start, count, ...values);
  const removed = array.splice(start, count);
  const after = array.splice(start);
  for (const value of [...values, ...after]) array.push(value);
  return removed;
}
