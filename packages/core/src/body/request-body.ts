import { type Form, HttpError, type Limits } from "@iolite/types";
import { alreadyStreamed, incomplete, requestOver, type SizeLimit } from "./body-errors.ts";
import { decodeText } from "./charset.ts";
import { BodyFeed, type BodySink } from "./feed.ts";
import { type HeaderValue, parseHeaderValue } from "./header-value.ts";
import { parseJson } from "./json.ts";
import { ListMultiMap } from "./multi-map.ts";
import type { BodySource } from "./source.ts";
import type { Spool } from "./spool.ts";
import { parseUrlEncodedBody } from "./url-encoded.ts";
import { WholeBody } from "./whole-body.ts";

const URL_ENCODED = "application/x-www-form-urlencoded";
const MULTIPART = "multipart/form-data";
const TEXTUAL = /^text\/|[/+]xml$/;

const ignore = () => {};

/** A program may start a read and await it later, or never. Bad input must not become an unhandled rejection then. */
function handled<T>(promise: Promise<T>): Promise<T> {
  promise.catch(ignore);
  return promise;
}

/** The readers of one request's body. Each does its work once, and all but a stream share the same bytes. */
export class RequestBody {
  readonly #source: BodySource;
  readonly #limits: Limits;
  readonly #type: HeaderValue;
  #feed: BodyFeed | undefined;
  #whole: WholeBody | undefined;
  #isStreamed = false;
  #isDisposed = false;
  #spool: Spool | undefined;

  #bytes: Promise<Uint8Array> | undefined;
  #text: Promise<string> | undefined;
  #json: Promise<unknown> | undefined;
  #form: Promise<Form> | undefined;
  #data: Promise<unknown> | undefined;
  // These two are shared with data(), which differs from json() and form() only for an empty body.
  #jsonValue: unknown;
  #formIfAny: Promise<Form | undefined> | undefined;

  constructor(source: BodySource, limits: Limits) {
    this.#source = source;
    this.#limits = limits;
    this.#type = parseHeaderValue(source.header("content-type"));
  }

  bytes(): Promise<Uint8Array> {
    // A copy, since a chunk may be a view of memory that holds other requests' data.
    this.#bytes ??= this.#read((bytes) => new Uint8Array(bytes));
    return this.#bytes;
  }

  text(): Promise<string> {
    this.#text ??= this.#read((bytes) => this.#toText(bytes));
    return this.#text;
  }

  json(): Promise<unknown> {
    this.#json ??= this.#read((bytes) => this.#toJson(bytes));
    return this.#json;
  }

  form(): Promise<Form> {
    this.#form ??= handled(this.#readForm().then((form) => form ?? new ListMultiMap()));
    return this.#form;
  }

  data(): Promise<unknown> {
    const type = this.#type.value;
    this.#data ??=
      type === URL_ENCODED || type === MULTIPART ? this.#readForm() : this.#read((bytes) => this.#toData(bytes));
    return this.#data;
  }

  stream(): ReadableStream<Uint8Array> {
    if (this.#whole !== undefined) {
      return new ReadableStream({
        start: async (controller) => {
          const bytes = await this.bytes();
          if (bytes.length > 0) controller.enqueue(bytes);
          controller.close();
        },
      });
    }
    if (this.#isStreamed) throw alreadyStreamed();
    this.#isStreamed = true;
    // With no queue to fill, the body is not asked for until something reads.
    return new ReadableStream<Uint8Array>(
      {
        pull: (controller) => {
          if (this.#feed !== undefined) return this.#feed.resume();
          this.#startFeed(this.#type.value === MULTIPART ? "multipartSize" : "bodySize", {
            data: (chunk) => {
              this.#feed?.pause();
              controller.enqueue(chunk);
            },
            end: () => controller.close(),
            fail: (error) => controller.error(error),
          });
        },
        cancel: () => this.#feed?.abort(incomplete()),
      },
      { highWaterMark: 0 },
    );
  }

  /** Stops a read that is under way, and removes the uploads. */
  dispose(): Promise<void> | undefined {
    this.#isDisposed = true;
    if (this.#feed?.isOver === false) this.#feed.abort(incomplete());
    if (this.#type.value !== MULTIPART) return undefined;
    // The parser may be in the middle of a write, so it ends first.
    return this.#formIfAny?.catch(ignore).then(() => this.#spool?.remove());
  }

  #startFeed(limit: SizeLimit, sink: BodySink): void {
    this.#feed = new BodyFeed(sink, limit, this.#limits);
    if (this.#isDisposed) this.#feed.abort(requestOver("The body"));
    else this.#feed.start(this.#source);
  }

  #read<T>(convert: (bytes: Uint8Array) => T): Promise<T> {
    if (this.#isStreamed) return handled(Promise.reject(alreadyStreamed()));
    if (this.#whole !== undefined) return this.#whole.as(convert);
    this.#whole = new WholeBody();
    const result = this.#whole.as(convert);
    // What is held in memory stays under bodySize, or a caller could lift that limit by claiming to send multipart.
    const { bodySize, multipartSize } = this.#limits;
    const isTighter = this.#type.value === MULTIPART && multipartSize < bodySize;
    this.#startFeed(isTighter ? "multipartSize" : "bodySize", this.#whole);
    return result;
  }

  #toText(bytes: Uint8Array): string {
    return decodeText(bytes, this.#type.params.get("charset"));
  }

  #toJson(bytes: Uint8Array): unknown {
    this.#jsonValue ??= parseJson(this.#toText(bytes), this.#limits.depth);
    return this.#jsonValue;
  }

  #toData(bytes: Uint8Array): unknown {
    if (bytes.length === 0) return undefined;
    const type = this.#type.value;
    if (type === "application/json" || type.endsWith("+json")) return this.#toJson(bytes);
    return TEXTUAL.test(type) ? this.#toText(bytes) : this.bytes();
  }

  #readForm(): Promise<Form | undefined> {
    this.#formIfAny ??= handled(this.#parseForm());
    return this.#formIfAny;
  }

  async #parseForm(): Promise<Form | undefined> {
    const { value, params } = this.#type;
    if (value === URL_ENCODED) {
      return this.#read((bytes) =>
        bytes.length === 0 ? undefined : parseUrlEncodedBody(bytes, params.get("charset"), this.#limits.fields),
      );
    }
    if (value !== MULTIPART) throw new HttpError(415, `A form must be sent as ${URL_ENCODED} or ${MULTIPART}.`);
    if (this.#isDisposed) throw requestOver("The body");
    const chunks = this.stream();
    const [{ readMultipart }, { Spool }] = await Promise.all([import("./multipart.ts"), import("./spool.ts")]);
    this.#spool = new Spool(this.#limits.spoolSize);
    try {
      return await readMultipart(chunks, this.#type, this.#limits, this.#spool);
    } catch (error) {
      await this.#spool.remove();
      throw error;
    }
  }
}
