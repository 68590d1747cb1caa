// Preloaded into each measured process. Its threads count towards the same figure.
const { writeFileSync } = require("node:fs");
const { isMainThread } = require("node:worker_threads");

if (isMainThread) {
  process.on("exit", () =>
    writeFileSync(process.env.PEAK_FILE, `${process.resourceUsage().maxRSS}`),
  );
}
