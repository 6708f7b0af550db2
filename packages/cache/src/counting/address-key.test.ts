import { expect, test } from "vitest";
import { addressKey } from "../index.ts";

test.each([
  ["2001:db8:0:1::5", "2001:0DB8::1:a:b:c:d", true],
  ["2001:db8:0:1::5", "2001:db8:0:2::5", false],
  ["::ffff:192.0.2.1", "192.0.2.1", true],
  ["::ffff:192.0.2.1", "::ffff:192.0.2.2", false],
  ["::ffff:c000:201", "192.0.2.1", true],
  ["2001:db8::192.0.2.1", "192.0.2.1", false],
  ["fe80::1%eth0", "fe80::2", true],
])("%s and %s are one caller: %s", (a, b, isSame) => expect(addressKey(a) === addressKey(b)).toBe(isSame));
