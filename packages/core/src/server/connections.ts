import type { Server, ServerResponse } from "node:http";
import { Server as NetServer, type Socket } from "node:net";
import { clearInterval, setImmediate, setInterval } from "node:timers";

const SWEEP_MS = 20;

/** A server's open connections, and how they end at shutdown. */
export class Connections {
  readonly #server: Server;
  readonly #sockets = new Set<Socket>();
  /** The last response of each connection that had to queue behind another. */
  readonly #lastQueued = new WeakMap<Socket, ServerResponse>();
  #isClosing = false;

  constructor(server: Server) {
    this.#server = server;
    const track = (socket: Socket) => {
      this.#sockets.add(socket);
      socket.once("close", () => this.#sockets.delete(socket));
    };
    // Under TLS, only the socket that is laid over a connection knows what is unsent and whether a request has come.
    server.on("connection", track).on("secureConnection", track);
  }

  /** Tells whether to run a request. At shutdown one that queues is refused, as the answer ahead may be the last. */
  admit(response: ServerResponse): boolean {
    if (response.socket) return true;
    if (this.#isClosing) response.writeHead(503, ["connection", "close", "content-length", "0"]).end();
    else this.#lastQueued.set(response.req.socket, response);
    return !this.#isClosing;
  }

  /** Tells whether a response should end its connection: the server is closing, and no other waits behind it. */
  endsWith(response: ServerResponse): boolean {
    if (!this.#isClosing) return false;
    const last = this.#lastQueued.get(response.req.socket);
    return last === undefined || last === response || last.writableFinished;
  }

  /**
   * Stops listening, and resolves when every connection has ended. Idle ones are left open for `grace` milliseconds,
   * because a request may be on its way over one. At `deadline` the rest are cut.
   */
  async close(grace: number, deadline: number): Promise<void> {
    this.#isClosing = true;
    // The HTTP server's own `close()` would cut the idle connections at once.
    const closed = new Promise((resolve) => NetServer.prototype.close.call(this.#server, resolve));
    const graceEnds = Date.now() + grace;
    const sweep = () => {
      const now = Date.now();
      if (now >= graceEnds) this.#closeIdle();
      if (now >= deadline) for (const socket of this.#sockets) socket.destroy();
    };
    const timer = setInterval(sweep, SWEEP_MS);
    // Requests that have already arrived are read first.
    setImmediate(sweep);
    await closed;
    clearInterval(timer);
    // This ends the server's own timers.
    this.#server.close();
  }

  #closeIdle(): void {
    // Node counts a connection as idle once its response has been handed over, even if most of it is still unsent.
    const sockets = [...this.#sockets];
    if (sockets.every((socket) => socket.writableLength === 0)) this.#server.closeIdleConnections();
    // It does not count one that has never spoken, as those that browsers open ahead of need.
    for (const socket of sockets) if (socket.bytesRead === 0) socket.destroy();
  }
}
