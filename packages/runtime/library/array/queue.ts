// Amortised constant-time `shift` and `unshift` on long arrays.
//
// The engine shifts a short array by moving its start, but a long one by copying all of it. So a long
// array that is shifted again and again hands its elements to a Queue and keeps only its length. Its
// places are then holes, and reads and writes of a hole fall through to its prototype, a proxy of the
// Queue. It stays a real array for all other code, and takes its elements back once it is short, or
// once going through the proxy has cost more than the copying saved.
import type { Value } from "../../model/value.js";

/** Up to about this length the engine does not copy. */
const SHORT = 8000;
/** How many elements the engine copies in the time of one access through a proxy. */
const COPIES_PER_ACCESS = 200;
/** Handing the elements over and back costs about as much as this many shifts. */
const PATIENCE = 32;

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
    if (--array.length < SHORT / 2) this.restore();
    else if (this.head > 2 * array.length) [this.elements, this.head] = [elements.slice(this.head), 0];
    return value;
  }

  unshift(value: Value): void {
    if (this.head === 0) {
      this.head = this.array.length + 1;
      this.elements = new Array<Value>(this.head).concat(this.elements);
    }
    this.elements[--this.head] = value;
    this.array.length++;
    this.earn();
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
      // The engine's own methods work on the array itself, and some do not respect what a hole inherits.
      if (key !== "push" && key !== "pop" && key !== "at" && Object.hasOwn(Array.prototype, key)) this.restore();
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

/** The index that a property's name spells, or -1. */
function indexNamed(key: string | symbol): number {
  return typeof key === "string" && key.charCodeAt(0) <= 57 ? Number(key) : -1;
}

/** The array's Queue, if it has one or has now been moved often enough to deserve one. */
function queueFor(array: Value[]): Queue | undefined {
  const queue = queues?.get(array);
  if (queue || array.length < SHORT) return queue;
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
