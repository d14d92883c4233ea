// Hosts, networks, protocols and services. Sys gives whole entries, and Socket the one field that was sought.
import type { Value } from "../../model/value.js";
import { nodeModule, requireProcess } from "../node.js";
import { attempt } from "../status.js";
import { called, Entry, having, Table } from "../system/tables.js";
import { formatAddress, parseAddress } from "./addresses.js";
import { constant } from "./constants.js";

const RESOLVER = `const [call, key] = process.argv.slice(1), dns = process.getBuiltinModule("dns").promises;
(call === "name" ? dns.lookupService(key, 0).then((found) => [found.hostname])
  : dns.lookup(key, { all: true }).then((all) => all.map((found) => found.address)))
  .then((answers) => console.log(answers.join(" ")), () => {});`;

/** Node's resolver is asynchronous, so another Node is asked, and waited for. */
function resolve(call: "name" | "addresses", key: string): string[] {
  const asked = attempt(() =>
    nodeModule("child_process").spawnSync(requireProcess().execPath, ["-e", RESOLVER, "--", call, key], {
      encoding: "utf8",
    }),
  );
  return asked?.stdout?.match(/\S+/g) ?? [];
}

/** The packed addresses of a host, given by name or numerically. */
export function addressesOf(host: string): string[] {
  const numeric = parseAddress(host);
  return numeric ? [numeric] : [...new Set(resolve("addresses", host))].flatMap((text) => parseAddress(text) ?? []);
}

function hostEntry(name: string, aliases: readonly string[], addresses: string[]): Entry {
  const { length } = addresses[0];
  const addrtype = constant(length === 4 ? "AF_INET" : "AF_INET6");
  return Entry.withFields(
    { name, aliases: aliases.join(" "), addrtype: `${addrtype}`, length, addresses },
    { addrtype },
  );
}

const hosts = /* @__PURE__ */ new Table("hosts", /\s+/, ([text, name, ...aliases]) => {
  const address = parseAddress(text);
  return address === undefined ? undefined : hostEntry(name, aliases, [address]);
});

const networks = /* @__PURE__ */ new Table("networks", /\s+/, ([name, text, ...aliases]) => {
  const net = [0, 1, 2, 3].reduce((high, i) => 256 * high + (Number(text.split(".")[i]) || 0), 0);
  return Entry.withFields({ name, aliases: aliases.join(" "), addrtype: "2", net: `${net}` }, { addrtype: 2, net });
});

const protocols = /* @__PURE__ */ new Table("protocols", /\s+/, ([name, proto, ...aliases]) =>
  Entry.withFields({ name, aliases: aliases.join(" "), proto }, { proto: Number(proto) || 0 }),
);

const services = /* @__PURE__ */ new Table("services", /[\s/]+/, ([name, port, proto, ...aliases]) =>
  Entry.withFields({ name, aliases: aliases.join(" "), port: Number(port) || 0, proto }),
);

function findService(test: (entry: Entry) => boolean, protocol: string): Entry | undefined {
  return services.find((entry) => test(entry) && (protocol === "" || entry.field("proto") === protocol));
}

/**
 * The IPv4 host with this name, or `nil`: `name`, `aliases`, `addrtype`, `length` and the packed `addresses`.
 * @method Sys gethostbyname
 * @static
 */
export function hostNamed(name: string): Entry | undefined {
  const listed = hosts.find((entry) => called(name)(entry) && entry.field("length") === 4);
  const addresses = listed ? [] : addressesOf(name).filter(({ length }) => length === 4);
  return addresses.length > 0 ? hostEntry(name, [], addresses) : listed;
}

/**
 * The host with this address, packed or as text, or `nil`.
 * @method Sys gethostbyaddr
 * @static
 */
export function hostAt(address: string): Entry | undefined {
  const packed = parseAddress(address) ?? address;
  if (packed.length !== 4 && packed.length !== 16) return undefined;
  const listed = hosts.find((entry) => (entry.field("addresses") as string[]).includes(packed));
  const [name] = listed ? [] : resolve("name", formatAddress(packed));
  return name ? hostEntry(name, [], [packed]) : listed;
}

/**
 * The name of the host with this address, or `nil`.
 * @method Socket gethostbyaddr
 * @static
 */
export function nameOfHostAt(address: string): Value {
  return hostAt(address)?.field("name");
}

/**
 * The next host in the table, or `nil` after the last.
 * @method Sys gethostent
 * @static
 */
export function nextHost(): Entry | undefined {
  return hosts.next();
}

/**
 * The name of the next host in the table, or `nil`.
 * @method Socket gethostent
 * @static
 */
export function nameOfNextHost(): Value {
  return nextHost()?.field("name");
}

/**
 * The network with this name, or `nil`: `name`, `aliases`, `addrtype` and `net`.
 * @method Sys getnetbyname
 * @static
 */
