import { andThen, type HttpRequest, IoliteError, type MaybePromise } from "@iolite/types";
import { lazy } from "../lazy.ts";
import type { Cookie } from "../named-cookie.ts";
import type { Sealer } from "./seal.ts";
import { OpenSession } from "./session.ts";
import type { SessionRecord, SessionStore } from "./store.ts";

/** How one `sessions()` keeps its sessions. */
export interface Keeper {
  readonly cookie: Cookie;
  readonly sealer: Sealer;
  readonly store: SessionStore;
  /** Milliseconds. */
  readonly lifetime: number;
  readonly rolling: boolean;
}

/** A session that a request has asked for, with what it takes to tell whether it has changed. */
export interface Loaded {
  readonly session: OpenSession;
  readonly record: SessionRecord | undefined;
  /** The cookie is ours, and its session has ended. */
  readonly hasEnded: boolean;
  readonly hasRetiredKey: boolean;
  readonly serialize: (value: unknown) => string;
}

/** What browsers keep of a cookie's name and value. */
const COOKIE_LIMIT = 4096;
/** The part of its lifetime that a rolling session uses up before a read writes it again. */
const ROLL_AFTER = 0.1;

const codec = lazy(() => import("@iolite/cache"));

/** Opens the caller's session. A cookie that is damaged, forged or expired gives an empty one. */
export function loadSession({ cookie, sealer, store }: Keeper, request: HttpRequest): MaybePromise<Loaded> {
  const opened = sealer.open(request.cookies.get(cookie.name) ?? "");
  return andThen(codec(), ({ serialize, deserialize }) =>
    andThen(opened && store.load(opened.text), (found) => {
      // It was an object when it was saved.
      const data = found && (deserialize(found.content) as Record<string, unknown> | undefined);
      const record = data && found;
      const session = new OpenSession(record?.id, data);
      return { session, record, hasEnded: !!opened && !record, hasRetiredKey: !!opened?.hasRetiredKey, serialize };
    }),
  );
}

/** Whether a session is still what its cookie has always given. */
export function isUntouched(loaded: Loaded, request: HttpRequest): boolean {
  const { session, record, hasEnded } = loaded;
  if (hasEnded || !session.hasId(record?.id)) return false;
  return record ? contentOf(loaded, request) === record.content : Object.keys(session.data).length === 0;
}

/** Writes what has changed, to the store and then to the cookie. */
export function saveSession(keeper: Keeper, loaded: Loaded, request: HttpRequest, status: number): MaybePromise<void> {
  const { store, cookie, lifetime } = keeper;
  const { session, record: before } = loaded;
  const hasFailed = status >= 500;
  if (hasFailed && !session.isDestroyed) return;

  if (hasFailed || Object.keys(session.data).length === 0) {
    // A cookie that names no session is left alone: another request may just have replaced it with a login.
    if (!before) return;
    request.response.deleteCookie(cookie.name, cookie.attributes);
    return andThen(store.remove(before.id), () => {});
  }

  const record = { id: session.id, expiresAt: Math.ceil(Date.now() + lifetime), content: contentOf(loaded, request) };
  const setCookie = () => writeCookie(keeper, record, request);
  if (before?.id !== record.id) {
    return andThen(store.create(record), () => {
      setCookie();
      return andThen(before && store.remove(before.id), () => {});
    });
  }
  const isDue = keeper.rolling && record.expiresAt - before.expiresAt > lifetime * ROLL_AFTER;
  if (isDue || record.content !== before.content) {
    return andThen(store.update(record), (isLive) => (isLive ? setCookie() : undefined));
  }
  if (loaded.hasRetiredKey) writeCookie(keeper, before, request);
}

function contentOf({ session, serialize }: Loaded, request: HttpRequest): string {
  try {
    return serialize(session.data);
  } catch (cause) {
    throw new IoliteError("IOLITE_SESSION_VALUE_INVALID", "A session holds a value that cannot be saved.", {
      hint: "Keep plain data in it: no functions, symbols, promises or instances of your own classes.",
      route: request.route?.label,
      cause,
    });
  }
}

function writeCookie({ cookie, sealer, store }: Keeper, record: SessionRecord, request: HttpRequest): void {
  const value = sealer.seal(store.ticketFor(record));
  const size = cookie.name.length + value.length;
  if (size > COOKIE_LIMIT) {
    throw new IoliteError("IOLITE_SESSION_TOO_LARGE", `A session's cookie has ${size} bytes; browsers keep 4096.`, {
      hint: "Keep less in the session, or give sessions() a backend.",
      route: request.route?.label,
    });
  }
  const maxAge = Math.max(record.expiresAt - Date.now(), 0) / 1000;
  request.response.setCookie(cookie.name, value, { ...cookie.attributes, maxAge });
}
