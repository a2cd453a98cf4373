// The definitions of docs/method.md, word for word and as slow as they come. Segments are arrays; t counts from 1.
const sum = (list) => list.reduce((total, value) => total + value, 0);
const range = (from, to) => Array.from({ length: Math.max(0, to - from + 1) }, (_, i) => from + i);
const upcrossingTimes = (x, u) => range(1, x.length - 1).filter((t) => x[t - 1] <= u && x[t] > u);
const exceedanceTimes = (x, u) => range(1, x.length).filter((t) => x[t - 1] > u);
const successive = (times) => times.slice(1).map((t, i) => t - times[i]);
const UNDEFINED = { value: null, se: null };

export function literalLevel(segments, s) {
  return segments.flat().sort((a, b) => b - a)[s];
}

function perBlock(segments, u, r, timesOf) {
  return segments.flatMap((x) => {
    const times = timesOf(x, u);
    return range(1, Math.floor(x.length / r)).map((i) => times.filter((t) => t > (i - 1) * r && t <= i * r).length);
  });
}

function chainSizes(segments, u, k, timesOf) {
  const sizes = [];
  for (const x of segments) {
    timesOf(x, u).forEach((t, i, times) => {
      if (i > 0 && t - times[i - 1] < k) sizes[sizes.length - 1]++;
      else sizes.push(1);
    });
  }
  return sizes;
}

export function literalSizes(segments, u, family, parameter) {
  return family === "runs"
    ? chainSizes(segments, u, parameter, upcrossingTimes)
    : perBlock(segments, u, parameter, upcrossingTimes).filter(Boolean);
}

function fromClusters(sizes, value = sizes.length / sum(sizes)) {
  if (sizes.length === 0) return UNDEFINED;
  if (new Set(sizes).size === 1) return { value, se: null };
  const e = sizes.length / sum(sizes);
  const meanSquare = sum(sizes.map((size) => size * size)) / sizes.length;
  return { value, se: Math.sqrt((e * (e * e * meanSquare - 1)) / sum(sizes)) };
}

function fromMaxima(segments, u, r, stride, g) {
  const counts = perBlock(segments, u, r, upcrossingTimes);
  const windows = segments.flatMap((x) =>
    range(0, x.length - r)
      .filter((start) => start % stride === 0)
      .map((start) => Math.max(...x.slice(start, start + r))),
  );
  const quiet = windows.filter((max) => max <= u).length / windows.length;
  if (sum(counts) === 0 || quiet === 0) return UNDEFINED;
  if (quiet === 1) return { value: 0, se: null };
  const nu = sum(counts) / counts.length;
  const value = -Math.log(quiet) / nu;
  const variance = sum(counts.map((count) => (count - nu) ** 2)) / counts.length;
  const c2 = Math.max(0, (value * variance) / nu - 1);
  return { value, se: Math.sqrt(((value / nu) * (g(-Math.log(quiet)) - 1 + c2)) / counts.length) };
}

function ferroSegers(T) {
  return Math.max(...T) <= 2
    ? (2 * sum(T) ** 2) / (T.length * sum(T.map((t) => t * t)))
    : (2 * sum(T.map((t) => t - 1)) ** 2) / (T.length * sum(T.map((t) => (t - 1) * (t - 2))));
}

function jackknife(estimateWithout) {
  const rest = range(0, 24).map(estimateWithout);
  return Math.sqrt((24 / 25) * sum(rest.map((estimate) => (estimate - sum(rest) / 25) ** 2)));
}

function fromDistances(segments, u, scale) {
  const n = segments.flat().length;
  const exceedances = segments.flatMap((x, i) =>
    exceedanceTimes(x, u).map((t, j, times) => ({
      part: Math.floor(((segments.slice(0, i).flat().length + t - 1) * 25) / n),
      distance: j > 0 ? t - times[j - 1] : null,
      rises: t > 1 && x[t - 2] <= u,
    })),
  );
  const statistic = (kept, cap) => {
    const distances = kept.map(({ distance }) => distance).filter(Boolean);
    return Math.min(cap, ferroSegers(distances)) * scale(kept.length, kept.filter(({ rises }) => rises).length);
  };
  const value = statistic(exceedances, 1);
  if (!Number.isFinite(value)) return UNDEFINED;
  const without = (left) => exceedances.filter(({ part }) => part !== left);
  const se = jackknife((left) => statistic(without(left), Infinity));
  return { value, se: se > 1e-12 ? se : null };
}

