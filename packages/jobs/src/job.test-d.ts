import { dependency } from "@iolite/di";
import { expectTypeOf, test } from "vitest";
import * as z from "zod";
import { job, jobs, schedule } from "./index.ts";

const mailer = dependency("mailer", () => ({ send: (_to: string) => {} }));
const payload = z.object({ to: z.string(), copies: z.number().default(1) });
const bare = job("bare", (_, run) => run.attempt);

const mail = job("mail", { payload, inputs: { mailer } }, (inputs) => {
  expectTypeOf(inputs.payload).toEqualTypeOf<{ to: string; copies: number }>();
  inputs.mailer.send(inputs.payload.to);
});

test("enqueue takes the schema's input", () => {
  mail.enqueue({ to: "a" }, { delay: "1m" });
  bare.enqueue();
  // @ts-expect-error: the payload is required
  mail.enqueue();
  // @ts-expect-error: `to` is a string
  mail.enqueue({ to: 1 });
  // @ts-expect-error: it takes no payload
  bare.enqueue({ delay: 1 });
});

test("a schedule takes one timing, and the job's payload", () => {
  jobs({
    jobs: [mail, bare],
    schedules: [schedule(bare, { every: 1 }), schedule(mail, { cron: "", payload: { to: "" } })],
  });
  // @ts-expect-error: the payload is required
  schedule(mail, { every: 1 });
  // @ts-expect-error: `to` is a string
  schedule(mail, { every: 1, payload: { to: 1 } });
  // @ts-expect-error: two timings
  schedule(bare, { every: 1, cron: "" });
});
