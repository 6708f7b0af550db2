import type { IncomingMessage, ServerResponse } from "node:http";

/** An unread body up to this size is skipped, and its connection kept. */
const SKIPPABLE = 64 * 1024;
const LINGER_MS = 1000;

/**
 * Ends the connection of a request that is answered before its body has arrived, since Node would otherwise read all of
 * it. Closing a socket that has unread bytes resets it, and the reset can overtake the answer: so the sending side is
 * closed first, and the rest a moment later, with nothing more being read (RFC 9112, section 9.6).
 */
export function closeAfterReply(incoming: IncomingMessage, outgoing: ServerResponse): void {
  if (Number(incoming.headers["content-length"]) <= SKIPPABLE) {
    outgoing.once("finish", () => incoming.resume());
    return;
  }
  const { socket } = incoming;
  outgoing.shouldKeepAlive = false;
  // Node's server calls this once the last response on a connection has been written.
  socket.destroySoon = () => {
    incoming.on("data", () => incoming.pause()).pause();
    socket.end();
    const timer = setTimeout(() => socket.destroy(), LINGER_MS);
    socket.once("close", () => clearTimeout(timer));
  };
  // Node discards a body at full speed unless something has begun to read it.
  incoming.read(0);
}
