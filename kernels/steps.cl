// The best step into each node of a row: nearly all of the work.
//
// The host writes the step table before this file:
//   FOR_EACH_STEP(DO)  DO(k, u, v, score) for each step, from SCORE(u, v) and PRODUCT(rows, columns)
//   STEPS, stepU, stepV, firstPiece, pieceRow, pieceColumn, pieceWeight  the same as arrays.

// The rows that steps into one row start from and cross.
typedef struct {
  local const floats *scores[WINDOW], *products[WINDOW];
} Behind;

// Slots item * ADJACENT and on, less the parabolas of the row and the columns where the two flags
// ask for them. The flags are constants, so each use is straight-line code of its own.
static INLINE void bestSteps(const Behind *behind, local floats *row, int item, const bool byRow,
                             const Crossing *ofRow, const bool byColumn, const Crossing *ofColumn) {
  // Several running maxima, since one would make each step wait for the one before. Their number
  // depends on the flags, or a compiler would merge the copies' ends and keep all scores till then.
  const int maxima = (ADJACENT == 1 ? 3 : 1) + (LANES > 1 || byColumn);
  floats best[ADJACENT][4];
#define SCORE(u, v) (behind->scores[u - 1] + item)[AT(c - v)]
#define PRODUCT(rows, columns) (behind->products[rows] + item)[AT(c - columns)]
#define KEEP_BEST(k, u, v, expression)                                             \
  _Pragma("unroll") for (int c = 0; c < ADJACENT; c++) {                           \
    floats score = expression;                                                     \
    score = byRow ? lessParabola(score, ofRow[c], u, v) : score;                   \
    score = byColumn ? lessParabola(score, ofColumn[c], v, u) : score;             \
    best[c][k % maxima] = k < maxima ? score : LARGER(best[c][k % maxima], score); \
  }
  FOR_EACH_STEP(KEEP_BEST)
#pragma unroll
  for (int c = 0; c < ADJACENT; c++) {
#pragma unroll
    for (int k = 1; k < 4; k++) {
      best[c][0] = k < maxima && k < STEPS ? LARGER(best[c][0], best[c][k]) : best[c][0];
    }
    (row + item)[AT(c)] = best[c][0];
  }
}

// This work-item's groups of ADJACENT slots. Where it has only one, a loop would cost a GPU a
// register for every address.
#if VECTORS == PASS && LANES == 1
#define FOR_MY_ITEMS(slots) for (int item = ITEM; item < (slots) / ADJACENT; item = INT_MAX)
#else
#define FOR_MY_ITEMS(slots) _Pragma("unroll 1") FOR_MY(item, 0, (slots) / ADJACENT)
#endif

// Row y, with the parabolas of its columns and of `rowTerm`, which may be null.
static INLINE void maximise(local const Job *job, global const float *curves, local floats *scores,
                            local const floats *products, int y, global const Term *rowTerm) {
  local floats *row = SCORE_ROW(y);
  Behind behind;
#pragma unroll
  for (int back = 0; back < WINDOW; back++) {
    behind.scores[back] = SCORE_ROW(y - 1 - back);
    behind.products[back] = PRODUCT_ROW(y - back);
  }
  const int slots = job->slots;
  Crossing ofRow[ADJACENT], ofColumn[ADJACENT];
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
    floats score = SCORE_ROW(y - u)[AT(s - v)];
#pragma unroll 1
    for (int p = firstPiece[k]; p < firstPiece[k + 1]; p++) {
      score += pieceWeight[p] * PRODUCT_ROW(y - pieceRow[p])[AT(s - pieceColumn[p])];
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
      floats best = row[AT(s)];
      if (isIntricateRow || (job->isIntricate && hasIntricateColumn(job, curves, s))) {
        best = bestCharged(job, rule, terms, curves, scores, products, y, s, j);
      }
      row[AT(s)] = j >= rule.firstColumn && j <= rule.lastColumn ? best : (floats)UNREACHED;
    }
  }
}

// Row y >= 0. Every branch here is the same for the whole group.
static INLINE void stepInto(local const Job *job, global const Rule *rules, global const Term *terms,
                            global const float *curves, local floats *scores,
                            local const floats *products, int y) {
  const bool hasRule = job->rules != NONE;
  const Rule rule = rules[hasRule ? job->rules + y : 0];
  const int rowTerms = hasRule ? rule.endTerm - rule.firstTerm : 0;
  const bool byRow = rowTerms == 1 && isParabola(terms + rule.firstTerm);
  maximise(job, curves, scores, products, y, byRow ? terms + rule.firstTerm : 0);
  if (hasRule) {
    constrain(job, rule, rowTerms > 0 && !byRow, terms, curves, scores, products, y);
  }
}
