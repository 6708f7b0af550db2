import assert from "node:assert/strict";
import { createContainer, dependency, provide } from "@iolite/di";

const name = dependency("name");
const greeting = dependency("greeting", { inputs: { name } }, ({ name }) => `Hello, ${name}`);
const container = createContainer({ dependencies: [provide(name, () => "world")] });

assert.equal(await container.run({ greeting }, ({ greeting }) => greeting), "Hello, world");
await container.close();
console.log("ok");
