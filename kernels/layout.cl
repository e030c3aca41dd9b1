// How the search's data is laid out. The host's side of this file is the `packed` package.
//
// Tunables; the host defines them all, and the defaults are the GPU profile's.
#ifndef WINDOW
#define WINDOW 7  // Steps (u, v) have 1 <= u, v <= WINDOW.
#endif
#ifndef LANES
#define LANES 1  // Floats in a vector: 1, 4, 8 or 16. More than 1 needs ITEMS == 1.
#endif
#ifndef ITEMS
#define ITEMS 128  // Work-items in a group.
#endif
#ifndef VECTORS
#define VECTORS 256  // Vectors in a row of inner products; a multiple of PASS.
#endif
#ifndef HEIGHT
#define HEIGHT 256  // The most rows in a tile.
#endif
#ifndef UNROLL
#define UNROLL 2  // Vectors that a work-item computes at once.
#endif
#ifndef CHAINS
#define CHAINS 0  // 1 for a chain of stretches; see chains.cl.
#endif

// A tile's row is `slots` vectors, striped: lane l of slot s is column l * slots + s. The column
// before any lane is therefore the same lane of the slot before, and every load is aligned. Slots
// -1 to -WINDOW continue that rule: their lane 0 lies left of the tile. With one lane, a slot is
// just a column.

// With one lane, a work-item takes ADJACENT neighbouring nodes of a row. Their steps cross mostly
// the same cells, which are then loaded once, and several at a time.
#if LANES == 1
#define ADJACENT UNROLL
#else
#define ADJACENT 1
#endif
#define IN_WHOLE_ITEMS(slots) (((slots) + ADJACENT - 1) / ADJACENT * ADJACENT)

// Steps cross WINDOW - 1 columns of cells left of the tile. Their inner products end the HALO
// vectors after the last slot, in plain order, and are then moved into place.
#define HALO IN_WHOLE_ITEMS((WINDOW - 1 + LANES - 1) / LANES)
#define SLOTS (VECTORS - HALO)
#define PITCH (WINDOW + VECTORS)
#define MARGIN IN_WHOLE_ITEMS(WINDOW)
#define LOCAL_PITCH (MARGIN + VECTORS)

// Inner products are computed BLOCK rows at a time, so that each load of B serves them all.
//   A is [block of rows][channel][BLOCK], with zeros before the first row.
//   B is [column of tiles][pass][channel][PASS] vectors.
// Under a bent metric, both have their norms as one more channel.
#define BLOCK 8
#define PASS (ITEMS * UNROLL)

// An edge is EDGE floats. The first is its base: a score is its base plus the stored value.
// After HEADER floats comes
//   in a top or bottom edge: WINDOW rows, the last first, each of HEADER floats that end with the
//     columns left of the tile, then SLOTS vectors;
//   in a left or right edge: WINDOW + HEIGHT rows of WINDOW floats.
// A chain's edge then has a line for the second state: a row with its corner, or a column.
#define HEADER 16
#define EDGE_ROW (HEADER + SLOTS * LANES)
#define EDGE_BODY (EDGE_ROW > WINDOW + HEIGHT ? EDGE_ROW : WINDOW + HEIGHT)
#define ROUNDED(floats) (((floats) + 15) / 16 * 16)
#define PASSING_LINE (2 * HEADER + ROUNDED(WINDOW * EDGE_BODY))
#define EDGE (HEADER + ROUNDED(WINDOW * EDGE_BODY) + CHAINS * (HEADER + ROUNDED(EDGE_BODY)))

// A table has PLANES rows of PITCH vectors for each row of the tile: its scores, its products, and
// a chain's second state. The first float of its second row, which no step reads, is the base.
#define PLANES (2 + CHAINS)
#define TABLE_ROW(y) (tables + job->table + PLANES * ((y) + WINDOW) * PITCH + WINDOW)

#define NONE (-1)

// One tile: the nodes (startI + 1 ... startI + rows, startJ + 1 ... startJ + slots * LANES).
typedef struct {
  int a, b;  // Where the tile's first row and column start in `curves`.
  int channels;
  int rows, slots;
  int startI, startJ;
  int top, left, bottom, right;  // Edge numbers, or NONE.
  int rules;                     // The first row's index in `rules`; NONE for a plain problem.
  int firstInverse, endInverse;  // The inverse terms near the tile's columns.
  int table;                     // Where to keep all values, in vectors; NONE not to.
  int exit;                      // The float of a row that holds the last column of the grid or tile.
  int depth;                     // The channels that are stored.
  float bend;                    // The factor on the angle between two velocities.
  int crossings;                 // Where the columns' Crossings start in `curves`, or NONE.
  int isIntricate;               // Whether any of them is INTRICATE.
#if CHAINS
  int rowsLeftOut, columnsLeftOut;  // Where `curves` has the value of leaving out up to each.
  float opening;                    // The value that opening a stretch costs.
#endif
#if LANES > 1
  int firstOpen, endOpen;  // The rows in which the corridor meets the tile.
  int mixtures;            // Where the first row's Mixture is in `curves`, or NONE; see products.cl.
#endif
} Job;

#define JOB_INTS ((int)(sizeof(Job) / sizeof(int)))

// A CPU passes over the other rows. A GPU would only wait for the launch's whole tiles.
#if LANES > 1
#define ANY_OPEN(first, last) ((last) >= job->firstOpen && (first) < job->endOpen)
#else
#define ANY_OPEN(first, last) true
#endif

