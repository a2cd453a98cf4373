interface Complex {
  real: Float64Array;
  imaginary: Float64Array;
}

let cosines = new Float64Array(0);

/**
 * The squared size of each term of the Fourier transform, by Stockham's method. The length is a power of two.
 * It overwrites the values. fft.js is quicker once compiled, but its few calls here took nearly twice as long.
 */
export function powerSpectrum(values: Float64Array): Float64Array {
  const empty = (): Float64Array => new Float64Array(values.length);
  if (cosines.length !== values.length) cosines = empty().map((_, i) => Math.cos((2 * Math.PI * i) / values.length));
  let from: Complex = { real: values, imaginary: empty() };
  let to: Complex = { real: empty(), imaginary: empty() };
  for (let stride = 1; stride < values.length; stride *= 2) {
    butterflies(from.real, from.imaginary, to.real, to.imaginary, stride);
    [from, to] = [to, from];
  }
  const { real, imaginary } = from;
  for (let j = 0; j <= real.length / 2; j++) real[j] = real[j] * real[j] + imaginary[j] * imaginary[j];
  return real.subarray(0, real.length / 2 + 1);
}

function butterflies(
  xs: Float64Array,
  ys: Float64Array,
  nextXs: Float64Array,
  nextYs: Float64Array,
  stride: number,
): void {
  const half = xs.length >> 1;
  for (let i = 0; i < half; i++) {
    const group = i & -stride;
    const cosine = cosines[group];
    const sine = cosines[group + (half >> 1)];
    const x = xs[i] - xs[i + half];
    const y = ys[i] - ys[i + half];
    nextXs[i + group] = xs[i] + xs[i + half];
    nextYs[i + group] = ys[i] + ys[i + half];
    nextXs[i + group + stride] = x * cosine - y * sine;
    nextYs[i + group + stride] = x * sine + y * cosine;
  }
}
