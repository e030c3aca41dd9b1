package io.warpfront.engine.internal.aparapi;

import com.aparapi.Kernel;
import io.warpfront.engine.internal.StepTable;
import io.warpfront.engine.internal.packed.Layout;
import io.warpfront.engine.internal.packed.Packing;
import io.warpfront.engine.internal.wavefront.Tile;

/**
 * The wavefront of {@code kernels/wavefront.cl}, written plainly in the Java that Aparapi turns
 * into OpenCL: one pass for each wavefront, one group for each tile, one work-item for each column
 * of the tile and of the {@code window} before it.
 *
 * <p>To try another energy, change {@link #cellScore} with its twins on the host, in {@code
 * TileWorker} and {@code Energy}, against which every search is checked. The landmark terms are
 * {@link #charge}, whose twin is {@code Term.onStep}.
 *
 * <p>Aparapi takes no objects, {@code break}, {@code continue} or {@code switch} here.
 */
final class WavefrontKernel extends Kernel {
  // The fields of a job, a rule and a term, in the order of kernels/layout.cl.
  private static final int A = 0;
  private static final int B = 1;
  private static final int CHANNELS = 2;
  private static final int ROWS = 3;
  private static final int COLUMNS = 4;
  private static final int START_I = 5;
  private static final int START_J = 6;
  private static final int TOP = 7;
  private static final int LEFT = 8;
  private static final int BOTTOM = 9;
  private static final int RIGHT = 10;
  private static final int RULES = 11;
  private static final int FIRST_INVERSE = 12;
  private static final int END_INVERSE = 13;
  private static final int TABLE = 14;
  private static final int EXIT = 15;
  private static final int DEPTH = 16;
  private static final int BEND = 17;
  private static final int ROWS_LEFT_OUT = 20;
  private static final int COLUMNS_LEFT_OUT = 21;
  private static final int OPENING = 22;
  private static final int FIRST_COLUMN = 0;
  private static final int LAST_COLUMN = 1;
  private static final int FIRST_TERM = 2;
  private static final int END_TERM = 3;
  private static final int NODE = 0;
  private static final int BEFORE = 1;
  private static final int TARGET = 2;
  private static final int TARGET_FRACTION = 3;
  private static final int STRENGTH = 4;
  private static final int LIMIT = 5;
  private static final int SEGMENTS = 6;
  private static final int POINTS = 7;

  // Set by the sweeper. Pass p sweeps the jobs from passStarts[p] up to passStarts[p + 1].
  int[] passStarts = {0};
  int[] jobs = {0};
  float[] jobFloats = {0};
  float[] curves = {0};
  int[] rules = {0};
  int[] termInts = {0};
  float[] termFloats = {0};
  float[] edges = {0};
  float[] tables = {0};

  private final int window;
  private final int items;
  private final int pitch;
  private final int edgeSize;
  private final int edgeRow;
  private final int jobInts;
  private final int planes;
  private final int passingLine;
  private final float unreached;
  private final int stepCount;
  private final int[] stepU;
  private final int[] stepV;
  private final int[] firstPiece;
  private final int[] pieceRow;
  private final int[] pieceColumn;
  private final float[] pieceWeight;
  @Local private final float[] scores;
  @Local private final float[] products;

  /** Two rows of a chain's second state, as the running maximum of {@code kernels/chains.cl}. */
  @Local private final float[] passing;

  WavefrontKernel(Layout layout) {
    window = layout.window();
    items = layout.shape().items();
    pitch = layout.pitch();
    edgeSize = layout.edge();
    edgeRow = layout.edgeRow();
    jobInts = layout.jobInts();
    planes = layout.planes();
    passingLine = layout.passingLine();
    unreached = Float.NEGATIVE_INFINITY;
    StepTable table = new StepTable(window);
    stepCount = table.size();
    stepU = table.u;
    stepV = table.v;
    firstPiece = table.firstPiece;
    pieceRow = table.rowsBack;
    pieceColumn = table.columnsBack;
    pieceWeight = new float[table.weights.length];
    for (int p = 0; p < pieceWeight.length; p++) {
      pieceWeight[p] = (float) table.weights[p];
    }
    scores = new float[(window + 1) * pitch];
    products = new float[(window + 1) * pitch];
    passing = new float[2 * pitch];
  }

  @Override
  public void run() {
    int number = passStarts[getPassId()] + getGroupId();
    int end = passStarts[getPassId() + 1];
    // A group without a tile reads another's job, and sweeps none of its rows.
    int job = min(number, end - 1) * jobInts;
    int rows = -window;
    if (number < end) {
      rows = jobs[job + ROWS];
    }
    int columns = jobs[job + COLUMNS];
    int x = getLocalId();
    if (x >= columns) {
      x = columns - 1 - x; // The spare work-items look after the columns left of the tile.
    }

    products[getLocalId()] = bestEntering(job, x);
    localBarrier();
    float base = base();
    localBarrier();
    for (int y = -window; y < rows; y++) {
      if (x > -window) {
        products[ring(y) + x] = cellScore(job, y, x);
      }
      localBarrier();
      if (x >= -window) {
        finishNode(job, y, x, base);
      }
      localBarrier();
      if (isChain() && y >= -1 && x >= -1) {
        pass(job, y, x, base);
      }
    }
  }