function kGaps(segments, u, K) {
  const withExceedances = segments.map((x) => [x, exceedanceTimes(x, u)]).filter(([, times]) => times.length > 0);
  const inner = withExceedances.flatMap(([, times]) => successive(times).map((T) => Math.max(T - K, 0)));
  const censored = withExceedances.flatMap(([x, times]) => [
    Math.max(times[0] - 1 - K, 0),
    Math.max(x.length - times.at(-1) - K, 0),
  ]);
  const N0 = inner.filter((gap) => gap === 0).length;
  const N1 = inner.filter(Boolean).length + censored.filter(Boolean).length / 2;
  if (N1 === 0) return UNDEFINED;
  const all = segments.flat();
  const A = (all.filter((value) => value > u).length / all.length) * sum([...inner, ...censored]);
  const B = N0 + 2 * N1 + A;
  const value = N0 === 0 ? Math.min(1, (2 * N1) / A) : (4 * N1) / (B + Math.sqrt(B * B - 8 * A * N1));
  return { value, se: ((N0 && N0 / (1 - value) ** 2) + (2 * N1) / value ** 2) ** -0.5 };
}

function episodes(segments, u, r) {
  const n = segments.flat().length;
  const steps = segments.flatMap((x, i) =>
    range(r + 1, x.length).map((t) => ({
      part: Math.floor(((segments.slice(0, i).flat().length + t - 1) * 25) / n),
      exceeds: x[t - 1] > u,
      follows: (count) => x.slice(t - 1 - count, t - 1).every((value) => value <= u),
    })),
  );
  const h = (kept, count) => {
    const following = kept.filter(({ follows }) => follows(count));
    return following.filter(({ exceeds }) => exceeds).length / following.length;
  };
  const eta = (kept) => {
    const hr = h(kept, r) || 0;
    return hr === 0 || hr === 1 ? hr : Math.log(1 - hr) / Math.log(1 - h(kept, 1));
  };
  if (!(h(steps, r) > 0 && h(steps, r) < 1)) return UNDEFINED;
  return { value: Math.min(1, eta(steps)), se: jackknife((left) => eta(steps.filter(({ part }) => part !== left))) };
}

/** ℓ(θ) of D-gaps, with its counts. */
export function literalDGaps(segments, u, D) {
  const withExceedances = segments.map((x) => [x, exceedanceTimes(x, u)]).filter(([, times]) => times.length > 0);
  const inner = withExceedances.flatMap(([, times]) => successive(times));
  const censored = withExceedances.flatMap(([x, times]) => [times[0] - 1, x.length - times.at(-1)]);
  const long = (distances) => distances.filter((T) => T > D);
  const q = sum(withExceedances.map(([, times]) => times.length)) / segments.flat().length;
  const [N0, N1] = [inner.length - long(inner).length, long(inner).length + long(censored).length / 2];
  const [A, d] = [q * sum(long([...inner, ...censored])), q * D];
  const ell = (theta) => (N0 && N0 * Math.log(1 - theta * Math.exp(-theta * d))) + 2 * N1 * Math.log(theta) - A * theta;
  return { N0, N1, A, d, ell };
}

function dGaps(segments, u, D) {
  const { N0, N1, A, d, ell } = literalDGaps(segments, u, D);
  if (N1 === 0) return UNDEFINED;
  const best = range(1, 500).reduce((found, i) => (ell(i / 500) > ell(found / 500) ? i : found));
  let [low, value] = N0 === 0 ? [1, 1] : [(best - 1) / 500, Math.min(1, (best + 1) / 500)];
  while (value - low > 1e-14) {
    const theta = (low + value) / 2;
    if ((2 * N1) / theta - A > (N0 * (1 - theta * d)) / (Math.exp(theta * d) - theta)) low = theta;
    else value = theta;
  }
  const E = Math.exp(value * d);
  const information = (N0 && (N0 * (value * d * d * E - 2 * d * E + 1)) / (E - value) ** 2) + (2 * N1) / value ** 2;
  return { value, se: information > 0 ? information ** -0.5 : null };
}

