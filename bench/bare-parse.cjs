// The baseline: a process that makes one PapaParse pass over a file and keeps nothing. Chunks are its fastest way.
/* eslint-disable @typescript-eslint/no-require-imports -- CommonJS starts as fast as the bundled command does */
const stream = require("node:fs").createReadStream(process.argv[2], "utf8");
require("papaparse").parse(stream, { chunk() {} });
