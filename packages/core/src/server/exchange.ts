import type { RequestHeaders } from "@iolite/types";
import type { BodySource } from "../body/source.ts";
import type { Origin } from "../request/forwarded.ts";
import type { Reply } from "../response/reply.ts";

/** The seam between the app and a server: one request in, one reply out. Its origin is that of the direct peer. */
export interface Exchange extends BodySource, RequestHeaders, Origin {
  readonly method: string;
  /** The path and the query, as sent. */
  readonly target: string;
  /** True for a WebSocket handshake that this server can complete. */
  readonly canUpgrade: boolean;
  hasBody(): boolean;
  /** Calls back once if the caller leaves, or has left, before the reply is complete. */
  onDisconnect(listener: () => void): void;
  /** Sends a reply. A stream gives a promise for its end, which rejects if its source throws. */
  send(reply: Reply): Promise<void> | undefined;
  /** Resolves when what was sent has left, or the caller has. */
  flushed(): Promise<void>;
}
