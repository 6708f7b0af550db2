import { BlockList, isIP } from "node:net";
import { IoliteError } from "@iolite/types";
import type { Exchange } from "../server/exchange.ts";

/** Whose forwarded headers count: `true` for one proxy, a number of proxies in a row, or their addresses and ranges. */
export type TrustProxy = boolean | number | readonly string[];

/** Tells whether the peer that is `hop` steps from this server, counted from zero, is a proxy of ours. */
export type Trust = (address: string | undefined, hop: number) => boolean;

/** Who called and what they asked for, before any proxy. */
export interface Origin {
  readonly scheme: "http" | "https";
  readonly host: string;
  readonly client: { readonly host: string | undefined; readonly port: number | undefined };
}

export function planTrust(option: TrustProxy = false): Trust {
  if (typeof option === "boolean" || Number.isInteger(option)) return (_, hop) => hop < Number(option);
  const proxies = new BlockList();
  for (const range of Array.isArray(option) ? option : [option]) {
    const [address = "", bits] = String(range).split("/");
    try {
      if (bits === undefined) proxies.addAddress(address, familyOf(address));
      else proxies.addSubnet(address, bits === "" ? Number.NaN : Number(bits), familyOf(address));
    } catch (cause) {
      throw new IoliteError("IOLITE_OPTION_INVALID", `trustProxy holds ${JSON.stringify(range)}.`, {
        hint: 'Give true, a number of proxies, or a list such as ["10.0.0.0/8", "::1"].',
        cause,
      });
    }
  }
  return (address) => address !== undefined && proxies.check(address, familyOf(address));
}

export function readOrigin(exchange: Exchange, trust: Trust): Origin {
  const direct: Origin = { scheme: exchange.scheme, host: exchange.host, client: exchange.client };
  if (!trust(direct.client.host, 0)) return direct;

  // Each proxy adds to the end, and the caller can write whatever it likes before that: so read from the right.
  const list = forwardedLists(exchange);
  let { client } = direct;
  for (const [hop, entry] of list("for").reverse().entries()) {
    const address = entry.replace(/^\[(.*)\](:\d+)?$|^([\d.]+):\d+$/, "$1$3");
    if (!trust(client.host, hop) || !isIP(address)) break;
    client = { host: address, port: undefined };
  }
  const proto = list("proto").at(-1)?.toLowerCase();
  const scheme = proto === undefined ? direct.scheme : proto === "https" || proto === "wss" ? "https" : "http";
  return { scheme, host: list("host").at(-1) ?? direct.host, client };
}

/** A proxy that writes `X-Forwarded-*` passes a caller's `Forwarded` on untouched, so the two are never mixed. */
function forwardedLists(exchange: Exchange): (field: "for" | "proto" | "host") => string[] {
  const isLegacy = ["for", "proto", "host"].some((field) => exchange.header(`x-forwarded-${field}`) !== null);
  const split = (text: string | null, by: RegExp) => (text?.split(by) ?? []).map((part) => part.trim()).filter(Boolean);
  if (isLegacy) return (field) => split(exchange.header(`x-forwarded-${field}`), /,/);
  return (field) =>
    split(exchange.header("forwarded"), /[,;]/)
      .filter((pair) => pair.toLowerCase().startsWith(`${field}=`))
      .map((pair) => pair.slice(field.length + 1).replaceAll('"', ""));
}

function familyOf(address: string) {
  return isIP(address) === 6 ? "ipv6" : "ipv4";
}
