// The grid search. One launch sweeps tiles of one anti-diagonal, each by one work-group.
//
// A group goes down its tile row by row. Every step rises by at least one row, so the nodes of a
// row are independent: work-items share its slots, with one barrier a row. Tiles talk only through
// edges in global memory, which no two groups of a launch write.
//
// The host puts layout.cl, its step table and the other parts of the search before this file.

static INLINE float largestLane(floats values, float atLeast) {
  const Lanes lanes = {values};
  for (int l = 0; l < LANES; l++) {
    atLeast = LARGER(atLeast, lanes.lane[l]);
  }
  return atLeast;
}

// This work-item's part of the best score that enters the tile.
static INLINE float bestEntering(local const Job *job, global float *edges) {
  float best = UNREACHED;
  if (job->top != NONE) {
    global const float *edge = edgeAt(edges, job->top);
    floats most = UNREACHED;
    float corner = UNREACHED;
    for (int y = 0; y < WINDOW; y++) {
      global const float *row = edge + HEADER + y * EDGE_ROW + HEADER;
      FOR_MY(s, 0, job->slots) { most = LARGER(most, ((global const floats *)row)[s]); }
      FOR_MY(h, 1, WINDOW + 1) { corner = LARGER(corner, row[-h]); }
    }
    best = edge[0] + largestLane(most, corner);
  }
  if (job->left != NONE) {
    global const float *edge = edgeAt(edges, job->left);
    const int count = (WINDOW + job->rows) * WINDOW;
    floats most = UNREACHED;
    float rest = UNREACHED;
    FOR_MY(s, 0, count / LANES) { most = LARGER(most, ((global const floats *)(edge + HEADER))[s]); }
    for (int k = count / LANES * LANES; k < count; k++) {
      rest = LARGER(rest, edge[HEADER + k]);
    }
    best = fmax(best, edge[0] + largestLane(most, rest));
  }
  return best;
}

// Fetches the WINDOW scores left of rows y to y + BLOCK - 1, so that no row waits for global memory.
static INLINE void stageLeft(local const Job *job, global float *edges, float base, local float *staged,
                             int y) {
  if (y >= 0 && job->left != NONE) {
    global const float *edge = edgeAt(edges, job->left);
    const float raised = edge[0] - base;
    const int count = (job->rows - y) * WINDOW;
    edge += HEADER + (y + WINDOW) * WINDOW;
    FOR_MY(k, 0, BLOCK * WINDOW) { staged[k] = k < count ? edge[k] + raised : UNREACHED; }
    return;
  }
  FOR_MY(k, 0, BLOCK * WINDOW) {
    const int down = k / WINDOW, row = y + down;
    float score = UNREACHED;
    if (row >= -WINDOW && row < 0 && job->top != NONE) {
      global const float *edge = edgeAt(edges, job->top);
      const int corner = 2 * HEADER - WINDOW + (-1 - y) * EDGE_ROW;
      score = edge[corner + k - down * (EDGE_ROW + WINDOW)] + (edge[0] - base);
    } else if (row >= -WINDOW && job->left != NONE) {
      global const float *edge = edgeAt(edges, job->left);
      score = edge[HEADER + (y + WINDOW) * WINDOW + k] + (edge[0] - base);
    }
    staged[k] = score;
  }
}

// Row y < 0, from the top edge.
static INLINE void loadRow(local const Job *job, global float *edges, float base, local floats *row,
                           int y) {
  FOR_MY(s, 0, job->slots) {
    floats score = UNREACHED;
    if (job->top != NONE) {
      global const float *edge = edgeAt(edges, job->top);
      score = ((global const floats *)(edge + 2 * HEADER + (-1 - y) * EDGE_ROW))[s];
      score += edge[0] - base;
    }
    row[s] = score;
  }
}

// Passes a block's rows from `first` up to `end` on to the tiles on the right and below.
static INLINE void leave(local const Job *job, global float *edges, local const floats *scores,
                         int first, int end) {
  if (job->right != NONE) {
    global float *out = edgeAt(edges, job->right) + HEADER + (WINDOW + 1) * WINDOW;
    FOR_MY(down, 0, BLOCK) {
      const int y = (first & -BLOCK) + down;
      if (y >= first && y < end) {
        local const float *last = (local const float *)SCORE_ROW(y) + job->exit;
#pragma unroll
        for (int back = 0; back < WINDOW; back++) {
          out[y * WINDOW - 1 - back] = last[-back * LANES];
        }
      }
    }
  }
#pragma unroll 1
  for (int y = max(first, job->rows - WINDOW); y < end && job->bottom != NONE; y++) {
    local const floats *row = SCORE_ROW(y);
    global float *out = edgeAt(edges, job->bottom) + 2 * HEADER + (job->rows - 1 - y) * EDGE_ROW;
    FOR_MY(s, 0, job->slots) { ((global floats *)out)[s] = row[s]; }
    FOR_MY(h, 1, WINDOW + 1) { out[-h] = *(local const float *)(row - h); }
  }
}