  /** The score of a unit of warp through the cell that ends at row y and column x: ⟨pA, pB⟩. */
  private float cellScore(int job, int y, int x) {
    int channels = jobs[job + CHANNELS];
    int inBlock = y & (Layout.BLOCK - 1);
    int a = jobs[job + A] + (y - inBlock) * jobs[job + DEPTH] + inBlock;
    int b = jobs[job + B] + x;
    if (x < 0) {
      b += jobs[job + COLUMNS] + window - 1;
    }
    float sum = 0;
    for (int c = 0; c < channels; c++) {
      sum += curves[a + c * Layout.BLOCK] * curves[b + c * items];
    }
    if (jobFloats[job + BEND] == 1) {
      return sum;
    }
    float norms = curves[a + channels * Layout.BLOCK] * curves[b + channels * items];
    return bent(sum, norms, jobFloats[job + BEND]);
  }

  /** The twin of {@code Bend.product} on the host. */
  private float bent(float inner, float norms, float bend) {
    if (norms == 0) {
      return 0;
    }
    float cosine = inner / norms;
    if (abs(cosine) > 1 - 4e-7f) {
      cosine = rint(cosine);
    }
    return norms * cos(min((float) Math.PI, bend * acos(cosine)));
  }

  /** The best step into a node of the tile. */
  private float bestStep(int job, int y, int x) {
    int i = jobs[job + START_I] + 1 + y;
    int j = jobs[job + START_J] + 1 + x;
    int rule = (jobs[job + RULES] + y) * Packing.RULE_INTS;
    int firstTerm = 0;
    int endTerm = 0;
    if (jobs[job + RULES] != Tile.NONE) {
      if (j < rules[rule + FIRST_COLUMN] || j > rules[rule + LAST_COLUMN]) {
        return unreached;
      }
      firstTerm = rules[rule + FIRST_TERM];
      endTerm = rules[rule + END_TERM];
    }
    float best = unreached;
    for (int s = 0; s < stepCount; s++) {
      int u = stepU[s];
      int v = stepV[s];
      float score = scores[ring(y - u) + x - v];
      for (int p = firstPiece[s]; p < firstPiece[s + 1]; p++) {
        score += pieceWeight[p] * products[ring(y - pieceRow[p]) + x - pieceColumn[p]];
      }
      for (int t = firstTerm; t < endTerm; t++) {
        score -= charge(job, t * Packing.TERM_INTS, i, u, j, v);
      }
      for (int t = jobs[job + FIRST_INVERSE]; t < jobs[job + END_INVERSE]; t++) {
        score -= charge(job, t * Packing.TERM_INTS, j, v, i, u);
      }
      best = max(best, score);
    }
    return best;
  }

  /** The score that a landmark term takes from a step; the arguments are those of its twin. */
  private float charge(int job, int term, int end, int run, int otherEnd, int rise) {
    int past = end - termInts[term + NODE];
    if (past < 0 || past >= run) {
      return 0;
    }
    float part = -(past + termFloats[term + BEFORE]) * rise / run;
    float squared = squaredMiss(job, term, otherEnd, part);
    if (squared > termFloats[term + LIMIT] * termFloats[term + LIMIT]) {
      return -unreached;
    }
    return termFloats[term + STRENGTH] * squared;
  }

  private float squaredMiss(int job, int term, int whole, float part) {
    int segments = termInts[term + SEGMENTS];
    int target = termInts[term + TARGET];
    float fraction = termFloats[term + TARGET_FRACTION];
    int points = termInts[term + POINTS];
    if (points < 0) {
      int gap = whole - target;
      if (points == Packing.AROUND_IN_TIME) {
        gap -= segments * (int) rint((gap + (part - fraction)) / segments);
      }
      float miss = gap + (part - fraction);
      return miss * miss;
    }
    int channels = jobs[job + CHANNELS];
    int segment = max(0, min(segments - 1, whole + (int) floor(part)));
    float t = part + (whole - segment);
    float sum = 0;
    for (int c = 0; c < channels; c++) {
      int reached = points + segment * channels + c;
      int wanted = points + target * channels + c;
      float gap = curves[reached] - curves[wanted];
      gap += t * (curves[reached + channels] - curves[reached]);
      gap -= fraction * (curves[wanted + channels] - curves[wanted]);
      sum += gap * gap;
    }
    return sum;
  }

