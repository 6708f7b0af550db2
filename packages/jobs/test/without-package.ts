import { registerHooks } from "node:module";

registerHooks({
  resolve(specifier, context, next) {
    if (specifier === process.argv[2]) throw new Error(`${specifier} is absent.`);
    return next(specifier, context);
  },
});

const { bullmq, job, startJobs } = await import("../src/index.ts");
const mail = job("mail", { driver: bullmq("redis://127.0.0.1:0") }, () => {});
await startJobs({ jobs: [mail], work: false }).catch((error) => console.log(error.message));
await mail.enqueue().catch((error) => console.log(error.message));
