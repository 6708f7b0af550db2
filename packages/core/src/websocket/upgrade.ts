import { type IncomingMessage, type Server, ServerResponse } from "node:http";
import type { Socket as NetSocket } from "node:net";
import type { Readable } from "node:stream";
import { HttpError } from "@iolite/types";
import { WebSocketServer } from "ws";
import type { Runtime } from "../app/runtime.ts";
import type { Reply } from "../response/reply.ts";
import { NodeExchange, type ServerState } from "../server/node-exchange.ts";
import type { SocketSession } from "./session.ts";
import { WsSocket } from "./ws-socket.ts";

/** How long a peer has to answer our close frame. */
const CLOSE_TIMEOUT_MS = 2000;

/** Takes a server's upgrade requests through the app like any other request. */
export function acceptUpgrades(server: Server, runtime: Runtime, state: ServerState): void {
  server.on("upgrade", (incoming: IncomingMessage, socket: NetSocket, head: Buffer) => {
    // Node has let go of the socket, so its errors, its stalls and its end are ours to take, and a refusal to write.
    const destroy = () => socket.destroy();
    socket.on("error", destroy).on("timeout", destroy);
    socket.on("end", () => socket.end());
    const outgoing = new ServerResponse(incoming);
    outgoing.shouldKeepAlive = false;
    try {
      outgoing.assignSocket(socket);
    } catch {
      // The upgrade was sent behind a request that is still being answered.
      state.outbox.flush();
      socket.destroy();
      return;
    }
    outgoing.once("finish", () => socket.destroySoon());
    socket.on("drain", () => outgoing.emit("drain"));
    runtime.handle(new UpgradeExchange(incoming, outgoing, state, head));
  });
}

class UpgradeExchange extends NodeExchange {
  readonly #head: Buffer;

  constructor(incoming: IncomingMessage, outgoing: ServerResponse, state: ServerState, head: Buffer) {
    super(incoming, outgoing, state, false);
    this.#head = head;
  }

  override get canUpgrade(): boolean {
    return this.method === "GET" && this.header("upgrade")?.toLowerCase() === "websocket";
  }

  override openBody(): Readable | null {
    if (this.hasBody()) throw new HttpError(400, "A request with an Upgrade header cannot have a body.");
    return null;
  }

  override send(reply: Reply): Promise<void> | undefined {
    return reply.session && reply.status === 101 ? this.#upgrade(reply, reply.session) : super.send(reply);
  }

  async #upgrade(reply: Reply, { request, protocols, run }: SocketSession): Promise<void> {
    const options = {
      noServer: true,
      clientTracking: false,
      // To `ws`, zero means no limit, and the limit is a 32-bit number.
      maxPayload: Math.min(Math.max(request.place.limits.messageSize, 1), 2 ** 31 - 1),
      closeTimeout: CLOSE_TIMEOUT_MS,
      handleProtocols: (offered: Set<string>) => protocols.find((protocol) => offered.has(protocol)) ?? false,
    };
    const server = new WebSocketServer(options);
    server.on("headers", (lines) => lines.push(...[...reply.headers].map(([name, value]) => `${name}: ${value}`)));

    let socket: WsSocket | undefined;
    // With no `verifyClient`, this calls back at once, or answers a faulty handshake itself and never does.
    server.handleUpgrade(this.incoming, this.incoming.socket, this.#head, (ws) => {
      socket = new WsSocket(ws, request);
    });
    if (!socket) return request.fail(new HttpError(400, "The WebSocket handshake failed."));
    await run(socket);
  }
}
