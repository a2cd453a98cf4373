import { spawnSync } from "node:child_process";
import path from "node:path";
import { expect, test } from "vitest";

const ROOT = path.join(import.meta.dirname, "../..");
const SCRIPT = `require("./dist/library.js").analyse("estimate", process.argv[1]).then(({ results }) => {
  const bundles = Object.keys(require.cache).filter((file) => path.basename(path.dirname(file)) === "libraries");
  console.log(JSON.stringify([results[0].series.n, bundles.map((file) => path.basename(file))]));
})`;

test.for([
  ["records.json", 399, []],
  ["classic-packed.nc", 399, []],
  ["decimal-zstd.parquet", 396, ["parquet.js"]],
  ["model-360-day.nc", 720, ["hdf5.js"]],
])("the built product loads only what %s needs", ([file, count, bundles]) => {
  const { stdout, stderr } = spawnSync(process.execPath, ["-e", SCRIPT, `test/fixtures/formats/${file}`], {
    cwd: ROOT,
    encoding: "utf8",
  });
  expect(stderr).toBe("");
  expect(JSON.parse(stdout)).toEqual([count, bundles]);
});
