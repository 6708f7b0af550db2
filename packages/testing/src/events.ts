import { readResult } from "@iolite/client/internal";
import { EventSourceParserStream } from "eventsource-parser/stream";
import { ConnectionRefused } from "./refused.ts";

/** One server-sent event. */
export interface TestEvent {
  readonly data: string;
  readonly event?: string | undefined;
  readonly id?: string | undefined;
}

/** An open stream of server-sent events. Leaving a loop over it closes it. */
export interface TestEvents extends AsyncIterable<TestEvent>, AsyncDisposable {
  readonly status: number;
  readonly headers: Headers;
  /** The next event, or `undefined` once the stream has ended. */
  receive(): Promise<TestEvent | undefined>;
  /** The next event's data as JSON, or `undefined` once the stream has ended. */
  receiveJson(): Promise<unknown>;
  /** Leaves, as a browser does when its page is closed. */
  close(): Promise<void>;
}

export async function readEvents(path: string, response: Response): Promise<TestEvents> {
  const { status, headers, body } = response;
  if (!body || !headers.get("content-type")?.startsWith("text/event-stream")) {
    throw new ConnectionRefused("a stream of events", path, await readResult(response));
  }
  const reader = body.pipeThrough(new TextDecoderStream()).pipeThrough(new EventSourceParserStream()).getReader();
  const receive = async () => (await reader.read()).value;
  // A stream that has failed is closed already, and `receive` is the one to report it.
  const close = () => reader.cancel().catch(() => {});
  return {
    status,
    headers,
    receive,
    async receiveJson() {
      const event = await receive();
      return event && JSON.parse(event.data);
    },
    close,
    [Symbol.asyncDispose]: close,
    async *[Symbol.asyncIterator]() {
      try {
        for (let event = await receive(); event; event = await receive()) yield event;
      } finally {
        await close();
      }
    },
  };
}
