import { IoliteError } from "@iolite/types";
import { DevalueError, parse, stringify } from "devalue";
import type { Message } from "./driver.ts";

export const VERSION = 1;

const base64 = (bytes: Uint8Array) => [Buffer.from(bytes).toString("base64")];

// Left to itself, devalue would store all the memory that a view looks into, which may hold other callers' data.
const reducers = {
  Buffer: (value: unknown) => Buffer.isBuffer(value) && base64(value),
  Bytes: (value: unknown) => value instanceof Uint8Array && base64(value),
};

const revivers = {
  Buffer: ([text]: [string]) => Buffer.from(text, "base64"),
  Bytes: ([text]: [string]) => new Uint8Array(Buffer.from(text, "base64")),
};

/** Keeps the types that JSON lacks: `Date`, `Map`, `Set`, `bigint` and bytes. */
export function toMessage(payload: unknown, jobName: string): Message {
  try {
    return { version: VERSION, payload: stringify(payload, reducers) };
  } catch (error) {
    if (!(error instanceof DevalueError)) throw error;
    throw invalidPayload(jobName, `payload${error.path}: ${error.message}.`);
  }
}

/** A schedule's message has no payload of its own. */
export function payloadOf(message: Message): unknown {
  if (message.version !== VERSION) {
    throw new IoliteError("IOLITE_JOB_FORMAT_UNKNOWN", "A stored job is in a format that this version cannot read.", {
      hint: "Upgrade @iolite/jobs on this worker, then call the job's retryFailed().",
    });
  }
  if (message.payload === undefined) return undefined;
  return parse(message.payload, revivers);
}

export function invalidPayload(jobName: string, faults: string): IoliteError {
  return new IoliteError("IOLITE_JOB_PAYLOAD_INVALID", `The job "${jobName}" cannot take this payload. ${faults}`, {
    hint: "Give plain data that fits the job's payload schema.",
  });
}
