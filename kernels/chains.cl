// The second state of a search for a chain of stretches: leaving both curves out. The host's
// `Chain` gives the recursion. A program has this state only if CHAINS is 1.
//
// Leaving out adds the same to every way from the tile's corner to a node. With that taken off,
// the state is a running maximum, and that is what `passing` holds for the latest row. Edges and
// tables hold it with that put back.
#if CHAINS

// What leaving out adds from the tile's corner down to row y >= -1.
static INLINE float leftOutDown(local const Job *job, global const float *curves, int y) {
  return y < 0 ? 0.0f : curves[job->rowsLeftOut + y];
}

// The running maximum in the column before the tile.
static INLINE float passingBefore(local const Job *job, global const float *curves,
                                  global float *edges, float base, int y) {
  global const float *edge = edgeAt(edges, y < 0 ? job->top : job->left);
  return edge[PASSING_LINE + y] + (edge[0] - base) - leftOutDown(job, curves, y);
}

// Lets stretches open in row y >= 0, and takes the row into the running maximum.
static INLINE void passRow(local const Job *job, global const float *curves, global float *edges,
                           float base, local floats *passing, local floats *row, int y) {
  global const floats *across = (global const floats *)(curves + job->columnsLeftOut);
  const int slots = job->slots;
  const float down = leftOutDown(job, curves, y), opening = job->opening;
  const float above = passingBefore(job, curves, edges, base, y - 1);
  floats diagonal = SHIFT_IN(above, passing[slots - 1]), most = UNREACHED;
  for (int s = 0; s < slots; s++) {
    const floats leftOut = across[s] + down, opened = diagonal + leftOut - opening;
    const floats value = LARGER(row[s], opened);
    row[s] = value;
    diagonal = passing[s];
    most = LARGER(most, LARGER(diagonal, value - leftOut));
    passing[s] = most;
  }
  // Each lane has yet to hear of all the columns before it.
  const float before = passingBefore(job, curves, edges, base, y);
  floats earlier = SHIFT_IN(before, most);
  for (int l = 1; l < LANES; l++) {
    earlier = LARGER(earlier, SHIFT_IN(before, earlier));
  }
  for (int s = 0; s < slots; s++) {
    passing[s] = LARGER(passing[s], earlier);
  }
}

// Writes the state of row y as vectors, from slot 0 on, and returns the vector before them.
static INLINE floats handOn(local const Job *job, global const float *curves, float before,
                            local const floats *passing, global floats *out, int y) {
  global const floats *across = (global const floats *)(curves + job->columnsLeftOut);
  const float down = leftOutDown(job, curves, y);
  for (int s = 0; s < job->slots; s++) {
    out[s] = passing[s] + (across[s] + down);
  }
  return SHIFT_IN(before + down, out[job->slots - 1]);
}

// The state of row y, once its steps have been taken. A running maximum is a job for one work-item.
static INLINE void chain(local const Job *job, global const float *curves, global float *edges,
                         global floats *tables, float base, local floats *passing,
                         local floats *row, int y) {
  SYNCHRONISE();  // The row's steps have been taken.
  if (ITEM != 0 || y < -1) {
    return;
  }
  global const floats *across = (global const floats *)(curves + job->columnsLeftOut);
  const int last = job->slots - 1;
  if (y < 0) {
    global const float *top = edgeAt(edges, job->top);
    for (int s = 0; s <= last; s++) {
      passing[s] = ((global const floats *)(top + PASSING_LINE))[s] + (top[0] - base) - across[s];
    }
  } else {
    passRow(job, curves, edges, base, passing, row, y);
  }
  if (job->right != NONE && y >= 0) {
    const Lanes values = {passing[last] + (across[last] + leftOutDown(job, curves, y))};
    edgeAt(edges, job->right)[PASSING_LINE + y] = values.lane[LANES - 1];
  }
  const float before = passingBefore(job, curves, edges, base, y);
  if (job->bottom != NONE && y == job->rows - 1) {
    global float *line = edgeAt(edges, job->bottom) + PASSING_LINE;
    const Lanes corner = {handOn(job, curves, before, passing, (global floats *)line, y)};
    line[-1] = corner.lane[0];
  }
  if (job->table != NONE) {
    global floats *out = TABLE_ROW(y) + 2 * PITCH;
    out[-1] = handOn(job, curves, before, passing, out, y);
  }
}

#endif
