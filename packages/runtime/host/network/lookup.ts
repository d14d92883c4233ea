// Between names and socket addresses. The first value given is an error message, empty on success.
import { listOf, type Values } from "../../model/value.js";
import { toIndex } from "../../values/coercions.js";
import { Hash, hashOf } from "../../values/hash.js";
import { endpointOf, formatAddress, parseAddress, socketAddress } from "./addresses.js";
import { constant } from "./constants.js";
import { addressesOf, hostAt, serviceAt, serviceNamed } from "./databases.js";

const UNKNOWN_NAME = "Name or service not known";
const TRANSPORTS = [
  { socktype: 1, protocol: 6, name: "tcp" },
  { socktype: 2, protocol: 17, name: "udp" },
];

/**
 * An error message, and then a Hash of `family`, `socktype`, `protocol`, `addr` and `canonname` for each way to reach
 * a service on a host. `hints` may set `family`, `socktype`, `protocol` and `flags`.
 * @method Socket getaddrinfo
 * @static
 */
export function addressInformation(host: string, service: string, hints: Hash = new Hash()): Values {
  const hint = (key: string): number => toIndex(hints.get(key) ?? 0);
  const fits = (key: string, value: number): boolean => hint(key) === 0 || hint(key) === value;
  const unnamed = hint("flags") & constant("AI_PASSIVE") ? ["0.0.0.0", "::"] : ["127.0.0.1", "::1"];
  if (hint("flags") & constant("AI_NUMERICHOST") && host !== "" && !parseAddress(host)) return UNKNOWN_NAME;
  const found = (host === "" ? unnamed : [host]).flatMap(addressesOf).flatMap((address) =>
    TRANSPORTS.flatMap(({ socktype, protocol, name }) => {
      const family = constant(address.length === 4 ? "AF_INET" : "AF_INET6");
      const port = /^\d*$/.test(service)
        ? Number(service)
        : (serviceNamed(service, name)?.field("port") as number | undefined);
      if (port === undefined || !fits("family", family) || !fits("socktype", socktype) || !fits("protocol", protocol))
        return [];
      const canonname = hint("flags") & constant("AI_CANONNAME") ? host : undefined;
      return hashOf(
        Object.entries({ family, socktype, protocol, addr: socketAddress(port, address), canonname }).flat(),
      );
    }),
  );
  return found.length > 0 ? listOf(["", ...found]) : UNKNOWN_NAME;
}

/**
 * An error message, the host and the service of a socket address. `flags` such as `NI_NUMERICHOST` keep them numeric,
 * and `omitted` such as `NIx_NOSERV` leaves one out.
 * @method Socket getnameinfo
 * @static
 */
export function nameInformation(packed: string, flags: number = 0, omitted: number = 0): Values {
  const [port, address] = endpointOf(packed);
  const [wantsHost, wantsService] = [constant("NIx_NOHOST"), constant("NIx_NOSERV")].map((flag) => !(omitted & flag));
  const host = wantsHost && !(flags & constant("NI_NUMERICHOST")) ? hostAt(address)?.[0] : undefined;
  if (wantsHost && host === undefined && flags & constant("NI_NAMEREQD")) return UNKNOWN_NAME;
  const service =
    flags & constant("NI_NUMERICSERV") ? undefined : serviceAt(port, flags & constant("NI_DGRAM") ? "udp" : "tcp")?.[0];
  return listOf([
    "",
    wantsHost ? (host ?? formatAddress(address)) : undefined,
    wantsService ? (service ?? port) : undefined,
  ]);
}
