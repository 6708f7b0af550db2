import { fields, model } from "@iolite/orm";
import { library } from "./library.ts";

const Specimen = model("Specimen", {
  name: fields.char({ maxLength: 50 }),
  small: fields.smallInteger(),
  whole: fields.integer(),
  big: fields.bigInteger(),
  ratio: fields.float(),
  price: fields.decimal({ maxDigits: 24, decimalPlaces: 4 }),
  flag: fields.boolean(),
  maybe: fields.boolean({ null: true }),
  body: fields.text(),
  either: fields.text({ null: true, blank: true }),
  email: fields.email(),
  site: fields.url(),
  pin: fields.password({ null: true, minLength: 4 }),
  token: fields.uuid(),
  address: fields.ipAddress(),
  size: fields.choice({ choices: { Small: 0, Large: 1 } }),
  colour: fields.charChoice({ choices: ["red", "green"], maxLength: 10 }),
  day: fields.date(),
  hour: fields.time(),
  moment: fields.dateTime(),
  span: fields.duration(),
  bytes: fields.binary({ null: true }),
  data: fields.json(),
  numbers: fields.pgArray(fields.bigInteger()),
  paper: fields.file({ null: true }),
  plain: fields.raw({ sql: "varchar(20)" }),
  home: fields.composite({ fields: { city: fields.text() } }),
  shout: fields.computed({ get: (row) => `${row.whole}!`, exclude: false }),
  savedAt: fields.dateTime({ autoNow: true }),
});

/** A model with every kind of field. */
export const specimens = { User: library.User, Role: library.Role, Specimen };

/** Values that a form is apt to spoil. */
export const awkward = {
  name: " two\nlines\r ",
  small: -32768,
  whole: 0,
  big: 9223372036854775807n,
  ratio: 0.1 + 0.2,
  price: "12345678901234567890.1200",
  flag: false,
  maybe: null,
  body: "\nmixed\r\nline\rbreaks </textarea><script>alert(1)</script> &amp; \n",
  either: "",
  email: "Ada@bücher.example",
  site: "https://example.com/a?b=1&copy=2",
  pin: "a stored hash",
  token: "123e4567-e89b-12d3-a456-426614174000",
  address: "::1",
  size: 0,
  colour: "green",
  day: "0001-01-01",
  hour: "10:00:00",
  // The second time that New York's clocks show 01:30 that night.
  moment: new Date("2026-11-01T06:30:00.120Z"),
  span: -90.5,
  bytes: new Uint8Array([0, 255]),
  data: { text: "a\r\nb", list: [1, null] },
  numbers: [9007199254740993n],
  paper: "papers/kept.pdf",
  plain: "raw",
  homeCity: "Zürich",
};
