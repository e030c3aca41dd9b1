package io.warpfront.shape.internal;

import io.warpfront.curve.Curve;
import io.warpfront.curve.InputException;
import io.warpfront.curve.Landmark;
import io.warpfront.curve.Notes;
import io.warpfront.curve.Warp;
import io.warpfront.curve.internal.Lazy;
import io.warpfront.engine.internal.Run;
import io.warpfront.shape.Execution;
import io.warpfront.shape.FrameRange;
import io.warpfront.shape.Geodesic;
import io.warpfront.shape.Match;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.SearchMode;
import io.warpfront.shape.Stretch;
import io.warpfront.shape.internal.geodesic.ElasticGeodesic;
import io.warpfront.shape.internal.geodesic.Jaggedness;
import io.warpfront.shape.internal.geodesic.LinearPath;
import io.warpfront.shape.internal.grid.GridPair;
import io.warpfront.shape.internal.math.GridBox;
import io.warpfront.shape.internal.math.Polygons;
import io.warpfront.shape.internal.math.Warps;
import io.warpfront.shape.internal.refine.Refiner.Refined;
import io.warpfront.shape.internal.search.Searches;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** A match, told in the user's frames. Geodesics are built when first asked for. */
public final class MatchResult implements Match {

  private final GridPair gridPair;
  private final GridSearch search;
  private final Optional<Refined> refinement;
  private final OptionalDouble verifiedEnergy;
  private final Searches.Account execution;
  private final Notes notes;
  private final List<Stretch> stretches;
  private final Curve turnedB;
  private final @Nullable Shared shared;
  private final Supplier<Geodesic> geodesic = Lazy.of(() -> geodesicAlong(shared().onGrid()));
  private final Supplier<Geodesic> throughCorners =
      Lazy.of(() -> throughCorners(shared().onGrid()));

  /** The warp through all stretches: on the grid, and in the user's frames. */
  private record Shared(Warp onGrid, Warp inFrames) {}

  /** {@code found} holds the final warp of each of the search's stretches, on the whole grid. */
  MatchResult(
      GridPair gridPair,
      GridSearch search,
      List<Warp> found,
      Optional<Refined> refinement,
      OptionalDouble verifiedEnergy,
      Searches.Account execution,
      Notes notes) {
    this.gridPair = gridPair;
    this.search = search;
    this.refinement = refinement;
    this.verifiedEnergy = verifiedEnergy;
    this.execution = execution;
    this.turnedB = search.placement().turn(gridPair.b().srv().curve());
    List<GridSearch.Part> parts = search.stretches();
    this.stretches =
        IntStream.range(0, found.size())
            .mapToObj(k -> gridPair.stretch(found.get(k), parts.get(k).score()))
            .toList();
    Warp joined = found.isEmpty() ? null : Warps.joined(found);
    this.shared = joined == null ? null : new Shared(joined, gridPair.toFrames(joined));
    this.notes = notes;
  }

  /** What is behind a match from a {@link io.warpfront.shape.Matcher}. */
  public static MatchResult behind(Match match) {
    if (match instanceof MatchResult result) {
      return result;
    }
    throw new IllegalArgumentException("the match must come from a matcher of Matcher.create");
  }

  /** All of A as it was searched, with its samples evenly spread over {@link #searchedA()}. */
  public Curve wholeA() {
    return gridPair.a().srv().curve();
  }

  /** All of B likewise, turned as it was matched. */
  public Curve wholeB() {
    return turnedB;
  }

  private Shared shared() {
    if (shared == null) {
      throw new InputException(EndNotes.nothingShared(options()));
    }
    return shared;
  }

  @Override
  public Warp warp() {
    return shared().inFrames();
  }

  @Override
  public Warp gridWarp() {
    return gridPair.toFrames(gridWarpOnGrid());
  }

  private Warp gridWarpOnGrid() {
    shared();
    return Warps.joined(
        search.stretches().stream()
            .map(part -> part.toWhole().apply(part.solution().warp()))
            .toList());
  }

  @Override
  public List<Stretch> stretches() {
    return stretches;
  }

  @Override
  public List<FrameRange> leftOutA() {
    return without(searchedA(), stretches.stream().map(Stretch::rangeA).toList());
  }

  @Override
  public List<FrameRange> leftOutB() {
    return without(searchedB(), stretches.stream().map(Stretch::rangeB).toList());
  }

  /** The runs of two or more frames outside some parts of a range, which come in order. */
  private static List<FrameRange> without(FrameRange whole, List<FrameRange> parts) {
    List<FrameRange> rest = new ArrayList<>();
    for (int k = 0; k <= parts.size(); k++) {
      int first = k == 0 ? whole.from() : parts.get(k - 1).to() + 1;
      int last = k == parts.size() ? whole.to() : parts.get(k).from() - 1;
      if (first < last) {
        rest.add(new FrameRange(first, last));
      }
    }
    return List.copyOf(rest);
  }

  @Override
  public boolean exact() {
    return options().search() == SearchMode.EXACT;
  }

