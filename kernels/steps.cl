// The best step into each node of a row: nearly all of the work.
//
// The host writes the step table before this file:
//   FOR_EACH_STEP(FETCH, ADD, WEIGH, DO)  straight-line code, made of
//     FETCH(rows, columns)  before a PRODUCT(rows, columns) that was not used shortly before
//     ADD(n, terms)         makes SUM(n), one of SUMS, from products and earlier sums
//     WEIGH(k)              makes tickWeight[k] the weight, which a step and its mirror image share
//     DO(k, u, v, sum)      for each step, which scores the weight times that sum
//   STEPS, stepU, stepV, firstPiece, pieceRow, pieceColumn, pieceWeight  the same as arrays.

// The rows that steps into one row start from and cross.
typedef struct {
  local const floats *scores[WINDOW], *products[WINDOW];
} Behind;

// Does something for each adjacent column c. There must be no loop or branch among the steps, not
// even one that is later resolved: LLVM would first sink all maxima to behind it, and every score
// would have to wait for them in memory.
#define IN_COLUMN(column, statement) \
  if (column < ADJACENT) {           \
    const int c = column;            \
    statement                        \
  }
#define FOR_ADJACENT(statement) \
  IN_COLUMN(0, statement) IN_COLUMN(1, statement) IN_COLUMN(2, statement) IN_COLUMN(3, statement)

// A lone column has two running maxima, since one would make each step wait for the one before.
#define MAXIMA (ADJACENT == 1 && STEPS > 1 ? 2 : 1)

#if LANES == 1
#if ADJACENT % 2 == 0
#define WIDE ADJACENT
typedef PASTE(float, WIDE) wide;
#else
#define WIDE 1
typedef float wide;
#endif

// The slot that lies `offset` from a work-item's first. It is picked from an aligned load of WIDE
// floats, which the compiler makes once for all of them.
static INLINE float slotNear(local const float *row, int item, int offset) {
  const int fromMargin = MARGIN + offset;
  const union {
    wide all;
    float at[WIDE];
  } loaded = {((local const wide *)(row - MARGIN))[item * (ADJACENT / WIDE) + fromMargin / WIDE]};
  return loaded.at[fromMargin % WIDE];
}

#define IN_ORDER
#define FETCH_PRODUCT(rows, columns)
#define PRODUCT(rows, columns) slotNear(behind->products[rows], item, c - columns)
#define SCORE(u, v) slotNear(behind->scores[u - 1], item, c - v)
#else
// A CPU has far fewer registers than the steps have products and weights. Volatile loads happen
// where they are written; the compiler would make them early, and then store what it had loaded.
#define IN_ORDER volatile
#define FETCH_PRODUCT(rows, columns) \
  fetched[rows][columns] = ((IN_ORDER local const floats *)behind->products[rows] + item)[-columns];
#define PRODUCT(rows, columns) fetched[rows][columns]
#define SCORE(u, v) ((IN_ORDER local const floats *)behind->scores[u - 1] + item)[-v]
#endif
#define FETCH_WEIGHT(k) weight = ((IN_ORDER constant floats *)tickWeight)[k];
#define SUM(n) sums[n][c]
#define ADD_UP(n, terms) FOR_ADJACENT({ SUM(n) = terms; })

// Slots item * ADJACENT and on, less the parabolas of the row and the columns where the two flags
// ask for them. The flags are constants, so each use is straight-line code of its own.
static INLINE void bestSteps(const Behind *behind, local floats *row, int item, const bool byRow,
                             const Crossing *ofRow, const bool byColumn, const Crossing *ofColumn) {
  floats weight, sums[SUMS][ADJACENT], best[ADJACENT][MAXIMA];
#if LANES > 1
  floats fetched[WINDOW][WINDOW];
#endif
#define KEEP_BEST(k, u, v, sum)                                                    \
  FOR_ADJACENT({                                                                   \
    floats score = SCORE(u, v) + weight * (sum);                                   \
    score = lessParabola(score, byRow, ofRow[c], u, v);                            \
    score = lessParabola(score, byColumn, ofColumn[c], v, u);                      \
    best[c][k % MAXIMA] = k < MAXIMA ? score : LARGER(best[c][k % MAXIMA], score); \
  })
  FOR_EACH_STEP(FETCH_PRODUCT, ADD_UP, FETCH_WEIGHT, KEEP_BEST)
  row += item * ADJACENT;
  FOR_ADJACENT({ row[c] = MAXIMA == 1 ? best[c][0] : LARGER(best[c][0], best[c][MAXIMA - 1]); })
}

