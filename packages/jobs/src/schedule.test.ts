import { expect, onTestFinished, test, vi } from "vitest";
import { run } from "../test/support.ts";
import { job, schedule } from "./index.ts";

const task = job("task", () => {});

function times(options, from, count) {
  const { next } = schedule(task, options);
  const all = [];
  for (let at = next(new Date(from)); at && all.length < count; at = next(at)) all.push(at.toISOString().slice(5, 16));
  return all;
}

test("a cron is in UTC, whatever the machine's zone", () => {
  vi.stubEnv("TZ", "Asia/Tokyo");
  onTestFinished(() => void vi.unstubAllEnvs());
  expect(times({ cron: "30 9 * * MON" }, "2030-01-01Z", 2)).toEqual(["01-07T09:30", "01-14T09:30"]);
  expect(times({ at: "2030-01-31T09:00" }, "2030-01-01Z", 2)).toEqual(["01-31T09:00"]);
});

test("a daily cron fires once on each day that the clocks change", () => {
  const timeZone = "America/New_York";
  const spring = times({ cron: "30 2 * * *", timeZone }, "2030-03-09T00:00Z", 3);
  expect(spring).toEqual(["03-09T07:30", expect.stringMatching(/^03-10T07:/), "03-11T06:30"]);
  expect(times({ cron: "30 1 * * *", timeZone }, "2030-11-02T00:00Z", 3)).toEqual([
    "11-02T05:30",
    "11-03T05:30",
    "11-04T06:30",
  ]);
});

test("an interval does not depend on when the process started", () => {
  expect(times({ every: "15m" }, "2030-01-01T10:07Z", 2)).toEqual(["01-01T10:15", "01-01T10:30"]);
});

test.each([
  [{ at: new Date("2030-07-01T08:00Z") }],
  [{ at: "2030-07-01T10:00:00+02:00" }],
  [{ at: "2030-07-01T09:00:00", timeZone: "Europe/Lisbon" }],
])("a one-off %j fires once", (options) => {
  expect(times(options, "2030-01-01Z", 5)).toEqual(["07-01T08:00"]);
});

test.each([
  [{}],
  [{ cron: "* * * * *", every: 1 }],
  [{ cron: "61 * * * *" }],
  [{ cron: "0 0 30 2 *" }],
  [{ cron: "2040-01-01T00:00:00" }],
  [{ cron: "* * * * *", timeZone: "Mars/Olympus" }],
  [{ every: 0 }],
  [{ every: 1, timeZone: "UTC" }],
  [{ at: "tomorrow" }],
  [{ at: "2030-02-30T09:00:00Z" }],
  [{ at: "2030-02-01T25:00" }],
  [{ at: new Date(NaN) }],
])("the timing %j is refused", (options) => {
  expect(() => schedule(task, options)).toThrow("IOLITE_JOB_INVALID");
});

test("each kind fires at its times, and none after the stop", async () => {
  vi.useFakeTimers({ now: new Date("2030-01-01T00:00:30Z") });
  onTestFinished(() => void vi.useRealTimers());
  const fired = [];
  const note = (name) => job(name, () => fired.push(`${name} ${new Date().toISOString().slice(11, 16)}`));
  const schedules = [
    schedule(note("cron"), { cron: "10 10 * * *", timeZone: "Asia/Tokyo" }),
    schedule(note("every"), { every: "1h" }),
    schedule(note("at"), { at: "2030-01-01T01:30" }),
  ];
  const { stop, logger } = await run({ schedules });
  await vi.advanceTimersByTimeAsync(2.5 * 3_600_000);
  await stop();
  expect(fired).toEqual(["every 01:00", "cron 01:10", "at 01:30", "every 02:00"]);
  expect([vi.getTimerCount(), logger.error.mock.calls]).toEqual([0, []]);
});
