package io.warpfront.shape.internal;

import io.warpfront.curve.Curve;
import io.warpfront.curve.Landmark;
import io.warpfront.curve.Warp;
import io.warpfront.shape.Execution;
import io.warpfront.shape.FrameRange;
import io.warpfront.shape.Geodesic;
import io.warpfront.shape.Match;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.Refinement;
import io.warpfront.shape.internal.geodesic.ElasticGeodesic;
import io.warpfront.shape.internal.geodesic.LinearPath;
import io.warpfront.shape.internal.grid.GridPair;
import io.warpfront.shape.internal.math.Polygons;
import io.warpfront.shape.internal.math.Warps;
import io.warpfront.shape.internal.search.Alignment;
import io.warpfront.shape.internal.search.Rotations;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A match, told in the user's frames. Geodesics are built when first asked for. */
final class MatchResult implements Match {
  private final GridPair gridPair;
  private final Alignment alignment;
  private final Optional<Refinement> refinement;
  private final OptionalDouble verifiedEnergy;
  private final Execution execution;
  private final List<String> notes;
  private final Warp onGrid;
  private final Warp warp;
  private final Curve b;
  private @Nullable Geodesic geodesic;
  private @Nullable Geodesic throughCorners;

  /** {@code found} is the final warp of the alignment's problem. */
  MatchResult(
      GridPair gridPair,
      Alignment alignment,
      Warp found,
      Optional<Refinement> refinement,
      OptionalDouble verifiedEnergy,
      Execution execution,
      List<String> notes) {
    this.gridPair = gridPair;
    this.alignment = alignment;
    this.refinement = refinement;
    this.verifiedEnergy = verifiedEnergy;
    this.execution = execution;
    this.notes = List.copyOf(notes);
    this.onGrid = alignment.fromOwnStart(found);
    this.warp = gridPair.toFrames(onGrid);
    this.b = alignment.placement().turn(gridPair.b().srv().curve());
  }

  @Override
  public Warp warp() {
    return warp;
  }

  @Override
  public Warp gridWarp() {
    return gridPair.toFrames(alignment.fromOwnStart(alignment.solution().warp()));
  }

  @Override
  public double distance() {
    return alignment.distance();
  }

  @Override
  public double gridEnergy() {
    return alignment.energy();
  }

  @Override
  public OptionalDouble verifiedEnergy() {
    return verifiedEnergy;
  }

  @Override
  public double lambda() {
    return gridPair.lambda();
  }

  @Override
  public Optional<Refinement> refinement() {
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
    return Optional.ofNullable(alignment.placement().rotation()).map(Rotations::rows);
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
  public FrameRange rangeA() {
    return gridPair.sourceA().range();
  }

  @Override
  public FrameRange rangeB() {
    return gridPair.sourceB().range();
  }

  @Override
  public Curve a() {
    return gridPair.a().srv().curve();
  }

  @Override
  public Curve b() {
    return b;
  }

  @Override
  public Curve aligned() {
    double[] positions = new double[gridPair.sourceA().segments() + 1];
    Arrays.setAll(positions, i -> warp.at(rangeA().from() + i) - rangeB().from());
    return Polygons.withRateOf(
        gridPair.sourceA().original(),
        Polygons.sample(gridPair.sourceB().original(), positions, options().closed()));
  }

  @Override
  public synchronized Geodesic geodesic() {
    if (geodesic == null) {
      int n = alignment.problem().n();
      geodesic = geodesicFrom(a(), Polygons.evenly(n, n), onGrid);
    }
    return geodesic;
  }

  @Override
  public synchronized Geodesic geodesicThroughCorners() {
    if (throughCorners == null) {
      double[] positions = Warps.crossings(onGrid);
      throughCorners = geodesicFrom(Polygons.sample(a(), positions, false), positions, onGrid);
    }
    return throughCorners;
  }

  @Override
  public Geodesic unwarpedGeodesic() {
    int n = alignment.problem().n();
    double[] ends = {onGrid.b(0), onGrid.b(onGrid.size() - 1)};
    return geodesicFrom(a(), Polygons.evenly(n, n), Warp.of(new double[] {0, n}, ends));
  }

  @Override
  public Geodesic linearPath() {
    return new LinearPath(unwarpedGeodesic());
  }

  private Geodesic geodesicFrom(Curve from, double[] positions, Warp along) {
    boolean closed = options().closed();
    double[] reached = Warps.at(along, positions);
    if (closed) {
      reached[reached.length - 1] = reached[0];
    }
    double[] frames = Arrays.stream(positions).map(gridPair.a().timeline()::toFrame).toArray();
    return new ElasticGeodesic(from, Polygons.sample(b, reached, closed), frames, closed);
  }

  @Override
  public MatchOptions options() {
    return gridPair.options();
  }

  @Override
  public Execution execution() {
    return execution;
  }

  @Override
  public List<String> notes() {
    return notes;
  }
}