// What holds in one row of nodes.
typedef struct {
  int firstColumn, lastColumn;  // The corridor.
  int firstTerm, endTerm;       // The forward terms near the row.
} Rule;

// One direction of a landmark. Positions are split, so that they stay exact on long curves.
typedef struct {
  int node;      // The term is charged to the step that reaches this node first.
  float before;  // The landmark's position is node - before.
  int target;    // It should meet target + targetFraction.
  float targetFraction;
  float strength;  // The score lost to a miss of 1.
  float limit;     // The hard bound on the miss, or infinity.
  int segments;    // Of the curve on which the miss is measured.
  int points;      // Where that curve's points start in `curves`; IN_TIME or AROUND_IN_TIME.
} Term;

#define IN_TIME (-1)
#define AROUND_IN_TIME (-2)

// The one term, if any, that steps into a column may be charged is given as CROSSING_FIELDS rows of
// `slots` vectors: the columns past its node, its `before`, `target` and `targetFraction`, and the
// root of its strength. A column that is near several terms, or near one that is not a plain
// parabola, has no strength and is INTRICATE columns past.
#define CROSSING_FIELDS 5
#define INTRICATE (-1.0f)

#define PASTE_TOKENS(x, y) x##y
#define PASTE(x, y) PASTE_TOKENS(x, y)

#if LANES == 1
typedef float floats;
typedef int ints;
#define LANE_NUMBERS 0
#define TO_FLOATS(x) ((float)(x))
#define TO_INTS(x) ((int)(x))
#define SHIFT_IN(first, x) (first)
#define ANY(condition) (condition)
#define LARGER(x, y) fmax(x, y)
#else
typedef PASTE(float, LANES) floats;
typedef PASTE(int, LANES) ints;
#define TO_FLOATS(x) PASTE(convert_float, LANES)(x)
#define TO_INTS(x) PASTE(convert_int, LANES)(x)
#define SHIFT_IN(first, x) (LANE_NUMBERS == 0 ? (floats)(first) : LANES_BEFORE(x))
#define ANY(condition) any(condition)
// On a CPU this is one instruction, where fmax would also have to look for NaNs.
#define LARGER(x, y) ((x) > (y) ? (x) : (y))
#endif

#if LANES == 4
#define LANE_NUMBERS ((ints)(0, 1, 2, 3))
#define LANES_BEFORE(x) (x).s0012
#elif LANES == 8
#define LANE_NUMBERS ((ints)(0, 1, 2, 3, 4, 5, 6, 7))
#define LANES_BEFORE(x) (x).s00123456
#elif LANES == 16
#define LANE_NUMBERS ((ints)(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15))
#define LANES_BEFORE(x) (x).s00123456789abcde
#endif

#if ITEMS == 1
#define ITEM 0
#define SYNCHRONISE()
#else
// The remainder changes nothing, but shows the compiler which loops have one round at most.
#define ITEM ((int)((uint)get_local_id(0) % ITEMS))
#define SYNCHRONISE() barrier(CLK_LOCAL_MEM_FENCE)
#endif

#define INLINE inline __attribute__((always_inline))
#define UNREACHED (-INFINITY)

// Keeps a rare branch from taking registers that the steps need.
#ifdef __clang__
#define USUALLY(condition) __builtin_expect(condition, 1)
#else
#define USUALLY(condition) (condition)
#endif

// This work-item's share of a loop.
#if ITEMS == 1
#define FOR_MY(k, first, end) for (int k = (first); k < (end); k++)
#else
#define FOR_MY(k, first, end) _Pragma("unroll 1") for (int k = (first) + ITEM; k < (end); k += ITEMS)
#endif

// The last rows of scores and of inner products stay in local ring buffers, a block's at least.
#define SCORE_ROWS (WINDOW < BLOCK ? BLOCK : WINDOW + 1)
#define PRODUCT_ROWS (WINDOW - 1 + BLOCK)
#define LEAD_IN ((WINDOW + BLOCK - 1) / BLOCK * BLOCK)

// Slot 0 of the tile's row y, for y >= -LEAD_IN.
#define RING_ROW(ring, rows, y) (ring + (uint)(y + LEAD_IN) % rows * LOCAL_PITCH + MARGIN)
#define SCORE_ROW(y) RING_ROW(scores, SCORE_ROWS, (y))
#define PRODUCT_ROW(y) PRODUCTS_BEHIND(y, 0)
#if LANES == 1
#define PRODUCTS_BEHIND(y, back) RING_ROW(products, PRODUCT_ROWS, (y) - (back))
#else
// A CPU has too few registers for the address of every row. So its products are no ring: they
// slide up after each block, and a row lies a fixed distance from those behind it.
#define PRODUCTS_BEHIND(y, back) \
  (products + ((y) & (BLOCK - 1)) * LOCAL_PITCH + ((WINDOW - 1 - (back)) * LOCAL_PITCH + MARGIN))
#endif

// Fills slots -1 to -count from the row itself and from the `count` floats that lie left of it.
static INLINE void stitch(local floats *row, int slots, local const float *left, int count) {
  FOR_MY(h, 1, count + 1) { row[-h] = SHIFT_IN(left[count - h], row[slots - h]); }
}

static INLINE global float *edgeAt(global float *edges, int edge) {
  return edges + (size_t)edge * EDGE;
}

typedef union {
  floats all;
  float lane[LANES];
} Lanes;
