// The constants of sys/socket.h and netdb.h, which Node does not list.
import { SocketType } from "../../model/built-in-types.js";
import type { Value } from "../../model/value.js";
import { UnknownMethodError } from "../../values/dispatch.js";
import { nodeProcess } from "../node.js";

const EVERYWHERE = {
  AF_UNSPEC: 0,
  AF_UNIX: 1,
  AF_LOCAL: 1,
  AF_INET: 2,
  AF_DECnet: 12,
  SOCK_STREAM: 1,
  SOCK_DGRAM: 2,
  SOCK_RAW: 3,
  SOCK_SEQPACKET: 5,
  IPPROTO_IP: 0,
  IPPROTO_ICMP: 1,
  IPPROTO_TCP: 6,
  IPPROTO_UDP: 17,
  IPPROTO_IPV6: 41,
  IPPROTO_ICMPV6: 58,
  TCP_NODELAY: 1,
  SHUT_RD: 0,
  SHUT_WR: 1,
  SHUT_RDWR: 2,
  MSG_OOB: 1,
  MSG_PEEK: 2,
  MSG_DONTROUTE: 4,
  AI_PASSIVE: 1,
  AI_CANONNAME: 2,
  AI_NUMERICHOST: 4,
  NI_DGRAM: 16,
  NIx_NOHOST: 1,
  NIx_NOSERV: 2,
};

/** The value on Linux, and on macOS. */
const BY_SYSTEM = {
  AF_INET6: [10, 30],
  SOMAXCONN: [4096, 128],
  SOL_SOCKET: [1, 0xffff],
  SO_REUSEADDR: [2, 4],
  SO_TYPE: [3, 0x1008],
  SO_ERROR: [4, 0x1007],
  SO_BROADCAST: [6, 0x20],
  SO_SNDBUF: [7, 0x1001],
  SO_RCVBUF: [8, 0x1002],
  SO_KEEPALIVE: [9, 8],
  SO_OOBINLINE: [10, 0x100],
  SO_LINGER: [13, 0x80],
  SO_REUSEPORT: [15, 0x200],
  SO_RCVTIMEO: [20, 0x1006],
  SO_SNDTIMEO: [21, 0x1005],
  MSG_TRUNC: [0x20, 0x10],
  MSG_DONTWAIT: [0x40, 0x80],
  MSG_WAITALL: [0x100, 0x40],
  IP_TOS: [1, 3],
  IP_TTL: [2, 4],
  IP_MULTICAST_IF: [32, 9],
  IP_MULTICAST_TTL: [33, 10],
  IP_MULTICAST_LOOP: [34, 11],
  IP_ADD_MEMBERSHIP: [35, 12],
  IP_DROP_MEMBERSHIP: [36, 13],
  IPV6_JOIN_GROUP: [20, 12],
  IPV6_LEAVE_GROUP: [21, 13],
  IPV6_V6ONLY: [26, 27],
  NI_NUMERICHOST: [1, 2],
  NI_NUMERICSERV: [2, 8],
  NI_NAMEREQD: [8, 4],
};

const STRINGS: Readonly<Record<string, string>> = {
  CRLF: "\r\n",
  INADDR_ANY: "\0\0\0\0",
  INADDR_LOOPBACK: "\x7f\0\0\x01",
  INADDR_BROADCAST: "\xff\xff\xff\xff",
  INADDR_NONE: "\xff\xff\xff\xff",
  IN6ADDR_ANY: "\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0",
  IN6ADDR_LOOPBACK: "\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x01",
};

export function isMacOS(): boolean {
  return nodeProcess()?.platform === "darwin";
}

export function constant(name: keyof typeof EVERYWHERE | keyof typeof BY_SYSTEM): number {
  return EVERYWHERE[name as keyof typeof EVERYWHERE] ?? BY_SYSTEM[name as keyof typeof BY_SYSTEM][Number(isMacOS())];
}

/**
 * The constants, such as `Socket.PF_INET`, `Socket.SOCK_STREAM`, `Socket.SO_REUSEADDR` and `Socket.INADDR_ANY`.
 * @method Socket AUTOLOAD
 * @static
 */
export function socketConstant(_type: Value, name: string): Value {
  const key = name.replace(/^PF_/, "AF_");
  if (Object.hasOwn(EVERYWHERE, key) || Object.hasOwn(BY_SYSTEM, key)) return constant(key as keyof typeof EVERYWHERE);
  if (Object.hasOwn(STRINGS, key)) return STRINGS[key];
  throw new UnknownMethodError(SocketType, name);
}

/**
 * The number of the DECnet family.
 * @method Socket AF_DECnet PF_DECnet
 * @static
 */
export function decnetFamily(): number {
  return constant("AF_DECnet");
}

/**
 * The flag that spares `getnameinfo` the host.
 * @method Socket NIx_NOHOST
 * @static
 */
export function noHostFlag(): number {
  return constant("NIx_NOHOST");
}

/**
 * The flag that spares `getnameinfo` the service.
 * @method Socket NIx_NOSERV
 * @static
 */
export function noServiceFlag(): number {
  return constant("NIx_NOSERV");
}

/**
 * A carriage return.
 * @method Socket CR
 * @static
 */
export function carriageReturn(): string {
  return "\r";
}

/**
 * A line feed.
 * @method Socket LF
 * @static
 */
export function lineFeed(): string {
  return "\n";
}
