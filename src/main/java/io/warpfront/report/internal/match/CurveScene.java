package io.warpfront.report.internal.match;

import io.warpfront.curve.Curve;
import io.warpfront.curve.Notes;
import io.warpfront.curve.internal.NoteList;
import io.warpfront.format.internal.Json;
import io.warpfront.report.internal.page.Base64Arrays;
import io.warpfront.report.internal.page.Thinning;
import io.warpfront.shape.Geodesic;
import io.warpfront.shape.Match;
import io.warpfront.shape.internal.MatchResult;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Two curves and the shapes on the geodesic between them, in the plane. */
public final class CurveScene {
  private static final int MOST_POINTS = 4000;
  private static final int SHAPES = 25;

  /** B is drawn where it lies unless its middle is further from A's than this share of A's size. */
  private static final double APART = 0.25;

  private final MatchResult match;
  private final Projection projection;

  private CurveScene(MatchResult match) {
    this.match = match;
    this.projection = new Projection(match.wholeA(), match.wholeB());
  }

  public static Scene of(Match match, Notes first) {
    return new CurveScene(MatchResult.behind(match)).scene(first);
  }

  private Scene scene(Notes first) {
    DrawnCurve a = outline(match.wholeA(), Span.ofA(match));
    DrawnCurve b = outline(match.wholeB(), Span.ofB(match));
    boolean moved = !projection.isGraph() && a.gapTo(b) > APART * a.size();
    Json data =
        new Json()
            .put("a", a.data())
            .put("b", (moved ? b.centredOn(a) : b).data())
            .put("moved", moved)
            .put("geodesic", geodesic())
            .put("labels", projection.labels())
            .put("graph", projection.isGraph());
    return new Scene("curves", match, data, List.of(), false, first.and(notes()));
  }

  private Notes notes() {
    NoteList notes = new NoteList(match.notes());
    if (match.wholeA().channels() > 2) {
      notes.accept(
          "All "
              + match.wholeA().channels()
              + " channels were matched; two principal axes are drawn");
    }
    if (match.rotation().isPresent()) {
      notes.accept("B is drawn as it was turned to fit A");
    }
    if (match.options().ignoreScale()) {
      notes.accept("Both curves are drawn as they were scaled, to length 1");
    }
    if (samples() > MOST_POINTS) {
      int stride = Thinning.stride(samples(), MOST_POINTS);
      notes.accept("Thinned: the curves are drawn through 1 point in up to " + stride);
    }
    return notes.all();
  }

  private int samples() {
    return Math.max(match.wholeA().samples(), match.wholeB().samples());
  }

  private DrawnCurve outline(Curve curve, Span span) {
    int[] kept = Thinning.atMost(MOST_POINTS, curve.samples());
    double[] frames =
        Arrays.stream(kept).mapToDouble(k -> span.at(k / (curve.samples() - 1.0))).toArray();
    return new DrawnCurve(frames, Curve.wrap(projection.flatten(curve, kept, frames), 2));
  }

  /** Evenly spaced shapes, whose points all go by the frames of A that they start from. */
  private Json geodesic() {
    boolean small = 2 * samples() <= MOST_POINTS;
    Geodesic geodesic = small ? match.geodesicThroughCorners() : match.geodesic();
    double[] positions = geodesic.positions();
    int[] kept = Thinning.atMost(MOST_POINTS, positions.length);
    double[] frames = Arrays.stream(kept).mapToDouble(k -> positions[k]).toArray();
    List<String> shapes = new ArrayList<>();
    for (int step = 0; step < SHAPES; step++) {
      double weight = step / (SHAPES - 1.0);
      double[] blended =
          Arrays.stream(frames).map(a -> a + weight * (match.warp().at(a) - a)).toArray();
      shapes.add(Base64Arrays.doubles(projection.flatten(geodesic.at(weight), kept, blended)));
    }
    return new Json().put("frames", Base64Arrays.doubles(frames)).put("shapes", shapes);
  }
}
