import { Duplex } from "node:stream";

/** One end of a connection in memory. Node's own `duplexPair` is missing from the earlier releases of Node 20. */
export class MemorySocket extends Duplex {
  #peer: MemorySocket = this;
  /** Lets the peer write on, once this end is read again. */
  #resumePeer: (() => void) | undefined;

  static pair(): [MemorySocket, MemorySocket] {
    const near = new MemorySocket();
    const far = new MemorySocket();
    near.#peer = far;
    far.#peer = near;
    return [near, far];
  }

  override _read(): void {
    const resume = this.#resumePeer;
    this.#resumePeer = undefined;
    resume?.();
  }

  override _write(chunk: Buffer, _encoding: string, done: () => void): void {
    if (this.#peer.push(chunk)) done();
    else this.#peer.#resumePeer = done;
  }

  override _final(done: () => void): void {
    this.#peer.push(null);
    done();
  }
}