  /** Computes or fetches a node's score, and writes it wherever it is wanted. */
  private void finishNode(int job, int y, int x, float base) {
    float score = entering(job, y, x, base);
    if (y >= 0 && x >= 0) {
      score = bestStep(job, y, x);
      if (isChain()) {
        float passed = passing[passingRow(y - 1) + x - 1] + leftOut(job, y, x);
        score = max(score, passed - jobFloats[job + OPENING]);
      }
    }
    scores[ring(y) + x] = score;
    int fromLastRow = jobs[job + ROWS] - 1 - y;
    if (jobs[job + BOTTOM] != Tile.NONE && fromLastRow < window) {
      int edge = jobs[job + BOTTOM] * edgeSize;
      edges[edge + 2 * Layout.HEADER + fromLastRow * edgeRow + x] = score;
      if (fromLastRow == 0 && x == 0) {
        edges[edge] = base;
      }
    }
    int inRight = x - jobs[job + EXIT] - 1 + window;
    if (jobs[job + RIGHT] != Tile.NONE && inRight >= 0 && inRight < window) {
      int edge = jobs[job + RIGHT] * edgeSize;
      edges[edge + Layout.HEADER + (y + window) * window + inRight] = score;
      if (fromLastRow == 0 && inRight == 0) {
        edges[edge] = base;
      }
    }
    if (jobs[job + TABLE] != Tile.NONE) {
      int index = jobs[job + TABLE] + planes * (y + window) * pitch + window + x;
      tables[index] = score;
      tables[index + pitch] = products[ring(y) + x];
      if (y == -window && x == -window) {
        tables[index + pitch] = base;
      }
    }
  }

  private boolean isChain() {
    return planes == 3;
  }

  /** Computes or fetches a node's second state, and writes it wherever it is wanted. */
  private void pass(int job, int y, int x, float base) {
    float most = unreached;
    if (y < 0) {
      int top = jobs[job + TOP] * edgeSize;
      most = edges[top + passingLine + x] + (edges[top] - base) - leftOut(job, y, x);
    } else {
      int left = jobs[job + LEFT] * edgeSize;
      most = edges[left + passingLine + y] + (edges[left] - base) - leftOut(job, y, -1);
      most = max(most, passing[passingRow(y - 1) + x]);
      for (int column = 0; column <= x; column++) {
        most = max(most, scores[ring(y) + column] - leftOut(job, y, column));
      }
    }
    passing[passingRow(y) + x] = most;
    float value = most + leftOut(job, y, x);
    if (jobs[job + BOTTOM] != Tile.NONE && y == jobs[job + ROWS] - 1) {
      edges[jobs[job + BOTTOM] * edgeSize + passingLine + x] = value;
    }
    if (jobs[job + RIGHT] != Tile.NONE && x == jobs[job + EXIT]) {
      edges[jobs[job + RIGHT] * edgeSize + passingLine + y] = value;
    }
    if (jobs[job + TABLE] != Tile.NONE) {
      tables[jobs[job + TABLE] + (planes * (y + window) + 2) * pitch + window + x] = value;
    }
  }

  /** The value of leaving out all from the tile's corner up to a node. */
  private float leftOut(int job, int y, int x) {
    float sum = 0;
    if (y >= 0) {
      sum += curves[jobs[job + ROWS_LEFT_OUT] + y];
    }
    if (x >= 0) {
      sum += curves[jobs[job + COLUMNS_LEFT_OUT] + x];
    }
    return sum;
  }

  private int passingRow(int y) {
    return (y & 1) * pitch + window;
  }

  /** A node's score on the top or left edge, counted from {@code base}. */
  private float entering(int job, int y, int x, float base) {
    int top = jobs[job + TOP] * edgeSize;
    int left = jobs[job + LEFT] * edgeSize;
    if (y < 0 && top >= 0) {
      return edges[top + 2 * Layout.HEADER + (-1 - y) * edgeRow + x] + (edges[top] - base);
    }
    if (x < 0 && left >= 0) {
      return edges[left + Layout.HEADER + (y + window + 1) * window + x] + (edges[left] - base);
    }
    return unreached;
  }

  /** The best score that enters the tile in column x. */
  private float bestEntering(int job, int x) {
    int endY = 0;
    if (x < 0) {
      endY = jobs[job + ROWS];
    }
    float best = unreached;
    for (int y = -window; y < endY; y++) {
      best = max(best, entering(job, y, max(x, -window), 0));
    }
    return best;
  }

  /** The tile counts from the best score that enters it, which keeps floats small. */
  private float base() {
    float best = unreached;
    for (int item = 0; item < items; item++) {
      best = max(best, products[item]);
    }
    if (best == unreached) {
      return 0;
    }
    return best;
  }

  /** Column 0 of row y in either ring buffer. */
  private int ring(int y) {
    return (y + window) % (window + 1) * pitch + window;
  }
}
