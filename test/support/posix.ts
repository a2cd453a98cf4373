import { test } from "vitest";

/** For tests that need sh, file modes, symbolic links, or a program that Windows has only as a .cmd file. */
export const onPosix = test.skipIf(process.platform === "win32");
