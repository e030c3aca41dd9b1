package io.warpfront.shape.internal.grid;

import io.warpfront.curve.Curve;
import io.warpfront.curve.InputException;
import io.warpfront.curve.Landmark;
import io.warpfront.curve.LandmarkSpace;
import io.warpfront.curve.Note;
import io.warpfront.curve.Notes;
import io.warpfront.curve.Warp;
import io.warpfront.curve.internal.NoteList;
import io.warpfront.curve.internal.Setting;
import io.warpfront.curve.internal.Wording;
import io.warpfront.engine.internal.Bend;
import io.warpfront.engine.internal.Ends;
import io.warpfront.engine.internal.NoPathException;
import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.Pull;
import io.warpfront.shape.EndMode;
import io.warpfront.shape.FrameRange;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.SearchMode;
import io.warpfront.shape.Stretch;
import io.warpfront.shape.internal.grid.PreparedCurve.Sampled;
import io.warpfront.shape.internal.math.Polygons;
import io.warpfront.shape.internal.math.Warps;
import java.util.ArrayList;
import java.util.List;

/** Two prepared curves on one grid: turns the user's frames into a search problem, and back. */
public final class GridPair {
  /** An outline of less roundness than this, such as a figure of eight, has no clear way round. */
  private static final double FLAT = 0.02;

  /** A rotation costs the cube of the channels, and a search takes about a hundred. */
  private static final int MOST_TURNED_CHANNELS = 200;

  /** Past this multiple of the curves' length, a landmark's term could overflow a float. */
  private static final double STRONGEST_PULL = 1e20;

  private final PreparedCurve sourceA;
  private final PreparedCurve sourceB;
  private final MatchOptions options;
  private final Sampled a;
  private final Sampled b;
  private final List<Landmark> landmarks;
  private final NoteList notes = new NoteList();

  public GridPair(PreparedCurve sourceA, PreparedCurve sourceB, MatchOptions options) {
    requireSameChannels(sourceA, sourceB);
    requireCompatible(options);
    int channels = sourceA.channels();
    if (options.ignoreRotation() && channels > MOST_TURNED_CHANNELS) {
      throw new InputException(
          Note.format(
              "%s has %s channels, past the limit of %s for %s",
              sourceA.name(), channels, MOST_TURNED_CHANNELS, Setting.IGNORE_ROTATION));
    }
    this.sourceA = sourceA;
    this.sourceB = sourceB;
    this.options = options;
    GridSize size = GridSize.of(sourceA, sourceB, options);
    this.a = sourceA.sampled(size.n(), !size.byLengths());
    this.b = sourceB.sampled(size.m(), !size.byLengths());
    this.landmarks = LandmarkChecks.checked(options, a.timeline(), b.timeline());
    notes.acceptAll(size.notes());
    notes.acceptAll(LandmarkChecks.notes(landmarks, options, a.timeline(), b.timeline()));
    for (PreparedCurve source : List.of(sourceA, sourceB)) {
      if (source.cleaned().length() == 0) {
        notes.accept(source.name() + " never moves, so every warp fits it equally well");
      }
    }
    if (options.closed() && runOppositeWays(sourceA.cleaned(), sourceB.cleaned())) {
      notes.accept(
          Wording.format(
              "%s and %s run opposite ways round, which no warp can undo; if they should be alike,"
                  + " reverse the rows of one",
              sourceA.name(), sourceB.name()));
    }
  }

  private static void requireCompatible(MatchOptions options) {

    if (options.closed() && (options.gaps() || options.ends() == EndMode.FREE)) {
      throw new InputException(
          Note.format(
              "closed curves have no ends to leave out; drop %s or %s",
              Setting.CLOSED, options.gaps() ? Setting.GAPS : Setting.ENDS.with(EndMode.FREE)));
    }
    if (options.bend() != Bend.NONE && (options.closed() || options.ignoreRotation())) {
      throw new InputException(
          Note.format(
              "%s cannot be combined with %s, which needs the plain metric; drop one of them",
              Setting.BEND, options.closed() ? Setting.CLOSED : Setting.IGNORE_ROTATION));
    }
    refuseWithGaps(options, options.ignoreRotation(), "no rotation");
    refuseWithGaps(options, Double.isFinite(options.band()), "no band");
    boolean plain = !options.symmetric() && options.landmarkSpace() == LandmarkSpace.TIME;
    refuseWithGaps(
        options,
        !plain && !options.landmarks().isEmpty(),
        "only landmarks that are measured in B's time");
    List<String> crossing =
        LandmarkChecks.crossing(options.landmarks(), false).stream()
            .map(Landmark::toString)
            .toList();
    refuseWithGaps(
        options,
        !crossing.isEmpty(),
        "no landmarks that cross, as " + Wording.list(crossing) + " do");
  }

  private static void refuseWithGaps(MatchOptions options, boolean asked, String what) {
    if (options.gaps() && asked) {
      throw new InputException(
          Note.format(
              "%s takes %s; match one of its stretches by itself, with %s and %s",
              Setting.GAPS, what, Setting.RANGE_A, Setting.RANGE_B));
    }
  }

  private static boolean runOppositeWays(Curve a, Curve b) {
    return a.channels() == 2 && Polygons.roundness(a) * Polygons.roundness(b) < -FLAT * FLAT;
  }

