import { Cookie, CookieJar } from "tough-cookie";

/** The cookies that a test client holds, under a browser's rules for domain, path, expiry and `Secure`. */
export interface TestCookies {
  /** The decoded value of a cookie, whatever its path. */
  get(name: string): string | undefined;
  /** Sets a cookie for every path of the client's address. */
  set(name: string, value: string): void;
  delete(name: string): void;
  clear(): void;
}

export class Cookies implements TestCookies {
  readonly #jar = new CookieJar();
  readonly #home: string;

  constructor(home: string) {
    this.#home = home;
  }

  get(name: string): string | undefined {
    const value = this.#named(name)[0]?.value;
    try {
      return value && decodeURIComponent(value);
    } catch {
      return value;
    }
  }

  set(name: string, value: string): void {
    const secure = /^__(?:Secure|Host)-/i.test(name);
    this.#jar.setCookieSync(new Cookie({ key: name, value: encodeURIComponent(value), path: "/", secure }), this.#home);
  }

  delete(name: string): void {
    for (const { domain, path } of this.#named(name)) this.#jar.store.removeCookie(domain, path, name, () => {});
  }

  clear(): void {
    this.#jar.removeAllCookiesSync();
  }

  /** Puts the jar's cookies after the request's own, which then win. */
  addTo(headers: Headers, url: URL): void {
    const line = [headers.get("cookie"), this.#jar.getCookieStringSync(url.href)].filter(Boolean).join("; ");
    if (line) headers.set("cookie", line);
  }

  keep(lines: readonly string[], url: URL): void {
    // A browser drops a cookie that it may not take, and says nothing.
    for (const line of lines) this.#jar.setCookieSync(line, url.href, { ignoreError: true });
  }

  #named(name: string): Cookie[] {
    return this.#jar.getCookiesSync(this.#home, { allPaths: true }).filter(({ key }) => key === name);
  }
}
