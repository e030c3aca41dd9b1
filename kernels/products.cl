// The cells' inner products, which all steps share.

// cos(min(pi, bend * acos(cosine))), to 1e-7. The built-in functions would be as right, but their
// reduction of huge angles takes a GPU's registers even from searches that never come here.
static INLINE floats bentCosine(floats cosine, float bend) {
  // Rounding alone keeps parallel vectors this far from 1, which the root would magnify.
  const floats x = fabs(cosine) > 1.0f - 4e-7f ? (floats)1.0f : fabs(cosine);
  // Abramowitz and Stegun, formula 4.4.46.
  floats acute = -0.0012624911f * x + 0.0066700901f;
  acute = ((acute * x - 0.0170881256f) * x + 0.0308918810f) * x - 0.0501743046f;
  acute = (((acute * x + 0.0889789874f) * x - 0.2145988016f) * x + 1.5707963050f) * sqrt(1.0f - x);
  const floats angle = bend * (cosine < 0.0f ? M_PI_F - acute : acute);
  // The cosine is the sine of t, by its series.
  const floats t = M_PI_2_F - (angle < M_PI_F ? angle : (floats)M_PI_F), tt = t * t;
  floats sine = (tt / 6227020800.0f - 1.0f / 39916800.0f) * tt + 1.0f / 362880.0f;
  sine = ((sine * tt - 1.0f / 5040.0f) * tt + 1.0f / 120.0f) * tt - 1.0f / 6.0f;
  return (sine * tt + 1.0f) * t;
}

// The slot for a vector of inner products. With one lane the halo needs no stitching, and goes
// straight to its place.
static INLINE int slotOf(int vector, int slots) {
  return LANES == 1 && vector >= slots && vector < slots + HALO ? vector - slots - HALO : vector;
}

// Bends the products that this work-item has stored for one pass.
static INLINE void bendPass(local const Job *job, global const float *a, global const floats *b,
                            local floats *products, int y, int first) {
#pragma unroll 1
  for (int k = 0; k < BLOCK * UNROLL; k++) {
    const int vector = ITEM * UNROLL + k % UNROLL;
    const floats norms = a[job->channels * BLOCK + k / UNROLL] * b[job->channels * PASS + vector];
    local floats *product = PRODUCT_ROW(y + k / UNROLL) + slotOf(first + vector, job->slots);
    *product = norms > 0.0f ? norms * bentCosine(*product / norms, job->bend) : (floats)0.0f;
  }
}

// The rows whose sums are in registers together. Eight lanes mean AVX2, whose 16 registers
// hold twelve sums, three vectors of B and one value of A.
#if LANES == 8 && UNROLL > 1
#define TOGETHER (BLOCK / 2)
#else
#define TOGETHER BLOCK
#endif

// A work-item's columns of one channel of B, and the block's rows of one channel of A. A GPU takes
// each in wide loads, as their alignment allows. It waits some hundred cycles for them, and so has
// the loads of several channels on their way at once.
#if LANES == 1
typedef struct __attribute__((aligned(4 * (UNROLL & -UNROLL)))) {
  float at[UNROLL];
} Columns;

typedef struct __attribute__((aligned(16))) {
  float at[BLOCK];
} Rows;

#define CHANNELS_AT_ONCE (2 * UNROLL)
#else
#define CHANNELS_AT_ONCE 2
#endif

// One pass over rows y + down to y + down + TOGETHER - 1.
static INLINE void multiplyPass(local const Job *job, global const float *a, global const floats *b,
                                local floats *products, int y, int down, int first) {
  const int slots = IN_WHOLE_ITEMS(job->slots);  // As it is, but now the compiler knows.
  floats sums[TOGETHER * UNROLL];
#pragma unroll
  for (int k = 0; k < TOGETHER * UNROLL; k++) {
    sums[k] = 0.0f;
  }
  const int channels = job->channels;
#pragma unroll CHANNELS_AT_ONCE
  for (int c = 0; c < channels; c++, a += BLOCK, b += PASS) {
#if LANES == 1
    const Rows rows = *(global const Rows *)a;
    const Columns columns = *(global const Columns *)b;
    const float *x = rows.at, *z = columns.at;
#else
    global const float *x = a + down;
    global const floats *z = b;
#endif
#pragma unroll
    for (int k = 0; k < TOGETHER * UNROLL; k++) {
      sums[k] += x[k / UNROLL] * z[k % UNROLL];
    }
  }
#pragma unroll
  for (int k = 0; k < TOGETHER * UNROLL; k++) {
    local floats *row = PRODUCT_ROW(y + down + k / UNROLL);
    row[slotOf(first + ITEM * UNROLL, slots) + k % UNROLL] = sums[k];
  }
}

