import type { CacheBackend } from "@iolite/cache";
import { andThen, type MaybePromise } from "@iolite/types";

/** A session as it is kept. */
export interface SessionRecord {
  readonly id: string;
  /** Milliseconds since 1970. */
  readonly expiresAt: number;
  /** Its data, serialized. */
  readonly content: string;
}

/** Where sessions are kept. A ticket is what the cookie holds, under its seal. */
export interface SessionStore {
  ticketFor(record: SessionRecord): string;
  load(ticket: string): MaybePromise<SessionRecord | undefined>;
  create(record: SessionRecord): MaybePromise<unknown>;
  /** Gives `false`, and writes nothing, if the session has ended since it was loaded. */
  update(record: SessionRecord): MaybePromise<boolean>;
  remove(id: string): MaybePromise<unknown>;
}

const RECORD = /^v1 ([\w-]+) (\d+) (.*)$/s;

function encode({ id, expiresAt, content }: SessionRecord): string {
  return `v1 ${id} ${expiresAt} ${content}`;
}

function decode(stored: unknown): SessionRecord | undefined {
  const [, id, expiresAt, content = ""] = (typeof stored === "string" && RECORD.exec(stored)) || [];
  return id && Number(expiresAt) > Date.now() ? { id, expiresAt: Number(expiresAt), content } : undefined;
}

/** The ticket is the whole session, and the server keeps nothing. */
export const cookieStore: SessionStore = {
  ticketFor: encode,
  load: decode,
  create: () => {},
  update: () => true,
  remove: () => {},
};

/** The ticket is the session's id. */
export function backendStore(backend: CacheBackend, name: string): SessionStore {
  // No cached function's name begins with @, so clearing one logs nobody out.
  const keyOf = (id: string) => `@session:${name}:${id}`;
  const load = (id: string) => andThen(backend.get(keyOf(id)), decode);
  const create = (record: SessionRecord) =>
    backend.set(keyOf(record.id), encode(record), Math.max(record.expiresAt - Date.now(), 1) / 1000);
  return {
    ticketFor: ({ id }) => id,
    // A cookie from before the app had a backend holds a record, which is no key to look up.
    load: (ticket) => (RECORD.test(ticket) ? undefined : load(ticket)),
    create,
    // Without the second look, a slow request would undo a logout that came while it ran.
    update: (record) => andThen(load(record.id), (live) => live !== undefined && andThen(create(record), () => true)),
    remove: (id) => backend.delete(keyOf(id)),
  };
}
