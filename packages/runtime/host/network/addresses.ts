// Addresses in the packed forms that the system takes: Strings of bytes.
import { fail } from "../../model/errors.js";
import { listOf, type Value, type Values } from "../../model/value.js";
import { toIndex } from "../../values/coercions.js";
import { toStr } from "../../values/text.js";
import { fromHexDigits, hexDigitsOf } from "../../library/string/binary-text.js";
import { fromCodes, toBytes } from "../../library/string/bytes.js";
import { decodeUtf8, encodeUtf8 } from "../../library/string/encodings.js";
import { pack } from "../../library/string/pack.js";
import { unpack } from "../../library/string/unpack.js";
import { constant, isMacOS } from "./constants.js";

const ANY_INTERFACE = "\0\0\0\0";

function sized(bytes: string, size: number, what: string): string {
  return bytes.length === size ? bytes : fail(`${what} has ${size} bytes, but this has ${bytes.length}`);
}

const ipv4 = (address: string): string => sized(address, 4, "a packed IPv4 address");
const ipv6 = (address: string): string => sized(address, 16, "a packed IPv6 address");

function numberIn(template: string, bytes: string): number {
  return Number(unpack(template, bytes));
}

function withFamily(family: number, body: string): string {
  return (isMacOS() ? pack("CC", body.length + 2, family) : pack("S", family)) + body;
}

/** The packed form of a numeric IPv4 or IPv6 address. */
export function parseAddress(text: string): string | undefined {
  if (/^\d{1,3}(\.\d{1,3}){3}$/.test(text)) {
    const bytes = text.split(".").map(Number);
    return bytes.every((byte) => byte < 256) ? fromCodes(bytes) : undefined;
  }
  if (!/^[\da-f:.]+$/i.test(text) || !URL.canParse(`http://[${text}]`)) return undefined;
  const [before, after = []] = new URL(`http://[${text}]`).hostname
    .slice(1, -1)
    .split("::")
    .map((side) => side.split(":").filter(Boolean));
  const groups = [...before, ...new Array<string>(8 - before.length - after.length).fill(""), ...after];
  return fromHexDigits(groups.map((group) => group.padStart(4, "0")).join(""));
}

export function formatAddress(address: string): string {
  if (address.length === 4) return toBytes(address).join(".");
  const digits = hexDigitsOf(ipv6(address));
  if (/^0{20}f{4}/.test(digits)) return `::ffff:${formatAddress(address.slice(12))}`;
  return new URL(`http://[${digits.replace(/.{4}(?!$)/g, "$&:")}]`).hostname.slice(1, -1);
}

export function socketAddress(port: number, address: string): string {
  return address.length === 4 ? packInternet(port, address) : packInternet6(port, address);
}

/** The port and the packed host of an IPv4 or IPv6 socket address. */
export function endpointOf(packed: string): [port: number, address: string] {
  const isIpv4 = familyOf(packed) === constant("AF_INET");
  sized(packed, isIpv4 ? 16 : 28, "an Internet socket address");
  return [numberIn("x2 n", packed), isIpv4 ? packed.slice(4, 8) : packed.slice(8, 24)];
}

/**
 * The dotted text of a packed IPv4 address.
 * @method Socket inet_ntoa
 * @static
 */
export function dottedAddress(address: string): string {
  return formatAddress(ipv4(address));
}

/**
 * The text of a packed address of the family `AF_INET` or `AF_INET6`.
 * @method Socket inet_ntop
 * @static
 */
export function addressText(family: number, address: string): string {
  return formatAddress((family === constant("AF_INET") ? ipv4 : ipv6)(address));
}

/**
 * The packed form of a numeric address of the family `AF_INET` or `AF_INET6`, or `nil`.
 * @method Socket inet_pton
 * @static
 */
export function packedAddress(family: number, text: string): string | undefined {
  const address = parseAddress(text);
  return address?.length === (family === constant("AF_INET") ? 4 : 16) ? address : undefined;
}

/**
 * The family of a socket address.
 * @method Socket sockaddr_family
 * @static
 */
export function familyOf(packed: string): number {
  return packed.length < 2 ? fail("a socket address has at least 2 bytes") : numberIn(isMacOS() ? "x C" : "S", packed);
}

/**
 * The socket address for a port and a packed IPv4 address.
 * @method Socket pack_sockaddr_in
 * @static
 */
export function packInternet(port: number = 0, address: string = ""): string {
  return withFamily(constant("AF_INET"), pack("n a4 x8", port, ipv4(address)));
}