// This work-item's groups of ADJACENT slots. Where it has only one, a loop would cost a GPU a
// register for every address.
#if VECTORS == PASS && LANES == 1
#define FOR_MY_ITEMS(slots) for (int item = ITEM; item < (slots) / ADJACENT; item = INT_MAX)
#else
#define FOR_MY_ITEMS(slots) \
  _Pragma("unroll 1") for (int item = ITEM; item < (slots) / ADJACENT; item += ITEMS)
#endif

// Row y, with the parabolas of its columns and of `rowTerm`, which may be null.
static INLINE void maximise(local const Job *job, global const float *curves, local floats *scores,
                            local const floats *products, int y, global const Term *rowTerm) {
  local floats *row = SCORE_ROW(y);
  Behind behind;
#pragma unroll
  for (int back = 0; back < WINDOW; back++) {
    behind.scores[back] = SCORE_ROW(y - 1 - back);
    behind.products[back] = PRODUCTS_BEHIND(y, back);
  }
  const int slots = job->slots;
  Crossing ofRow[ADJACENT] = {NO_CROSSING}, ofColumn[ADJACENT] = {NO_CROSSING};
  if (rowTerm == 0 && job->crossings == NONE) {
    FOR_MY_ITEMS(slots) { bestSteps(&behind, row, item, false, ofRow, false, ofColumn); }
    return;
  }
  // A third copy of the steps would cost a GPU registers, and a wide window too long to compile.
#if LANES > 1 && WINDOW <= 8
  if (rowTerm == 0) {
    FOR_MY_ITEMS(slots) {
      ofColumn[0] = columnCrossing(job, curves, y, item);
      bestSteps(&behind, row, item, false, ofRow, true, ofColumn);
    }
    return;
  }
#endif
  FOR_MY_ITEMS(slots) {
#pragma unroll
    for (int c = 0; c < ADJACENT; c++) {
      ofRow[c] = rowCrossing(job, rowTerm, y, item * ADJACENT + c);
      ofColumn[c] = columnCrossing(job, curves, y, item * ADJACENT + c);
    }
    bestSteps(&behind, row, item, true, ofRow, true, ofColumn);
  }
}

// The best step into each lane of a slot, with any number of terms of any form.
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
      score += pieceWeight[p] * PRODUCTS_BEHIND(y, pieceRow[p])[s - pieceColumn[p]];
    }
    score -= chargeAll(job, rule, terms, curves, job->startI + 1 + y, j, u, v);
    best = LARGER(best, score);
  }
  return best;
}

// Corrects row y: steps are taken again where the landmarks are intricate, and nodes outside the
// corridor are closed. Each work-item keeps to the slots that it has just written.
static INLINE void constrain(local const Job *job, Rule rule, bool isIntricateRow,
                             global const Term *terms, global const float *curves,
                             local floats *scores, local const floats *products, int y) {
  if (!isIntricateRow && !job->isIntricate && rule.firstColumn <= job->startJ + 1 &&
      rule.lastColumn >= job->startJ + job->slots * LANES) {
    return;
  }
  local floats *row = SCORE_ROW(y);
  FOR_MY_ITEMS(job->slots) {
#pragma unroll 1
    for (int s = item * ADJACENT; s < (item + 1) * ADJACENT; s++) {
      const ints j = columnsOf(job, s);
      floats best = row[s];
      if (isIntricateRow || (job->isIntricate && hasIntricateColumn(job, curves, s))) {
        best = bestCharged(job, rule, terms, curves, scores, products, y, s, j);
      }
      row[s] = j >= rule.firstColumn && j <= rule.lastColumn ? best : (floats)UNREACHED;
    }
  }
}

// Row y >= 0. Every branch here is the same for the whole group.
static INLINE void stepInto(local const Job *job, global const Rule *rules, global const Term *terms,
                            global const float *curves, local floats *scores,
                            local const floats *products, int y) {
  const bool hasRule = job->rules != NONE;
  Rule rule = {0, 0, 0, 0};
  if (hasRule) {
    rule = rules[job->rules + y];
  }
  const int rowTerms = rule.endTerm - rule.firstTerm;
  const bool byRow = rowTerms == 1 && isParabola(terms + rule.firstTerm);
  maximise(job, curves, scores, products, y, byRow ? terms + rule.firstTerm : 0);
  if (hasRule) {
    constrain(job, rule, rowTerms > 0 && !byRow, terms, curves, scores, products, y);
  }
}
