// The landmark terms of a step's energy; each lane is a node of its own. A soft landmark in time
// is a parabola, and costs a step two multiply-adds. Any other form, and landmarks less than a
// window apart, take the general way at the end of this file.

// A parabola, as the steps into a node see it. Both lengths are times the root of its strength.
typedef struct {
  floats past;      // The samples of its own curve from its node to this one.
  floats distance;  // The same from its exact position.
  floats miss;      // The samples of the other curve from its target to this node.
} Crossing;

#define NO_CROSSING {(floats)0.0f, (floats)0.0f, (floats)0.0f}

static INLINE bool isParabola(global const Term *term) {
  return term->points == IN_TIME && term->limit == INFINITY;
}

static INLINE ints columnsOf(local const Job *job, int s) {
  return job->startJ + 1 + s + LANE_NUMBERS * job->slots;
}

static INLINE Crossing rowCrossing(local const Job *job, global const Term *term, int y, int s) {
  Crossing crossing = NO_CROSSING;
  if (term != 0) {
    const float past = (float)(job->startI + 1 + y - term->node), root = sqrt(term->strength);
    crossing.past = past;
    crossing.distance = root * (past + term->before);
    crossing.miss = root * (TO_FLOATS(columnsOf(job, s) - term->target) - term->targetFraction);
  }
  return crossing;
}

static INLINE Crossing columnCrossing(local const Job *job, global const float *curves, int y, int s) {
  Crossing crossing = NO_CROSSING;
  if (job->crossings != NONE) {
    global const floats *field = (global const floats *)(curves + job->crossings) + s;
    const int slots = job->slots;
    const floats root = field[4 * slots];
    crossing.past = field[0];
    crossing.distance = root * (field[0] + field[slots]);
    crossing.miss = root * ((float)(job->startI + 1 + y) - field[2 * slots] - field[3 * slots]);
  }
  return crossing;
}

static INLINE bool hasIntricateColumn(local const Job *job, global const float *curves, int s) {
  return ANY(((global const floats *)(curves + job->crossings))[s] == INTRICATE);
}

// The score of a step that runs `run` samples of the parabola's own curve and `rise` of the other.
static INLINE floats lessParabola(floats score, bool applies, Crossing crossing, int run, int rise) {
  const floats miss = crossing.miss - crossing.distance * ((float)rise / (float)run);
  const floats charged = crossing.past < (float)run ? miss : (floats)0.0f;
  const floats less = score - charged * charged;
  return applies ? less : score;
}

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
