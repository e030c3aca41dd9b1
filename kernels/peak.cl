// Measures a device's multiply-add peak: each work-item runs CHAINS independent recurrences, enough
// to hide the latency, and touches memory only to keep its result alive.
// The host defines CHAINS, and FLOATS as the device's own vector type.

kernel void peak(int rounds, float factor, global FLOATS *results) {
  FLOATS x[CHAINS];
#pragma unroll
  for (int c = 0; c < CHAINS; c++) {
    x[c] = results[get_global_id(0)] + (float)c;
  }
#pragma unroll 4
  for (int r = 0; r < rounds; r++) {
#pragma unroll
    for (int c = 0; c < CHAINS; c++) {
      x[c] = x[c] * factor + factor;
    }
  }
#pragma unroll
  for (int c = 1; c < CHAINS; c++) {
    x[0] += x[c];
  }
  results[get_global_id(0)] = x[0];
}