function iwls(segments, u) {
  if (segments.length > 1) return UNDEFINED;
  const S = successive(exceedanceTimes(segments[0], u))
    .map((T) => T - 1)
    .sort((a, b) => b - a);
  const G = S.length;
  const points = S.map((y, i) => ({
    y,
    x: -Math.log((i + 1) / (G + 1)),
    w: 1 / sum(range(i + 1, G + 1).map((j) => j ** -2)),
  }));
  for (let m = G, fits = 1; m >= 2 && S[0] !== S[m - 1]; fits++) {
    const used = points.slice(0, m);
    const mean = (of) => sum(used.map((point) => point.w * of(point))) / sum(used.map(({ w }) => w));
    const [meanX, meanY] = [mean(({ x }) => x), mean(({ y }) => y)];
    const b = mean(({ x, y }) => (x - meanX) * (y - meanY)) / mean(({ x }) => (x - meanX) ** 2);
    const value = Math.min(1, Math.exp((meanY - b * meanX) / b));
    if (Math.floor(value * G) === m || fits === 99) return { value, se: null };
    m = Math.floor(value * G);
  }
  return UNDEFINED;
}

function maxima(segments, b, f) {
  const F = (values, x) => values.filter((value) => value <= x).length / values.length;
  const mean = (list) => sum(list) / list.length;
  const windows = segments.flatMap((x) =>
    range(0, x.length - b).map((start) => Math.max(...x.slice(start, start + b))),
  );
  const k = sum(segments.map((x) => Math.floor(x.length / b)));
  if (k < 2 || windows.every((M) => M === Math.max(...segments.flat()))) return UNDEFINED;
  const raw = 1 / mean(windows.map((M) => f(F(segments.flat(), M), k)));
  const variances = range(0, Math.max(...segments.map((x) => x.length % b))).map((o) => {
    const blocks = segments.flatMap((x) =>
      range(0, Math.floor(x.length / b) - 1).map((i) => x.slice(Math.min(o, x.length % b)).slice(i * b, (i + 1) * b)),
    );
    const M = blocks.map((block) => Math.max(...block));
    const B = M.map((own, i) => {
      const others = blocks.toSpliced(i, 1).flat();
      return f(F(blocks.flat(), own), k) - (k - 1) * mean(M.map((x) => f(F(others, x), k)));
    });
    return mean(B.map((value) => (value - mean(B)) ** 2));
  });
  const v = mean(variances) - (3 - 4 * Math.log(2)) / raw ** 2;
  const value = Math.min(1, Math.max(0, raw - raw / k - (raw ** 3 * Math.max(0, v)) / k));
  return { value, se: v > 0 ? raw ** 2 * Math.sqrt(v / k) : null };
}

/** No level enters, so one answer serves every s. */
function oncePerSeries(estimate) {
  const known = new WeakMap();
  return (segments, _u, b) => {
    if (known.get(segments)?.b !== b) known.set(segments, { b, ...estimate(segments, b) });
    return known.get(segments);
  };
}

export const literalEstimators = {
  episodes,
  blocks: (segments, u, r) => fromClusters(literalSizes(segments, u, "blocks", r)),
  runs(segments, u, k) {
    const clear = segments.flatMap((x) =>
      upcrossingTimes(x, u).map((t, _, times) => t >= k && !times.some((other) => other > t - k && other < t)),
    );
    return fromClusters(literalSizes(segments, u, "runs", k), clear.filter(Boolean).length / clear.length);
  },
  disjoint: (segments, u, r) => fromMaxima(segments, u, r, r, (a) => (Math.exp(a) - 1) / a),
  sliding: (segments, u, r) => fromMaxima(segments, u, r, 1, (a) => (2 * (Math.exp(a) - 1 - a)) / a ** 2),
  intervals: (segments, u) => fromDistances(segments, u, (exceedances, upcrossings) => exceedances / upcrossings),
  "theta-intervals": (segments, u) => fromDistances(segments, u, () => 1),
  "theta-runs": (segments, u, r) => fromClusters(chainSizes(segments, u, r + 1, exceedanceTimes)),
  "theta-blocks": (segments, u, r) => fromClusters(perBlock(segments, u, r, exceedanceTimes).filter(Boolean)),
  "theta-kgaps": kGaps,
  "theta-dgaps": dGaps,
  "theta-iwls": iwls,
  "theta-maxima": oncePerSeries((segments, b) =>
    maxima(segments, b, (p, k) => -b * Math.log(p || 1 / (k * b - b + k))),
  ),
  "theta-maxima-bb": oncePerSeries((segments, b) => maxima(segments, b, (p) => b * (1 - p))),
};

export function literalDiagnostic(segments, u, k, r) {
  const returns = segments.flatMap((x) =>
    upcrossingTimes(x, u).map((t, i, times) => t <= x.length - r + 1 && range(k, r - 1).includes(times[i + 1] - t)),
  );
  return returns.length === 0 ? null : returns.filter(Boolean).length / returns.length;
}