// Writes the rows from `first` up to `end` into the tile's table, if it has one.
static INLINE void keepScores(local const Job *job, global floats *tables, local const floats *scores,
                              int first, int end) {
#pragma unroll 1
  for (int y = first; y < end && job->table != NONE; y++) {
    FOR_MY(s, -WINDOW, job->slots) { TABLE_ROW(y)[s] = SCORE_ROW(y)[s]; }
  }
}

static INLINE void keepProducts(local const Job *job, global floats *tables,
                                local const floats *products, int first, int end) {
#pragma unroll 1
  for (int y = first; y < end && job->table != NONE; y++) {
    FOR_MY(s, 1 - WINDOW, job->slots) { TABLE_ROW(y)[PITCH + s] = PRODUCT_ROW(y)[s]; }
  }
}

// It must be inlined: PoCL 3.1 can crash while it compiles a call that is given local arrays.
static INLINE void sweepTile(local const Job *job, global const float *curves,
                             global const Rule *rules, global const Term *terms, global float *edges,
                             global floats *tables, local floats *scores, local floats *products,
                             local floats *passing, local Basis *basis, local float *staged,
                             local float *entering) {
  // Scores grow with the length of the curves, and a float has 24 bits. So the tile counts from
  // the best score that enters it. Bases need not be exact: what they miss stays in the values.
  entering[ITEM] = bestEntering(job, edges);
  SYNCHRONISE();  // All have offered their best.
  float base = UNREACHED;
  for (int item = 0; item < ITEMS; item++) {
    base = fmax(base, entering[item]);
  }
  base = base == UNREACHED ? 0.0f : base;
  if (ITEM == 0 && job->bottom != NONE) {
    *edgeAt(edges, job->bottom) = base;
  }
  if (ITEM == 0 && job->right != NONE) {
    *edgeAt(edges, job->right) = base;
  }
  if (ITEM == 0 && job->table != NONE) {
    *(global float *)(tables + job->table + PITCH) = base;
  }

#if LANES > 1
  basis->end = 0;
#endif
  for (int block = -LEAD_IN; block < job->rows; block += BLOCK) {
    stageLeft(job, edges, base, staged, block);
    if (ANY_OPEN(block, block + BLOCK + WINDOW - 2)) {
      multiply(job, curves, basis, products, block);
    }
    SYNCHRONISE();  // The block's products are ready.
    const int first = max(block, -WINDOW), end = min(block + BLOCK, job->rows);
    keepProducts(job, tables, products, first, end);
#pragma unroll 1
    for (int y = first; y < end; y++) {
      if (y < 0) {
        loadRow(job, edges, base, SCORE_ROW(y), y);
      } else if (ANY_OPEN(y, y)) {
        stepInto(job, rules, terms, curves, scores, products, y);
      } else {
        FOR_MY(s, 0, job->slots) { SCORE_ROW(y)[s] = UNREACHED; }
      }
#if CHAINS
      chain(job, curves, edges, tables, base, passing, SCORE_ROW(y), y);
#endif
      stitch(SCORE_ROW(y), job->slots, staged + (y - block) * WINDOW, WINDOW);
      SYNCHRONISE();  // The row is ready.
    }
    leave(job, edges, scores, first, end);
    keepScores(job, tables, scores, first, end);
  }
}

// Without the hint, Intel's runtime vectorises across work-items too. That takes ten times as long to
// compile, and can overflow the stack of the thread that waits for the kernel.
#if LANES > 1
#define IN_VECTORS __attribute__((vec_type_hint(floats)))
#else
#define IN_VECTORS
#endif

// With one lane, group k takes job `first + k`. With more, `jobs[first]` is the next job and
// `jobs[first + 1]` the end, and each group takes jobs until none is left: a CPU's driver deals
// out groups in large runs, which would leave cores idle.
kernel IN_VECTORS __attribute__((reqd_work_group_size(ITEMS, 1, 1))) void sweep(
    int first, global int *restrict jobs, global const float *restrict curves,
    global const Rule *restrict rules, global const Term *restrict terms, global float *edges,
    global floats *tables) {
  local floats scores[SCORE_ROWS * LOCAL_PITCH] __attribute__((aligned(64)));
  local floats products[PRODUCT_ROWS * LOCAL_PITCH] __attribute__((aligned(64)));
  local float staged[BLOCK * WINDOW];
  local float entering[ITEMS];
#if CHAINS
  local floats passing[SLOTS];
#else
  local floats *passing = scores;  // It is never used.
#endif
#if LANES > 1
  local Basis basis[1];
#else
  local Basis *basis = staged;  // It is never used.
#endif
  // Most of the job is needed rarely, and would crowd the registers if they held it.
  local Job job;
#if LANES == 1
  const int own = first + get_group_id(0);
#else
  for (int own = atomic_inc(jobs + first); own < jobs[first + 1]; own = atomic_inc(jobs + first))
#endif
  {
    // Mesa's Rusticl gets this copy wrong if it goes through a pointer variable.
    FOR_MY(k, 0, JOB_INTS) { ((local int *)&job)[k] = jobs[own * JOB_INTS + k]; }
    SYNCHRONISE();  // The job is known.
    sweepTile(&job, curves, rules, terms, edges, tables, scores, products, passing, basis, staged,
              entering);
  }
}
