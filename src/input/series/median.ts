/** The lower median, which is always one of the values. It reorders them, and takes linear time also with ties. */
export function median(values: Float64Array): number {
  const middle = (values.length - 1) >> 1;
  let low = 0;
  let high = values.length - 1;
  // Scattered pivots, as a fixed position is slow on some regular patterns.
  let scatter = 1;
  while (low < high) {
    scatter = (scatter * 48_271) % 2_147_483_647;
    const pivot = values[low + (scatter % (high - low + 1))];
    let left = low;
    let right = high;
    while (left <= right) {
      while (values[left] < pivot) left++;
      while (values[right] > pivot) right--;
      if (left > right) break;
      const moved = values[left];
      values[left++] = values[right];
      values[right--] = moved;
    }
    if (middle <= right) high = right;
    else if (middle >= left) low = left;
    else break;
  }
  return values[middle];
}
