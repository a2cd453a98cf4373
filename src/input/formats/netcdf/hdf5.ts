import { isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import { type Binary, decoding } from "../binary";
import type * as H5wasm from "../libraries/hdf5";
import { joinedCharacters, type NumberArray, product, type Variable } from "./variable";

export type Hdf5 = Omit<typeof H5wasm, "ready"> & { module: Awaited<typeof H5wasm.ready> };

const Kind = { integer: 0, float: 1, text: 3 };
/** HDF5 keeps some kilobytes for each chunk that one read touches. */
const CHUNKS_AT_ONCE = 2000;
const DEEPEST_GROUP = 8;

/** The variables of a NetCDF-4 file. Those in groups are named by their paths. */
export function hdf5Variables(file: Binary, library: Hdf5): Variable[] {
  const datasetsIn = (group: H5wasm.Group, depth: number): H5wasm.Dataset[] =>
    group.keys().flatMap((key) => {
      const member = group.get(key);
      if (member instanceof library.Group) return depth < DEEPEST_GROUP ? datasetsIn(member, depth + 1) : [];
      return member instanceof library.Dataset && member.shape ? [member] : [];
    });
  return withFile(file, library, (root) => {
    const datasets = datasetsIn(root, 0);
    const attributes = datasets.map(attributesOf);
    const dimensionIds = attributes.map((one) => one.get("_Netcdf4Dimid")?.[0]);
    const isScale = (i: number): boolean => attributes[i].get("CLASS") === "DIMENSION_SCALE";
    return datasets.flatMap((dataset, i) => {
      const { path, metadata } = dataset;
      const isDimensionAlone = String(attributes[i].get("NAME")).startsWith("This is a netCDF dimension but not");
      if (isDimensionAlone || !Object.values(Kind).includes(metadata.type)) return [];
      const shape = metadata.shape ?? [];
      const scaleOf = (d: number): string | undefined => {
        if (!isScale(i)) return dataset.get_attached_scales(d)[0];
        const id = attributes[i].get("_Netcdf4Coordinates")?.[d];
        return d === 0 ? path : datasets.find((_, other) => isScale(other) && dimensionIds[other] === id)?.path;
      };
      // Plain HDF5 names no dimensions. Those of one length are then taken to be the same.
      const dimensions = shape.map((length, d) =>
        nameOf(scaleOf(d) ?? `dimension_${length}${"_".repeat(d - shape.indexOf(length))}`),
      );
      const isCharacter = metadata.type === Kind.text && metadata.size === 1 && !metadata.vlen;
      const variable: Variable = {
        name: nameOf(path),
        dimensions,
        shape,
        isText: metadata.type === Kind.text,
        attributes: attributes[i],
        read(start, count) {
          const box = withFile(file, library, (again) => readBox(again.get(path) as H5wasm.Dataset, start, count));
          if (!Array.isArray(box)) return box;
          return isCharacter ? bytesOf(box.map((letter) => letter || "\0").join("")) : box.map(mended);
        },
      };
      return isCharacter ? joinedCharacters(variable) : variable;
    });
  });
}

const nameOf = (path: string): string => path.replace(/^\/+|_nc4_non_coord_/g, "");

/** The library takes text that is not marked as UTF-8 for Windows-1252, and NetCDF does not mark it. */
const bytesOf = (text: string): Buffer =>
  /^[\0-\xff]*$/.test(text) ? Buffer.from(text, "latin1") : iconv.encode(text, "win1252");

function mended(text: string): string {
  const bytes = bytesOf(text);
  return (isUtf8(bytes) && bytes.includes("?") === text.includes("?") ? bytes.toString() : text).trim();
}

/** The library gives a scalar bare. */
function arrayOf(value: unknown, { type, size }: H5wasm.Dataset["metadata"]): NumberArray | string[] {
  if (type === Kind.text) return [value as string].flat();
  const Single = type === Kind.float && size === 4 ? Float32Array : Float64Array;
  return ArrayBuffer.isView(value) ? (value as NumberArray) : Single.of(Number(value));
}

function attributesOf(dataset: H5wasm.Dataset): Variable["attributes"] {
  const attributes: Variable["attributes"] = new Map();
  for (const [name, attribute] of Object.entries(dataset.attrs)) {
    if (!attribute.shape || !Object.values(Kind).includes(attribute.metadata.type)) continue;
    const value = arrayOf(attribute.value, attribute.metadata);
    attributes.set(name, Array.isArray(value) ? mended(value.join(" ")) : value);
  }
  return attributes;
}

function readBox(dataset: H5wasm.Dataset, start: number[], count: number[]): NumberArray | string[] {
  const { metadata } = dataset;
  if (count.length === 0) return arrayOf(dataset.value, metadata);
  const slice = (from: number[], length: number[]): NumberArray | string[] =>
    arrayOf(dataset.slice(from.map((first, d) => [first, first + length[d]])), metadata);
  const outer = count.findIndex((length) => length > 1);
  const step = CHUNKS_AT_ONCE * (metadata.chunks?.[outer] ?? Infinity);
  if (!(count[outer] > step) || metadata.type === Kind.text) return slice(start, count);
  let box: Float64Array | undefined;
  for (let done = 0; done < count[outer]; done += step) {
    const part = slice(start.with(outer, start[outer] + done), count.with(outer, Math.min(step, count[outer] - done)));
    box ??= new (part.constructor as Float64ArrayConstructor)(product(count));
    box.set(part as Float64Array, done * product(count.slice(outer + 1)));
  }
  return box as NumberArray;
}

interface FileNode {
  usedBytes: number;
  stream_ops: object;
}

/** The library has a file system in memory. A file there reads ours on demand, so that nothing is copied in. */
function withFile<Result>(file: Binary, { module, File }: Hdf5, action: (root: H5wasm.File) => Result): Result {
  const path = "/source.nc";
  return decoding(file, (slice) => {
    module.FS.writeFile(path, "");
    const node = module.FS.lookupPath(path, {}).node as unknown as FileNode;
    node.usedBytes = file.size;
    node.stream_ops = {
      ...node.stream_ops,
      read(_: unknown, heap: Int8Array, offset: number, length: number, position: number): number {
        const count = Math.min(length, file.size - position);
        return count > 0 ? slice(position, count, Buffer.from(heap.buffer, offset, count)).length : 0;
      },
    };
    let root: H5wasm.File | undefined;
    try {
      return action((root = new File(path, "r")));
    } finally {
      root?.close();
      module.FS.unlink(path);
    }
  });
}
