import { HttpError } from "@iolite/types";
import type { AppRequest } from "../request/request.ts";
import type { Reply } from "../response/reply.ts";

/** Tells whether anything is left to do once the reply has been handed over. For most requests nothing is. */
export function hasAfterWork(request: AppRequest, reply: Reply): boolean {
  return (request.tasks ?? request.disposals ?? request.unfinished ?? reply.tasks) !== undefined;
}

/** The end of a request: its last byte, its background tasks, its clean-up. No failure here stops another step. */
export async function afterReply(request: AppRequest, reply: Reply, sending: Promise<void> | undefined): Promise<void> {
  const safely = async (step: () => unknown, message: string) => {
    try {
      await step();
    } catch (error) {
      request.log(error, message);
    }
  };

  if (reply.status >= 400) request.fail(new HttpError(reply.status));
  if (request.unfinished) request.abort();
  try {
    await sending;
  } catch (error) {
    request.fail(error);
    request.log(error, "Response failed after it had begun");
  }
  await request.exchange.flushed();
  await request.unfinished;

  // A task may add another, so the list is read as it grows.
  request.tasks = [...(request.failure ? [] : (request.tasks ?? [])), ...(reply.tasks ?? [])];
  for (const task of request.tasks) await safely(task, "Background task failed");

  const error = request.failure?.error;
  for (let step = request.disposals?.pop(); step; step = request.disposals?.pop()) {
    await safely(() => step(error), "Clean-up failed");
  }
}
