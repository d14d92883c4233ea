// Blocking BSD sockets, through the native helper. False or `nil` leaves the reason in `$!`.
import { SocketHandleType, SocketType } from "../../model/built-in-types.js";
import type { Type } from "../../model/type.js";
import type { Value } from "../../model/value.js";
import { toIndex } from "../../values/coercions.js";
import type { Ref } from "../../values/ref.js";
import { fromCodes, toBytes } from "../../library/string/bytes.js";
import { setInherited, systemCall } from "../native.js";
import { attempt, succeeds } from "../status.js";
import { descriptorOf, streamOf } from "../streams/control.js";
import { DescriptorDevice } from "../streams/devices.js";
import { FileHandle } from "../streams/handle.js";
import { RAW } from "../streams/layers.js";
import { flushEverything, Stream } from "../streams/stream.js";

/** Room for any socket address, and for any option. */
const LARGEST_ADDRESS = 256;
const LARGEST_MESSAGE = 1 << 24;

export class SocketHandle extends FileHandle {
  override get type(): Type {
    return SocketHandleType;
  }
}

function handleOn(descriptor: number): SocketHandle {
  setInherited(descriptor, false);
  const device = Object.assign(new DescriptorDevice(descriptor), { patient: false });
  return new SocketHandle(new Stream(device, "duplex", RAW));
}

/** The bytes that a call leaves in a buffer whose length it updates. */
function query(prototype: string, socket: SocketHandle, ...args: number[]): string | undefined {
  const [bytes, length] = [new Uint8Array(LARGEST_ADDRESS), Uint32Array.of(LARGEST_ADDRESS)];
  const answered = succeeds(() => systemCall(prototype, descriptorOf(socket), ...args, bytes, length));
  return answered ? fromCodes(bytes.subarray(0, length[0])) : undefined;
}

/**
 * `Socket` itself, as there is only one.
 * @method Socket new
 * @static
 */
export function socketLibrary(): Value {
  return SocketType;
}

/**
 * A new socket of a family, such as `Socket.PF_INET`, and a kind, such as `Socket.SOCK_STREAM`; or `nil`.
 * @method Socket open
 * @static
 */
export function openSocket(family: number, kind: number, protocol: number = 0): SocketHandle | undefined {
  return attempt(() => handleOn(systemCall("int socket(int, int, int)", family, kind, protocol)));
}

/**
 * Stores two sockets, connected to each other, through the references.
 * @method Socket socketpair
 * @static
 */
export function openSocketPair(one: Ref, other: Ref, family: number, kind: number, protocol: number = 0): boolean {
  const ends = new Int32Array(2);
  return succeeds(() => {
    systemCall("int socketpair(int, int, int, void *)", family, kind, protocol, ends);
    one.set(handleOn(ends[0]));
    other.set(handleOn(ends[1]));
  });
}

/**
 * A handle on an open socket, given by the number of its descriptor or as another handle.
 * @method SocketHandle new call
 * @static
 */
export function newSocketHandle(source: Value, parent?: Value): SocketHandle {
  return new SocketHandle(streamOf(source, "duplex"), parent);
}

/**
 * Gives the socket a local address.
 * @method SocketHandle bind
 */
export function bindSocket(socket: SocketHandle, address: string): boolean {
  return succeeds(() =>
    systemCall("int bind(int, void *, int)", descriptorOf(socket), toBytes(address), address.length),
  );
}

/**
 * Lets up to `backlog` connections wait to be accepted.
 * @method SocketHandle listen
 */
export function listen(socket: SocketHandle, backlog: number): boolean {
  return succeeds(() => systemCall("int listen(int, int)", descriptorOf(socket), backlog));
}

/**
 * Waits for a connection, and gives its socket or `nil`.
 * @method SocketHandle accept
 */
export function accept(socket: SocketHandle): SocketHandle | undefined {
  flushEverything();
  return attempt(() => handleOn(systemCall("int accept(int, void *, void *)", descriptorOf(socket), null, null)));
}

/**
 * Connects to a socket address.
 * @method SocketHandle connect
 */
export function connect(socket: SocketHandle, address: string): boolean {
  return succeeds(() =>
    systemCall("int connect(int, void *, int)", descriptorOf(socket), toBytes(address), address.length),
  );
}

/**
 * Sends bytes at once, with flags such as `Socket.MSG_OOB`; if it is not connected, to `address`.
 * @method SocketHandle send
 */
export function sendBytes(socket: SocketHandle, data: string, flags: number = 0, address: string = ""): boolean {
  const [bytes, target] = [toBytes(data), address === "" ? null : toBytes(address)];
  const prototype = "intptr_t sendto(int, void *, size_t, int, void *, int)";
  return succeeds(() =>
    systemCall(prototype, descriptorOf(socket), bytes, bytes.length, flags, target, address.length),
  );
}

/**
 * Waits for up to `count` bytes, with flags such as `Socket.MSG_PEEK`. Gives them, the empty string at the end, or
 * `nil`.
 * @method SocketHandle recv
 */
export function receive(socket: SocketHandle, count: number, flags: number = 0): string | undefined {
  const bytes = new Uint8Array(Math.min(Math.max(0, count), LARGEST_MESSAGE));
  flushEverything();
  const received = attempt(() =>
    systemCall("intptr_t recv(int, void *, size_t, int)", descriptorOf(socket), bytes, bytes.length, flags),
  );
  return received === undefined ? undefined : fromCodes(bytes.subarray(0, received));
}

/**
 * Ends receiving (0), sending (1) or both (2).
 * @method SocketHandle shutdown
 */
export function shutDown(socket: SocketHandle, direction: number): boolean {
  return succeeds(() => systemCall("int shutdown(int, int)", descriptorOf(socket), direction));
}

/**
 * The local socket address.
 * @method SocketHandle getsockname
 */
export function localAddress(socket: SocketHandle): string | undefined {
  return query("int getsockname(int, void *, void *)", socket);
}

/**
 * The socket address of the other end, or `nil`.
 * @method SocketHandle getpeername
 */
export function peerAddress(socket: SocketHandle): string | undefined {
  return query("int getpeername(int, void *, void *)", socket);
}

/**
 * The packed value of an option at a level, such as `Socket.SOL_SOCKET`, or `nil`.
 * @method SocketHandle getsockopt
 */
export function socketOption(socket: SocketHandle, level: number, option: number): string | undefined {
  return query("int getsockopt(int, int, int, void *, void *)", socket, level, option);
}

/**
 * Sets an option at a level to a Number, or to packed bytes.
 * @method SocketHandle setsockopt
 */
export function setSocketOption(socket: SocketHandle, level: number, option: number, value: Value): boolean {
  const packed = typeof value === "string" ? toBytes(value) : Int32Array.of(toIndex(value));
  const prototype = "int setsockopt(int, int, int, void *, int)";
  return succeeds(() => systemCall(prototype, descriptorOf(socket), level, option, packed, packed.byteLength));
}