// The inner products of a block of A's vectors, as those of rows y to y + BLOCK - 1.
static INLINE void multiplyBlock(local const Job *job, global const float *curves,
                                 global const float *a, local floats *products, int y) {
  const int vectors = job->slots + HALO;
  for (int first = 0; first + ITEM * UNROLL < vectors; first += PASS) {
    global const floats *b = (global const floats *)(curves + job->b) + first * job->depth;
#pragma unroll 1
    for (int down = 0; down < BLOCK; down += TOGETHER) {
      multiplyPass(job, a, b + ITEM * UNROLL, products, y, down, first);
    }
    if (job->bend != 1.0f) {
      bendPass(job, a, b, products, y, first);
    }
  }
}

#if LANES > 1
// A curve that was resampled finely has far more rows than independent vectors. It comes as a short
// basis, and each row as a mixture of three neighbours in it. Inner products mix in the same way.
typedef struct {
  float weights[3];
  float first;  // The number of the first neighbour.
} Mixture;

// The products of the basis, in a ring. A block of rows mixes from two blocks of it at most.
typedef struct {
  floats ring[2 * BLOCK][VECTORS];
  int end;  // After the last vector that has been multiplied.
} Basis;

#define BASIS_ROW(vector) basis->ring[(vector) & (2 * BLOCK - 1)]

static INLINE void mixBlock(local const Job *job, global const float *curves, local Basis *basis,
                            local floats *products, int y) {
  global const Mixture *mixtures = (global const Mixture *)(curves + job->mixtures) + y;
  const int vectors = job->slots + HALO;
  int next = max(basis->end, (int)mixtures[0].first & -BLOCK);
  for (; next <= (int)mixtures[BLOCK - 1].first + 2; next += BLOCK) {
    multiplyBlock(job, curves, curves + job->a + next * job->depth, products, y);
    for (int r = 0; r < BLOCK; r++) {
      FOR_MY(s, 0, vectors) { BASIS_ROW(next + r)[s] = PRODUCT_ROW(y + r)[s]; }
    }
  }
  basis->end = next;
  for (int r = 0; r < BLOCK; r++) {
    const Mixture own = mixtures[r];
    const int first = (int)own.first;
    FOR_MY(s, 0, vectors) {
      PRODUCT_ROW(y + r)[s] = own.weights[0] * BASIS_ROW(first)[s] +
                              own.weights[1] * BASIS_ROW(first + 1)[s] +
                              own.weights[2] * BASIS_ROW(first + 2)[s];
    }
  }
}
#else
typedef float Basis;  // There is none.
#endif

// The inner products of rows y to y + BLOCK - 1.
static INLINE void multiply(local const Job *job, global const float *curves, local Basis *basis,
                            local floats *products, int y) {
#if LANES == 1
  multiplyBlock(job, curves, curves + job->a + y * job->depth, products, y);
#else
  for (int k = 0; k < (WINDOW - 1) * LOCAL_PITCH; k++) {
    products[k] = products[k + BLOCK * LOCAL_PITCH];
  }
  if (USUALLY(job->mixtures == NONE)) {
    multiplyBlock(job, curves, curves + job->a + y * job->depth, products, y);
  } else {
    mixBlock(job, curves, basis, products, y);
  }
  const int slots = job->slots;
  for (int r = 0; r < BLOCK; r++) {
    local floats *row = PRODUCT_ROW(y + r);
    stitch(row, slots, (local const float *)(row + slots + HALO) - (WINDOW - 1), WINDOW - 1);
  }
#endif
}
