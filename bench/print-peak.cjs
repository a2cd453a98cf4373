// Prints the peak memory of a process in kB. On Linux, maxRSS is never less than the parent's memory at the fork.
const fs = require("node:fs");

process.on("exit", () => {
  const status = fs.existsSync("/proc/self/status") ? fs.readFileSync("/proc/self/status", "utf8") : "";
  console.error(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
});
