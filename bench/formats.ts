import path from "node:path";
import h5wasm from "h5wasm/node";
import { parquetWriteBuffer } from "hyparquet-writer";
import { cachedFile, minuteFile, sample } from "./files";
import { CLI, medianTimes, node, peakMegabytes, report, reportRatio, ROOT } from "./measure";

const MILLION = 1_000_000;
/** 1 GB of 32-bit numbers. */
const GRID = { time: 12_500, lat: 100, lon: 200 };
const DAYS_AT_ONCE = 625;

/** The rows of `minuteFile`, with Snappy. */
function parquetFile(rows) {
  return cachedFile(`random-${rows}.parquet`, (append) => {
    const times = Array.from({ length: rows }, (_, i) => new Date(Date.UTC(2005, 0, 1, 0, i)));
    const columnData = [
      { name: "time", data: times, type: "TIMESTAMP" },
      { name: "value", data: Array.from(sample(rows), (x) => Number(x.toFixed(9))), type: "DOUBLE" },
    ];
    append(Buffer.from(parquetWriteBuffer({ columnData })));
  });
}

/** Every point has the same series. */
function* slabs() {
  const [values, points] = [sample(GRID.time), GRID.lat * GRID.lon];
  for (let start = 0; start < GRID.time; start += DAYS_AT_ONCE) {
    const slab = new Float32Array(DAYS_AT_ONCE * points);
    for (let day = 0; day < DAYS_AT_ONCE; day++) slab.fill(values[start + day], day * points, (day + 1) * points);
    yield { start, slab };
  }
}

function classicGrid() {
  return cachedFile("grid-classic.nc", (append) => {
    const words = (...numbers) => Buffer.from(Uint32Array.from(numbers).buffer).swap32();
    const name = (text) => Buffer.concat([words(text.length), Buffer.from(text.padEnd(4, "\0"))]);
    const dimensions = Object.entries(GRID).flatMap(([key, length]) => [name(key), words(length)]);
    const variable = [words(11, 1), name("hs"), words(3, 0, 1, 2, 0, 0, 5, 4 * GRID.time * GRID.lat * GRID.lon)];
    const header = Buffer.concat([Buffer.from("CDF\x01"), words(0, 10, 3), ...dimensions, words(0, 0), ...variable]);
    append(Buffer.concat([header, words(header.length + 4)]));
    for (const { slab } of slabs()) append(Buffer.from(slab.buffer).swap32());
  });
}

/** In chunks of 2 MB. */
function hdf5Grid() {
  return cachedFile("grid-4.nc", () => {
    const file = new h5wasm.File(path.join(ROOT, ".cache/bench/grid-4.nc.part"), "w");
    const shape = { shape: [0, GRID.lat, GRID.lon], maxshape: Object.values(GRID), chunks: [DAYS_AT_ONCE, 20, 40] };
    const hs = file.create_dataset({ name: "hs", data: new Float32Array(0), ...shape });
    hs.resize(Object.values(GRID));
    Object.entries(GRID).forEach(([name, length], d) => {
      file.create_dataset({ name, data: Float64Array.from({ length }, (_, i) => i + 1) }).make_scale(name);
      hs.attach_scale(d, `/${name}`);
    });
    for (const { start, slab } of slabs()) hs.write_slice([[start, start + DAYS_AT_ONCE]], slab);
    file.close();
  });
}

export async function benchFormats() {
  await h5wasm.ready;
  const runs = [parquetFile(MILLION), minuteFile(MILLION)].map((file) => () => node([CLI, "estimate", file]));
  const [parquet, csv] = medianTimes(runs, 61);
  reportRatio("estimate, a million rows: Parquet / CSV", parquet, csv, 1);
  for (const [kind, file] of Object.entries({ classic: classicGrid(), "NetCDF-4": hdf5Grid() })) {
    const memory = peakMegabytes([CLI, "estimate", file, "--where", "lat=50", "--where", "lon=70"]);
    report(`One point of a 1 GB grid, ${kind}: memory`, memory, 300, "MB");
  }
}
