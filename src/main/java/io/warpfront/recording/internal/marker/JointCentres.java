package io.warpfront.recording.internal.marker;

import io.warpfront.motion.Rotation;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.math.Vec3Math;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Estimates the centres of a body's joints from its markers, in metres and with y up. */
final class JointCentres {
  /** From the middle of the front hip markers, in their distances apart: out, down, back (Bell). */
  private static final Vec3 HIP = new Vec3(0.36, -0.30, -0.19);

  /** From a marker on the skin to the joint's centre, in metres. */
  private static final double KNEE_DEPTH = 0.055;

  private static final double ANKLE_DEPTH = 0.04;
  private static final double SHOULDER_DEPTH = 0.045;

  private final MarkerPaths paths;
  private final BodySite hips;

  /** 1 for markers on the skin, and 0 for points that are joint centres already. */
  private final double skin;

  private final Map<List<Object>, List<Integer>> markers = new HashMap<>();

  JointCentres(MarkerPaths paths) {
    this.paths = paths;
    this.hips = BodySite.ofHips(paths.names()).orElseThrow();
    this.skin = hips == BodySite.HIP ? 0 : 1;
  }

  /** Whether markers of these names show both legs. */
  static boolean showLegs(List<String> names) {
    return Stream.of(BodySite.Half.LEFT, BodySite.Half.RIGHT)
        .allMatch(
            half -> {
              Predicate<BodySite> has = site -> !site.among(names, half).isEmpty();
              return BodySite.ofHips(names).isPresent()
                  && (has.test(BodySite.KNEE_CENTRE) || has.test(BodySite.KNEE_OUTER))
                  && (has.test(BodySite.ANKLE_CENTRE) || has.test(BodySite.ANKLE_OUTER));
            });
  }

  /** The middle of the markers at a site on one side, or on all sides if that is the middle. */
  Optional<Vec3> at(int frame, BodySite site, BodySite.Half half) {
    List<Integer> found =
        markers.computeIfAbsent(
            List.of(site, half),
            key ->
                half == BodySite.Half.MIDDLE
                    ? BodySite.among(paths.names(), site)
                    : site.among(paths.names(), half));
    return found.isEmpty() ? Optional.empty() : Optional.of(paths.centre(frame, found));
  }

  /** The turn of the pelvis: x points to the left, and z forwards. */
  Rotation pelvis(int frame) {
    Vec3 left = across(frame).direction();
    Vec3 front = at(frame, hips, BodySite.Half.MIDDLE).orElseThrow();
    Vec3 forward =
        at(frame, BodySite.HIP_BACK, BodySite.Half.MIDDLE)
            .or(() -> at(frame, BodySite.SACRUM, BodySite.Half.MIDDLE))
            .filter(back -> hips == BodySite.HIP_FRONT)
            .map(front::minus)
            .orElse(left.cross(Vertical.STAGE));
    Rotation facing = Rotation.about(1, Math.atan2(-left.z(), left.x()));
    Rotation listed = Rotation.between(facing.apply(Vec3Math.unit(0)), left).times(facing);
    Vec3 local = listed.inverse().apply(forward);
    return listed.times(Rotation.about(0, Math.atan2(-local.y(), local.z())));
  }

  Vec3 hip(int frame, BodySite.Half half) {
    Vec3 offset = Vec3Math.with(HIP, 0, outward(half) * HIP.x()).times(across(frame).length());
    return at(frame, hips == BodySite.HIP ? hips : BodySite.HIP_CENTRE, half)
        .orElseGet(
            () ->
                at(frame, BodySite.HIP_FRONT, BodySite.Half.MIDDLE)
                    .orElseThrow()
                    .plus(pelvis(frame).apply(offset)));
  }

  Vec3 knee(int frame, BodySite.Half half) {
    return at(frame, BodySite.KNEE_CENTRE, half)
        .orElseGet(() -> inside(frame, half, BodySite.KNEE_OUTER, BodySite.KNEE_INNER, KNEE_DEPTH));
  }

  Vec3 ankle(int frame, BodySite.Half half) {
    return at(frame, BodySite.ANKLE_CENTRE, half)
        .orElseGet(
            () -> inside(frame, half, BodySite.ANKLE_OUTER, BodySite.ANKLE_INNER, ANKLE_DEPTH));
  }

  Optional<Vec3> shoulder(int frame, BodySite.Half half) {
    return at(frame, BodySite.SHOULDER, half)
        .map(top -> top.minus(Vertical.STAGE.times(skin * SHOULDER_DEPTH)));
  }

  /** Between the shoulders, since a lone marker of the neck lies behind the spine or before it. */
  Optional<Vec3> neck(int frame) {
    boolean both =
        shoulder(frame, BodySite.Half.LEFT).isPresent()
            && shoulder(frame, BodySite.Half.RIGHT).isPresent();
    return at(frame, both ? BodySite.SHOULDER : BodySite.NECK, BodySite.Half.MIDDLE);
  }

  static int outward(BodySite.Half half) {
    return half == BodySite.Half.LEFT ? 1 : -1;
  }

  private Vec3 inside(int frame, BodySite.Half half, BodySite outer, BodySite inner, double depth) {
    Vec3 marker = at(frame, outer, half).orElseThrow();
    return at(frame, inner, half)
        .map(other -> marker.plus(other).times(0.5))
        .orElseGet(
            () -> marker.minus(across(frame).direction().times(outward(half) * skin * depth)));
  }

  private Vec3 across(int frame) {
    return at(frame, hips, BodySite.Half.LEFT)
        .orElseThrow()
        .minus(at(frame, hips, BodySite.Half.RIGHT).orElseThrow());
  }
}