  public static void requireSameChannels(PreparedCurve a, PreparedCurve b) {
    int channelsA = a.channels();
    int channelsB = b.channels();
    if (channelsA != channelsB) {
      throw new InputException(
          Wording.format(
              "%s has %s channels and %s has %s; both need the same columns",
              a.name(), channelsA, b.name(), channelsB));
    }
  }

  public PreparedCurve sourceA() {
    return sourceA;
  }

  public PreparedCurve sourceB() {
    return sourceB;
  }

  public Sampled a() {
    return a;
  }

  public Sampled b() {
    return b;
  }

  public MatchOptions options() {
    return options;
  }

  /** In the user's frames. */
  public List<Landmark> landmarks() {
    return landmarks;
  }

  public Notes notes() {
    return notes.all();
  }

  /** The search before B is restarted or turned. */
  public Problem problem() {
    double density = b.timeline().density();
    double boundScale = options.landmarkSpace() == LandmarkSpace.TIME ? density : 1;
    List<Landmark> onGrid = new ArrayList<>();
    for (Landmark mark : landmarks) {
      requireModestPull(mark);
      onGrid.add(
          new Landmark(
              a.timeline().toGrid(mark.a()),
              b.timeline().toGrid(mark.b()),
              mark.weight(),
              mark.within() * boundScale));
    }
    Pull pull =
        new Pull(
            onGrid,
            lambda(),
            options.symmetric(),
            options.landmarkSpace(),
            options.closed(),
            a.timeline().density() / density);
    return new Problem(a.srv(), b.srv(), options.maxSlope(), options.band() * density, pull)
        .withEnds(options.ends() == EndMode.FREE ? Ends.free(options.skipCost()) : Ends.PINNED)
        .withBend(options.bend())
        .withFast(options.search() == SearchMode.FAST);
  }

  private void requireModestPull(Landmark mark) {
    double length = a.srv().length() + b.srv().length();
    if (lambda() * mark.weight() > STRONGEST_PULL * (length > 0 ? length : 1)) {
      throw new InputException(
          Note.format(
              "landmark %s pulls too hard to be computed; lower its weight or %s, and hold it with"
                  + " %s",
              mark, Setting.LAMBDA, Setting.WITHIN));
    }
  }

  /** By default 2 · (length(A) + length(B)) · T. */
  public double lambda() {
    return options.lambda().orElse(2 * (a.srv().length() + b.srv().length()) * duration());
  }

  /** The cost of each stretch of a chain, as a share of the two curves' total length. */
  public double gapShare() {
    return options.gapCost() / (2 * duration());
  }

  /** T, the mean duration in seconds. Curves without a rate count 120 samples a second. */
  private double duration() {

    double n = sourceA.segments();
    double m = sourceB.segments();
    return sourceA.rate().isPresent() && sourceB.rate().isPresent()
        ? (n / sourceA.rate().getAsDouble() + m / sourceB.rate().getAsDouble()) / 2
        : Math.max(4, (n + m) / 240);
  }

  /** A warp on the grid in the user's frames. */
  public Warp toFrames(Warp warp) {
    return Warps.map(warp, a.timeline()::toFrame, b.timeline()::toFrame);
  }

  /** The stretch that a warp on the grid covers, in the user's frames. */
  public Stretch stretch(Warp warp, double score) {
    return new Stretch(framesOfA(warp), framesOfB(warp), score, toFrames(warp));
  }

  public FrameRange framesOfA(Warp warp) {
    return options.closed()
        ? sourceA.range()
        : a.timeline().framesWithin(warp.a(0), Warps.lastA(warp));
  }

  public FrameRange framesOfB(Warp warp) {
    return options.closed()
        ? sourceB.range()
        : b.timeline().framesWithin(warp.b(0), Warps.lastB(warp));
  }

  /** Says in the user's terms why no warp exists. */
  public InputException explain(NoPathException failure) {
    if (failure.landmarks().isEmpty()) {
      return new InputException(
          Note.format(
              "no warp with %s stays on the grid; widen the band (%s)", limits(), Setting.BAND),
          failure);
    }
    return impossible(failure.landmarks());
  }

  /** The error for the hard landmarks with these indices. */
  public InputException impossible(List<Integer> indices) {
    return new InputException(
        Note.format(
            "no warp with %s can hold %s; check the frames, or widen %s%s%s",
            limits(),
            LandmarkChecks.nameWithBounds(indices.stream().map(landmarks::get).toList()),
            Setting.WITHIN,
            Double.isFinite(options.band())
                ? Note.of(", ", Setting.MAX_SLOPE, " or ", Setting.BAND)
                : Note.of(" or ", Setting.MAX_SLOPE),
            options.landmarkSpace() == LandmarkSpace.CURVE
                ? ". On the curve, a bound must allow for half a frame's travel"
                : ""));
  }

  /** The note, if any, for the hard landmarks with these indices, which the grid warp misses. */
  public Notes widened(List<Integer> indices) {
    return indices.isEmpty()
        ? Notes.NONE
        : Notes.of(
            Note.of(
                "the grid holds "
                    + LandmarkChecks.nameWithBounds(indices.stream().map(landmarks::get).toList())
                    + " only to half a frame; refinement would close the rest"));
  }

  private String limits() {
    String slopes =
        Wording.format("slopes from 1/%s to %s", options.maxSlope(), options.maxSlope());
    return Double.isFinite(options.band())
        ? Wording.format("%s and a band of %s frames", slopes, options.band())
        : slopes;
  }
}
