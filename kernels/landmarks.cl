// The landmark terms of a step's energy. Only steps into the few rows and columns near a landmark
// come here; each lane is a node of its own.

// |curve(x) - curve(target)|^2 at x = whole + part. The points are already divided by the length.
static INLINE float squaredGap(global const Term *term, global const float *curves, int channels,
                               int whole, float part) {
  const int segment = clamp(whole + (int)floor(part), 0, term->segments - 1);
  const float t = part + (float)(whole - segment);
  global const float *reached = curves + term->points + segment * channels;
  global const float *wanted = curves + term->points + term->target * channels;
  float sum = 0.0f;
#pragma unroll 1
  for (int c = 0; c < channels; c++) {
    const float gap = reached[c] - wanted[c] + t * (reached[channels + c] - reached[c]) -
                      term->targetFraction * (wanted[channels + c] - wanted[c]);
    sum += gap * gap;
  }
  return sum;
}

// The score that a term takes from the step that ends at `end` after `run` samples of the term's
// own curve, and at `otherEnd` after `rise` samples of the other.
static INLINE floats charge(global const Term *term, global const float *curves, int channels,
                            ints end, int run, ints otherEnd, int rise) {
  const ints past = end - term->node;
  const ints charged = past >= 0 && past < run;
  const floats part = -(TO_FLOATS(past) + term->before) * ((float)rise / (float)run);
  floats squared;
  if (term->points < 0) {
    ints whole = otherEnd - term->target;
    const floats fraction = part - term->targetFraction;
    if (term->points == AROUND_IN_TIME) {
      const floats turns = (TO_FLOATS(whole) + fraction) / (float)term->segments;
      whole -= term->segments * TO_INTS(rint(turns));
    }
    const floats miss = TO_FLOATS(whole) + fraction;
    squared = miss * miss;
  } else {
    const Lanes wanted = {TO_FLOATS(charged)}, wholes = {TO_FLOATS(otherEnd)}, parts = {part};
    Lanes gaps;
#pragma unroll 1
    for (int l = 0; l < LANES; l++) {
      gaps.lane[l] = wanted.lane[l] == 0.0f
                         ? 0.0f
                         : squaredGap(term, curves, channels, (int)wholes.lane[l], parts.lane[l]);
    }
    squared = gaps.all;
  }
  const floats cost =
      squared > term->limit * term->limit ? (floats)INFINITY : term->strength * squared;
  return charged ? cost : (floats)0.0f;
}

// Whether a step into any of these columns can be charged one of the tile's inverse terms.
static INLINE bool nearInverseTerm(local const Job *job, global const Term *terms, ints j) {
  ints isNear = 0;
  for (int t = job->firstInverse; t < job->endInverse; t++) {
    isNear |= j >= terms[t].node && j < terms[t].node + WINDOW;
  }
  return ANY(isNear);
}

// All that the landmarks take from the step (u, v) into the nodes (i, j).
static INLINE floats chargeAll(local const Job *job, Rule rule, global const Term *terms,
                               global const float *curves, int i, ints j, int u, int v) {
  floats sum = 0.0f;
  for (int t = rule.firstTerm; t < rule.endTerm; t++) {
    if (i - u < terms[t].node) {
      sum += charge(terms + t, curves, job->channels, (ints)i, u, j, v);
    }
  }
  for (int t = job->firstInverse; t < job->endInverse; t++) {
    sum += charge(terms + t, curves, job->channels, j, v, (ints)i, u);
  }
  return sum;
}
