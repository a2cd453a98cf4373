import { expect, test } from "vitest";
import { splitName } from "../../src/core/names";

test.each([
  ["intervals", "intervals", null],
  [" Blocks:7 ", "blocks", "7"],
  ["armax:0.6/2", "armax", "0.6/2"],
  ["runs:", "runs", ""],
  ["runs:3:4", "runs", "3:4"],
])("%j is taken apart at its first colon", (text, family, argument) => {
  expect(splitName(text)).toEqual({ family, argument });
});