/**
 * Two values: the port and the packed address of an IPv4 socket address.
 * @method Socket unpack_sockaddr_in
 * @static
 */
export function unpackInternet(packed: string): Values {
  return listOf(endpointOf(packed));
}

/**
 * `pack_sockaddr_in` when given two arguments, and `unpack_sockaddr_in` when given one.
 * @method Socket sockaddr_in
 * @static
 */
export function convertInternet(first: Value, address?: string): Values {
  return address === undefined ? unpackInternet(toStr(first)) : packInternet(toIndex(first), address);
}

/**
 * The socket address for a port and a packed IPv6 address, with a scope and a flow label.
 * @method Socket pack_sockaddr_in6
 * @static
 */
export function packInternet6(port: number, address: string, scope: number = 0, flow: number = 0): string {
  return withFamily(constant("AF_INET6"), pack("n N a16 L", port, flow, ipv6(address), scope));
}

/**
 * Four values: the port, the packed address, the scope and the flow label of an IPv6 socket address.
 * @method Socket unpack_sockaddr_in6
 * @static
 */
export function unpackInternet6(packed: string): Values {
  return listOf([
    ...endpointOf(sized(packed, 28, "an IPv6 socket address")),
    numberIn("x24 L", packed),
    numberIn("x4 N", packed),
  ]);
}

/**
 * `pack_sockaddr_in6` when given several arguments, and `unpack_sockaddr_in6` when given one.
 * @method Socket sockaddr_in6
 * @static
 */
export function convertInternet6(first: Value, address?: string, scope?: number, flow?: number): Values {
  return address === undefined ? unpackInternet6(toStr(first)) : packInternet6(toIndex(first), address, scope, flow);
}

/**
 * The socket address for a name in the file system.
 * @method Socket pack_sockaddr_un
 * @static
 */
export function packLocal(name: string): string {
  const [bytes, room] = [encodeUtf8(name), isMacOS() ? 104 : 108];
  if (bytes.length > room) fail(`the name of a socket has at most ${room} bytes`);
  return withFamily(constant("AF_UNIX"), bytes.padEnd(room, "\0"));
}

/**
 * The name in a local socket address.
 * @method Socket unpack_sockaddr_un
 * @static
 */
export function unpackLocal(packed: string): string {
  return decodeUtf8(packed.slice(2).replace(/\0+$/, ""));
}

/**
 * `unpack_sockaddr_un` when given a socket address, and `pack_sockaddr_un` when given a name.
 * @method Socket sockaddr_un
 * @static
 */
export function convertLocal(text: string): string {
  return text.length > 1 && familyOf(text) === constant("AF_UNIX") ? unpackLocal(text) : packLocal(text);
}

/**
 * The option value for joining an IPv4 multicast group on an interface, both packed.
 * @method Socket pack_ip_mreq
 * @static
 */
export function packMembership(group: string, device: string = ANY_INTERFACE): string {
  return ipv4(group) + ipv4(device);
}

/**
 * Two values: the group and the interface that `pack_ip_mreq` was given.
 * @method Socket unpack_ip_mreq
 * @static
 */
export function unpackMembership(packed: string): Values {
  return unpack("(a4)2", sized(packed, 8, "a membership request"));
}

/**
 * The option value for joining an IPv4 multicast group for one source on an interface, all packed.
 * @method Socket pack_ip_mreq_source
 * @static
 */
export function packSourceMembership(group: string, source: string, device: string = ANY_INTERFACE): string {
  return ipv4(group) + (isMacOS() ? ipv4(source) + ipv4(device) : ipv4(device) + ipv4(source));
}

/**
 * Three values: the group, the source and the interface that `pack_ip_mreq_source` was given.
 * @method Socket unpack_ip_mreq_source
 * @static
 */
export function unpackSourceMembership(packed: string): Values {
  return unpack(isMacOS() ? "(a4)3" : "a4 @8 a4 @4 a4", sized(packed, 12, "a membership request for a source"));
}

/**
 * The option value for joining a packed IPv6 multicast group on the interface with this number.
 * @method Socket pack_ipv6_mreq
 * @static
 */
export function packMembership6(group: string, device: number = 0): string {
  return ipv6(group) + pack("L", device);
}

/**
 * Two values: the group and the interface that `pack_ipv6_mreq` was given.
 * @method Socket unpack_ipv6_mreq
 * @static
 */
export function unpackMembership6(packed: string): Values {
  return listOf([sized(packed, 20, "an IPv6 membership request").slice(0, 16), numberIn("x16 L", packed)]);
}
