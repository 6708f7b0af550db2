import { directive } from "iolite/cli";
import { db } from "../../db.ts";

// npx iolite run addnote "Water the plants"
export default directive({ description: "Adds a note.", args: { title: { type: "positional" } } }, async ({ args }) => {
  const note = await db.Note.create({ title: args.title });
  console.log(`Added note ${note.id}.`);
});
