// The baseline: a process that makes one PapaParse pass over a file and keeps nothing. Chunks are its fastest way.
const stream = require("node:fs").createReadStream(process.argv[2], "utf8");
require("papaparse").parse(stream, { chunk() {} });
