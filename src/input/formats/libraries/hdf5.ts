// The build makes a bundle of this file, which is loaded only for a NetCDF-4 file.
export { Dataset, File, Group, ready } from "h5wasm";
