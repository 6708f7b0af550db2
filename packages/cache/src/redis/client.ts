import { IoliteError } from "@iolite/types";

/** What the backend uses of an ioredis `Redis` or `Cluster`. It is spelt out so that the types need no ioredis. */
export interface RedisClient {
  readonly status: string;
  readonly options: { readonly keyPrefix?: string | undefined };
  connect(): Promise<unknown>;
  disconnect(): void;
  once(event: "ready", listener: () => void): unknown;
  hmget(key: string, ...fields: string[]): Promise<(string | null)[]>;
  unlink(key: string): Promise<number | string>;
  eval(script: string, keyCount: number, ...args: (string | number)[]): Promise<unknown>;
  scan(cursor: string, match: "MATCH", pattern: string, count: "COUNT", size: number): Promise<[string, string[]]>;
  /** Only a Cluster has it. */
  nodes?(role: "master"): RedisClient[];
}

/** Long enough for a slow handshake; after it, a silent connection is given up and the next call makes a new one. */
const SILENCE_MS = 5000;

/** Connects to a URL. The connection keeps no process alive and never reconnects by itself: the next call does. */
export async function openClient(url: string, timeout: number): Promise<RedisClient> {
  const { Redis } = await import("ioredis").catch((cause: unknown) => {
    throw new IoliteError("IOLITE_CACHE_DRIVER_MISSING", "redisCache() needs the ioredis package.", {
      hint: "Run: npm install ioredis",
      cause,
    });
  });
  const client = new Redis(url, {
    lazyConnect: true,
    retryStrategy: null,
    // A command whose caller has been told that it failed must not be sent later.
    enableOfflineQueue: false,
    autoResendUnfulfilledCommands: false,
    // After a failover the old primary keeps its connections, and only a new one finds its successor.
    reconnectOnError: (error) => error.message.includes("READONLY"),
    connectTimeout: Math.max(SILENCE_MS, timeout),
    socketTimeout: Math.max(SILENCE_MS, timeout),
  });
  let lastError: unknown;
  client.on("error", (error) => {
    lastError = error;
  });
  client.on("connect", () => client.stream.unref());
  try {
    await client.connect();
  } catch (error) {
    // The rejection says only that the connection closed; the event has said why.
    throw lastError ?? error;
  }
  if (!lastError) return client;
  // Refused the URL's database, ioredis would go on in the first, which may hold another app's keys.
  client.disconnect();
  throw lastError;
}

/** Waits for a client that is someone else's, and reconnects as they have told it to. */
export function whenReady(client: RedisClient): Promise<RedisClient> {
  if (client.status === "ready") return Promise.resolve(client);
  if (client.status === "end") return Promise.reject(new Error("The client has been closed."));
  return new Promise((resolve, reject) => {
    client.once("ready", () => resolve(client));
    if (client.status === "wait") client.connect().catch(reject);
  });
}
