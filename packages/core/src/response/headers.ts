import { type HeaderValues, IoliteError, type ResponseHeaders } from "@iolite/types";

const TOKEN = /^[!#$%&'*+.^_`|~0-9a-z-]+$/;
const UNSAFE = /[^\t\x20-\x7e]+/g;

/** Percent-encodes text as UTF-8. Unlike `encodeURIComponent`, it spares no character and takes a lone surrogate. */
export function percentEncode(text: string): string {
  return Buffer.from(text).toString("hex").toUpperCase().replace(/../g, "%$&");
}

/** A response's headers, by lower-case name. What a value cannot hold, such as a line break, is percent-encoded. */
export class HeaderMap implements ResponseHeaders {
  readonly #values = new Map<string, string>();
  #cookies: string[] = [];

  constructor(values?: HeaderValues) {
    if (values === undefined) return;
    for (const [name, value] of Symbol.iterator in values ? values : Object.entries(values)) {
      for (const line of Array.isArray(value) ? value : [value]) if (line !== undefined) this.append(name, line);
    }
  }

  get(name: string): string | null {
    const key = name.toLowerCase();
    if (key === "set-cookie") return this.#cookies.length ? this.#cookies.join(", ") : null;
    return this.#values.get(key) ?? null;
  }

  has(name: string): boolean {
    return this.get(name) !== null;
  }

  set(name: string, value: string): void {
    const key = checkedName(name);
    if (key === "set-cookie") this.#cookies = [oneLine(value)];
    else this.#values.set(key, oneLine(value));
  }

  append(name: string, value: string): void {
    const key = checkedName(name);
    const earlier = this.#values.get(key);
    if (key === "set-cookie") this.#cookies.push(oneLine(value));
    else this.#values.set(key, earlier === undefined ? oneLine(value) : `${earlier}, ${oneLine(value)}`);
  }

  delete(name: string): void {
    const key = name.toLowerCase();
    if (key === "set-cookie") this.#cookies = [];
    else this.#values.delete(key);
  }

  getSetCookie(): string[] {
    return [...this.#cookies];
  }

  *[Symbol.iterator](): Iterator<[string, string]> {
    yield* this.#values;
    for (const cookie of this.#cookies) yield ["set-cookie", cookie];
  }
}

function checkedName(name: string): string {
  const key = name.toLowerCase();
  if (TOKEN.test(key)) return key;
  throw new IoliteError("IOLITE_HEADER_INVALID", `${JSON.stringify(name)} cannot be the name of a header.`, {
    hint: "Use letters, digits and hyphens.",
  });
}

function oneLine(value: string): string {
  return String(value).replace(UNSAFE, percentEncode);
}
