// The grid search. One launch sweeps tiles of one anti-diagonal, one work-group to a tile.
//
// A group goes down its tile row by row. Every step rises by at least one row, so the nodes of a
// row are independent: work-items share its slots, with one barrier a row. The last rows of inner
// products and of scores stay in local ring buffers. Tiles talk only through edges in global
// memory, which no two groups of a launch write.
//
// The host puts layout.cl, its generated step table and landmarks.cl before this file. The table is
//   FOR_EACH_STEP(DO)  DO(k, score) for each step, from SCORE(u, v) and PRODUCT(rows, columns)
//   STEPS, stepU, stepV, firstPiece, pieceRow, pieceColumn, pieceWeight  the same as arrays.

#define SCORE_ROWS (WINDOW + 1)
#define PRODUCT_ROWS (WINDOW - 1 + BLOCK)
#define LEAD_IN ((WINDOW + BLOCK - 1) / BLOCK * BLOCK)

// Slot 0 of the tile's row y, for y >= -LEAD_IN.
#define RING_ROW(ring, rows, y) (ring + (uint)(y + LEAD_IN) % rows * PITCH + WINDOW)
#define SCORE_ROW(y) RING_ROW(scores, SCORE_ROWS, (y))
#define PRODUCT_ROW(y) RING_ROW(products, PRODUCT_ROWS, (y))

// This work-item's share of a loop.
#define FOR_MY(k, first, end) for (int k = (first) + ITEM; k < (end); k += ITEMS)

// Fills slots -1 to -count from the row itself and from the `count` floats that lie left of it.
static INLINE void stitch(local floats *row, int slots, local const float *left, int count) {
  FOR_MY(h, 1, count + 1) { row[-h] = SHIFT_IN(left[count - h], row[slots - h]); }
}

static INLINE global float *edgeAt(global float *edges, int edge) {
  return edges + (size_t)edge * EDGE;
}

// This work-item's part of the best score that enters the tile.
static INLINE float bestEntering(local const Job *job, global float *edges) {
  float best = UNREACHED;
  if (job->top != NONE) {
    global const float *edge = edgeAt(edges, job->top);
    Lanes most = {(floats)UNREACHED};
    float corner = UNREACHED;
    for (int y = 0; y < WINDOW; y++) {
      global const float *row = edge + HEADER + y * EDGE_ROW + HEADER;
      FOR_MY(s, 0, job->slots) { most.all = LARGER(most.all, ((global const floats *)row)[s]); }
      FOR_MY(h, 1, WINDOW + 1) { corner = LARGER(corner, row[-h]); }
    }
    for (int l = 0; l < LANES; l++) {
      corner = LARGER(corner, most.lane[l]);
    }
    best = edge[0] + corner;
  }
  if (job->left != NONE) {
    global const float *edge = edgeAt(edges, job->left);
    float most = UNREACHED;
    FOR_MY(k, 0, (WINDOW + job->rows) * WINDOW) { most = LARGER(most, edge[HEADER + k]); }
    best = fmax(best, edge[0] + most);
  }
  return best;
}

// The inner products of rows y to y + BLOCK - 1.
static INLINE void multiply(local const Job *job, global const float *curves, local floats *products,
                            int y) {
  global const float *a = curves + job->a + y * job->channels;
  const int vectors = job->slots + HALO;
  for (int first = 0; first + ITEM < vectors; first += PASS) {
    global const floats *b = (global const floats *)(curves + job->b) + first * job->channels;
    floats sums[BLOCK * UNROLL];
#pragma unroll
    for (int k = 0; k < BLOCK * UNROLL; k++) {
      sums[k] = 0.0f;
    }
    for (int c = 0; c < job->channels; c++) {
#if LANES == 1
      // One wide load, which the whole group shares.
      const float8 wide = ((global const float8 *)a)[c];
      const float x[] = {wide.s0, wide.s1, wide.s2, wide.s3, wide.s4, wide.s5, wide.s6, wide.s7};
#else
      global const float *x = a + c * BLOCK;
#endif
#pragma unroll
      for (int k = 0; k < BLOCK * UNROLL; k++) {
        sums[k] += x[k / UNROLL] * b[c * PASS + k % UNROLL * ITEMS + ITEM];
      }
    }
#pragma unroll
    for (int k = 0; k < BLOCK * UNROLL; k++) {
      const int vector = first + k % UNROLL * ITEMS + ITEM;
      // With one lane the halo needs no stitching, and goes straight to its slots.
      const bool isHalo = LANES == 1 && vector >= job->slots && vector < vectors;
      PRODUCT_ROW(y + k / UNROLL)[isHalo ? vector - vectors : vector] = sums[k];
    }
  }
#if LANES > 1
  for (int r = 0; r < BLOCK; r++) {
    local floats *row = PRODUCT_ROW(y + r);
    stitch(row, job->slots, (local const float *)(row + vectors) - (WINDOW - 1), WINDOW - 1);
  }
#endif
}

