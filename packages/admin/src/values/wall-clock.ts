const DAY = 86_400_000;
const WALL_TIME = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d)(?:(:\d\d)(?:\.(\d{1,3}))?)?$/;

/** Turns instants into the times on the clocks of one zone, and back. */
export class WallClock {
  readonly zone: string;
  readonly #offsets: Intl.DateTimeFormat;

  /** Throws a `RangeError` for an unknown zone. */
  constructor(zone: string) {
    this.zone = zone;
    this.#offsets = new Intl.DateTimeFormat("en-US", { timeZone: zone, timeZoneName: "longOffset" });
  }

  /** As `2026-12-31T23:59:00`, with milliseconds only if it has some. */
  format(instant: Date): string {
    const time = instant.getTime();
    return new Date(time + this.#offsetAt(time)).toISOString().replace(/(?:\.000)?Z$/, "");
  }

  /** A time that the clocks show twice is the earlier. One that they skip is `"skipped"`. */
  parse(text: string): Date | "skipped" | "malformed" {
    const [, day, minute, second = ":00", fraction = ""] = WALL_TIME.exec(text) ?? [];
    const asUtc = `${day}T${minute}${second}.${fraction.padEnd(3, "0")}Z`;
    const wall = Date.parse(asUtc);
    if (Number.isNaN(wall) || new Date(wall).toISOString() !== asUtc) return "malformed";
    const found = [wall - DAY, wall + DAY]
      .map((near) => wall - this.#offsetAt(near))
      .filter((time) => time + this.#offsetAt(time) === wall);
    return found.length === 0 ? "skipped" : new Date(Math.min(...found));
  }

  /** The first instant of the day that is `later` days after a valid one, also where the clocks skip its midnight. */
  startOf(day: string, later = 0): Date {
    const wall = Date.parse(day) + later * DAY;
    const midnight = this.parse(new Date(wall).toISOString().slice(0, 16));
    return midnight instanceof Date ? midnight : new Date(wall - this.#offsetAt(wall - DAY));
  }

  #offsetAt(time: number): number {
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /GMT([+−-])(\d\d):(\d\d)(?::(\d\d))?/.exec(this.#offsets.format(time)) ?? [];
    return (sign === "+" ? 1000 : -1000) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds));
  }
}