  @Override
  public double reached(Landmark landmark) {
    return warp().at(landmark.a());
  }

  @Override
  public double distance() {
    return search.distance();
  }

  @Override
  public double gridEnergy() {
    return search.energy();
  }

  @Override
  public OptionalDouble verifiedEnergy() {
    return verifiedEnergy;
  }

  @Override
  public double lambda() {
    return gridPair.lambda();
  }

  /** The shape of the last kernel launched, for engines that launch one. */
  public Optional<Run.Launch> launch() {
    return execution.launch();
  }

  /** What refinement achieved, unless it was turned off. */
  public Optional<Refined> refinement() {
    return refinement;
  }

  @Override
  public List<Landmark> landmarks() {
    return gridPair.landmarks();
  }

  @Override
  public double miss(Landmark landmark) {
    double miss = reached(landmark) - landmark.b();
    return options().closed() ? Math.IEEEremainder(miss, gridPair.sourceB().segments()) : miss;
  }

  @Override
  public Optional<double[][]> rotation() {
    return Optional.ofNullable(search.placement().rotation()).map(DMatrixRMaj::get2DData);
  }

  @Override
  public double scaleA() {
    return gridPair.a().scale();
  }

  @Override
  public double scaleB() {
    return gridPair.b().scale();
  }

  @Override
  public FrameRange searchedA() {
    return gridPair.sourceA().range();
  }

  @Override
  public FrameRange searchedB() {
    return gridPair.sourceB().range();
  }

  @Override
  public FrameRange rangeA() {
    return gridPair.framesOfA(shared().onGrid());
  }

  @Override
  public FrameRange rangeB() {
    return gridPair.framesOfB(shared().onGrid());
  }

  @Override
  public Curve a() {
    return options().closed() ? wholeA() : GridBox.around(shared().onGrid()).ofA(wholeA());
  }

  @Override
  public Curve b() {
    return options().closed() ? turnedB : GridBox.around(shared().onGrid()).ofB(turnedB);
  }

  @Override
  public Curve aligned() {
    FrameRange range = rangeA();
    int segments = options().closed() ? gridPair.sourceA().segments() : range.to() - range.from();
    double[] positions = new double[segments + 1];
    Arrays.setAll(positions, i -> warp().at(range.from() + i) - searchedB().from());
    return Polygons.withRateOf(
        gridPair.sourceA().cleaned(),
        Polygons.sample(gridPair.sourceB().original(), positions, options().closed()));
  }

  @Override
  public Geodesic geodesic() {
    return geodesic.get();
  }

  @Override
  public Geodesic geodesicThroughCorners() {
    return throughCorners.get();
  }

  private Geodesic throughCorners(Warp onGrid) {
    double[] positions = Warps.crossings(onGrid);
    return geodesicFrom(Polygons.sample(wholeA(), positions, false), positions, onGrid);
  }

  /**
   * One sample for each of A's would cut the corners of a jagged B, and with them much of the
   * distance. And refinement reads B as smooth, so on the polygons its warp may be the worse one.
   */
  @Override
  public double geodesicLength() {
    if (!options().closed() && !Jaggedness.isOutline(a())) {
      Warp along = shared().onGrid();
      double[] reached = Warps.at(along, Warps.withSamples(along, DoubleStream.empty()));
      return ElasticGeodesic.openLength(
          a(),
          (from, to) -> Polygons.sample(turnedB, Arrays.copyOfRange(reached, from, to + 1), false),
          options().bend());
    }
    if (!Jaggedness.cutsCorners(a(), b(), geodesic().at(1))) {
      return geodesic().length();
    }
    return Math.min(geodesicThroughCorners().length(), throughCorners(gridWarpOnGrid()).length());
  }

  @Override
  public Geodesic unwarpedGeodesic() {
    return geodesicAlong(Warps.straight(shared().onGrid()));
  }

  private Geodesic geodesicAlong(Warp along) {
    return geodesicFrom(a(), Warps.withSamples(along, DoubleStream.empty()), along);
  }

  @Override
  public Geodesic linearPath() {
    return new LinearPath(unwarpedGeodesic(), options().bend());
  }

  private Geodesic geodesicFrom(Curve from, double[] positions, Warp along) {
    boolean closed = options().closed();
    double[] reached = Warps.at(along, positions);
    if (closed) {
      reached[reached.length - 1] = reached[0];
    }
    double[] frames = Arrays.stream(positions).map(gridPair.a().timeline()::toFrame).toArray();
    return new ElasticGeodesic(
        from, Polygons.sample(turnedB, reached, closed), frames, closed, options().bend());
  }

  @Override
  public MatchOptions options() {
    return gridPair.options();
  }

  @Override
  public Execution execution() {
    return execution;
  }

  /** The notes that hold for a match within a larger job too. */
  Notes searchNotes() {
    return notes;
  }

  @Override
  public Notes notes() {
    return notes.and(EndNotes.of(this));
  }
}