// Fetches the WINDOW scores left of rows y to y + BLOCK - 1, so that no row waits for global memory.
static INLINE void stageLeft(local const Job *job, global float *edges, float base, local float *staged,
                             int y) {
  FOR_MY(k, 0, BLOCK * WINDOW) {
    const int down = k / WINDOW, row = y + down;
    float score = UNREACHED;
    if (row >= -WINDOW && row < 0 && job->top != NONE) {
      global const float *edge = edgeAt(edges, job->top);
      const int corner = 2 * HEADER - WINDOW + (-1 - y) * EDGE_ROW;
      score = edge[corner + k - down * (EDGE_ROW + WINDOW)] + (edge[0] - base);
    } else if (row >= -WINDOW && row < job->rows && job->left != NONE) {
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

// Row y >= 0, as if there were no landmarks and no band: nearly all of the work.
static INLINE void maximise(int slots, local floats *scores, local const floats *products, int y) {
  local floats *row = SCORE_ROW(y);
  local const floats *scoreRows[WINDOW], *productRows[WINDOW];
#pragma unroll
  for (int back = 0; back < WINDOW; back++) {
    scoreRows[back] = SCORE_ROW(y - 1 - back);
    productRows[back] = PRODUCT_ROW(y - back);
  }
#pragma unroll 1
  FOR_MY(s, 0, slots) {
    // Four running maxima, since one would make each step wait for the one before.
    floats best[4] = {UNREACHED, UNREACHED, UNREACHED, UNREACHED}, score;
#define SCORE(u, v) scoreRows[u - 1][s - v]
#define PRODUCT(rows, columns) productRows[rows][s - columns]
#define KEEP_BEST(k, expression) \
  score = expression;            \
  best[k % 4] = k < 4 ? score : LARGER(best[k % 4], score);
    FOR_EACH_STEP(KEEP_BEST)
    row[s] = LARGER(LARGER(best[0], best[1]), LARGER(best[2], best[3]));
  }
}

// The best step into each lane of a slot, with the landmarks' terms.
static INLINE floats bestCharged(local const Job *job, Rule rule, global const Term *terms,
                                 global const float *curves, local const floats *scores,
                                 local const floats *products, int y, int s, ints j) {
  floats best = UNREACHED;
#pragma unroll 1
  for (int k = 0; k < STEPS; k++) {
    const int u = stepU[k], v = stepV[k];
    floats score = SCORE_ROW(y - u)[s - v];
#pragma unroll 1
    for (int p = firstPiece[k]; p < firstPiece[k + 1]; p++) {
      score += pieceWeight[p] * PRODUCT_ROW(y - pieceRow[p])[s - pieceColumn[p]];
    }
    score -= chargeAll(job, rule, terms, curves, job->startI + 1 + y, j, u, v);
    best = LARGER(best, score);
  }
  return best;
}

// Corrects row y: steps are taken again near landmarks, and nodes outside the corridor closed.
static INLINE void constrain(local const Job *job, Rule rule, global const Term *terms,
                             global const float *curves, local floats *scores,
                             local const floats *products, int y) {
  const bool nearLandmark = rule.firstTerm < rule.endTerm || job->firstInverse < job->endInverse;
  if (!nearLandmark && rule.firstColumn <= job->startJ + 1 &&
      rule.lastColumn >= job->startJ + job->slots * LANES) {
    return;
  }
  local floats *row = SCORE_ROW(y);
  FOR_MY(s, 0, job->slots) {
    const ints j = job->startJ + 1 + s + LANE_NUMBERS * job->slots;
    floats best = row[s];
    if (nearLandmark && (rule.firstTerm < rule.endTerm || nearInverseTerm(job, terms, j))) {
      best = bestCharged(job, rule, terms, curves, scores, products, y, s, j);
    }
    row[s] = j >= rule.firstColumn && j <= rule.lastColumn ? best : (floats)UNREACHED;
  }
}

// Passes a finished row on to the tiles on the right and below.
static INLINE void leave(local const Job *job, global float *edges, local const floats *row, int y) {
  if (job->right != NONE) {
    global float *out = edgeAt(edges, job->right) + HEADER + (y + WINDOW + 1) * WINDOW;
    FOR_MY(h, 1, WINDOW + 1) { out[-h] = ((local const float *)(row + job->slots - h))[LANES - 1]; }
  }
  const int fromLast = job->rows - 1 - y;
  if (job->bottom != NONE && fromLast < WINDOW) {
    global float *out = edgeAt(edges, job->bottom) + 2 * HEADER + fromLast * EDGE_ROW;
    FOR_MY(s, 0, job->slots) { ((global floats *)out)[s] = row[s]; }
    FOR_MY(h, 1, WINDOW + 1) { out[-h] = *(local const float *)(row - h); }
  }
}

// A table has two rows of PITCH vectors for each row of the tile: its scores, then its products.
static INLINE void keep(local const Job *job, global floats *tables, local const floats *row,
                        int firstSlot, int tableRow) {
  if (job->table != NONE) {
    global floats *out = tables + job->table + tableRow * PITCH + WINDOW;
    FOR_MY(s, firstSlot, job->slots) { out[s] = row[s]; }
  }
}

kernel __attribute__((reqd_work_group_size(ITEMS, 1, 1))) void sweep(
    int firstJob, global const int *restrict jobs, global const float *restrict curves,
    global const Rule *restrict rules, global const Term *restrict terms, global float *edges,
    global floats *tables) {
  local floats scores[SCORE_ROWS * PITCH];
  local floats products[PRODUCT_ROWS * PITCH];
  local float staged[BLOCK * WINDOW];
  local float entering[ITEMS];

  // Most of the job is needed rarely, and would crowd the registers if they held it.
  local Job copy;
  local const Job *job = &copy;
  FOR_MY(k, 0, JOB_INTS) {
    ((local int *)&copy)[k] = jobs[(firstJob + get_group_id(0)) * JOB_INTS + k];
  }
  SYNCHRONISE();  // The job is known.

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

  for (int block = -LEAD_IN; block < job->rows; block += BLOCK) {
    stageLeft(job, edges, base, staged, block);
    multiply(job, curves, products, block);
    SYNCHRONISE();  // The block's products are ready.
#pragma unroll 1
    for (int y = max(block, -WINDOW); y < min(block + BLOCK, job->rows); y++) {
      if (y < 0) {
        loadRow(job, edges, base, SCORE_ROW(y), y);
      } else {
        maximise(job->slots, scores, products, y);
        if (job->rules != NONE) {
          constrain(job, rules[job->rules + y], terms, curves, scores, products, y);
        }
      }
      stitch(SCORE_ROW(y), job->slots, staged + (y - block) * WINDOW, WINDOW);
      keep(job, tables, PRODUCT_ROW(y), 1 - WINDOW, 2 * (y + WINDOW) + 1);
      SYNCHRONISE();  // The row is ready.
      leave(job, edges, SCORE_ROW(y), y);
      keep(job, tables, SCORE_ROW(y), -WINDOW, 2 * (y + WINDOW));
    }
  }
}
