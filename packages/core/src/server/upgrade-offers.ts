import { createServer, IncomingMessage } from "node:http";

/**
 * The server options under which an offer of another protocol is an ordinary request, and keeps its body. Java's HTTP
 * client offers h2c with every request.
 */
export function upgradeOnlyToWebSockets(hasWebSockets: () => boolean): object {
  if (!("shouldUpgradeCallback" in createServer())) return { IncomingMessage: ChoosyMessage };
  return { shouldUpgradeCallback: (incoming: IncomingMessage) => offersWebSocket(incoming) && hasWebSockets() };
}

/** A Node that lacks that option decides by a request's `upgrade` flag alone. */
class ChoosyMessage extends IncomingMessage {
  declare isOffered: boolean;

  get upgrade(): boolean {
    return this.isOffered && (this.method === "CONNECT" || offersWebSocket(this));
  }

  set upgrade(isOffered: boolean) {
    this.isOffered = isOffered;
  }
}

function offersWebSocket({ headers }: IncomingMessage): boolean {
  return headers.upgrade?.toLowerCase() === "websocket";
}