export function networkNamed(name: string): Entry | undefined {
  return networks.find(called(name));
}

/**
 * The number of the network with this name, or `nil`.
 * @method Socket getnetbyname
 * @static
 */
export function numberOfNetworkNamed(name: string): Value {
  return networkNamed(name)?.field("net")?.toString();
}

/**
 * The network with this number, or `nil`.
 * @method Sys getnetbyaddr
 * @static
 */
export function networkNumbered(net: number): Entry | undefined {
  return networks.find(having("net", net));
}

/**
 * The name of the network with this number, or `nil`.
 * @method Socket getnetbyaddr
 * @static
 */
export function nameOfNetworkNumbered(net: number): Value {
  return networkNumbered(net)?.field("name");
}

/**
 * The next network, or `nil` after the last.
 * @method Sys getnetent
 * @static
 */
export function nextNetwork(): Entry | undefined {
  return networks.next();
}

/**
 * The name of the next network, or `nil`.
 * @method Socket getnetent
 * @static
 */
export function nameOfNextNetwork(): Value {
  return nextNetwork()?.field("name");
}

/**
 * The protocol with this name, or `nil`: `name`, `aliases` and `proto`.
 * @method Sys getprotobyname
 * @static
 */
export function protocolNamed(name: string): Entry | undefined {
  return protocols.find(called(name));
}

/**
 * The number of the protocol with this name, or `nil`.
 * @method Socket getprotobyname
 * @static
 */
export function numberOfProtocolNamed(name: string): Value {
  return protocolNamed(name)?.field("proto");
}

/**
 * The protocol with this number, or `nil`.
 * @method Sys getprotobynumber
 * @static
 */
export function protocolNumbered(proto: number): Entry | undefined {
  return protocols.find(having("proto", proto));
}

/**
 * The name of the protocol with this number, or `nil`.
 * @method Socket getprotobynumber
 * @static
 */
export function nameOfProtocolNumbered(proto: number): Value {
  return protocolNumbered(proto)?.field("name");
}

/**
 * The next protocol, or `nil` after the last.
 * @method Sys getprotoent
 * @static
 */
export function nextProtocol(): Entry | undefined {
  return protocols.next();
}

/**
 * The name of the next protocol, or `nil`.
 * @method Socket getprotoent
 * @static
 */
export function nameOfNextProtocol(): Value {
  return nextProtocol()?.field("name");
}

/**
 * The service with this name, for a protocol such as `tcp`, or `nil`: `name`, `aliases`, `port` and `proto`.
 * @method Sys getservbyname
 * @static
 */
export function serviceNamed(name: string, protocol: string): Entry | undefined {
  return findService(called(name), protocol);
}

/**
 * The port, as text, of the service with this name, or `nil`.
 * @method Socket getservbyname
 * @static
 */
export function portOfServiceNamed(name: string, protocol: string): Value {
  return serviceNamed(name, protocol)?.field("port")?.toString();
}

/**
 * The service on this port, for a protocol, or `nil`.
 * @method Sys getservbyport
 * @static
 */
export function serviceAt(port: number, protocol: string): Entry | undefined {
  return findService(having("port", port), protocol);
}

/**
 * The name of the service on this port, or `nil`.
 * @method Socket getservbyport
 * @static
 */
export function nameOfServiceAt(port: number, protocol: string): Value {
  return serviceAt(port, protocol)?.field("name");
}

/**
 * The next service, or `nil` after the last.
 * @method Sys getservent
 * @static
 */
export function nextService(): Entry | undefined {
  return services.next();
}

/**
 * The name of the next service, or `nil`.
 * @method Socket getservent
 * @static
 */
export function nameOfNextService(): Value {
  return nextService()?.field("name");
}

/**
 * The packed IPv4 address of a host, given by name or in dotted form, or `nil`.
 * @method Socket gethostbyname inet_aton
 * @static
 */
export function addressOfHost(name: string): Value {
  return (hostNamed(name)?.field("addresses") as string[] | undefined)?.[0];
}

/**
 * Makes `gethostent` start again.
 * @method Sys sethostent
 * @method Socket sethostent
 * @static
 */
export function rewindHosts(): boolean {
  return hosts.rewind();
}

/**
 * Makes `getnetent` start again.
 * @method Sys setnetent
 * @method Socket setnetent
 * @static
 */
export function rewindNetworks(): boolean {
  return networks.rewind();
}

/**
 * Makes `getprotoent` start again.
 * @method Sys setprotoent
 * @method Socket setprotoent
 * @static
 */
export function rewindProtocols(): boolean {
  return protocols.rewind();
}

/**
 * Makes `getservent` start again.
 * @method Sys setservent
 * @method Socket setservent
 * @static
 */
export function rewindServices(): boolean {
  return services.rewind();
}
