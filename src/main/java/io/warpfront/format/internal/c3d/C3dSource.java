package io.warpfront.format.internal.c3d;

import io.warpfront.recording.Parameters;
import io.warpfront.recording.Recording;
import io.warpfront.recording.internal.FrameBound;
import java.util.List;

/**
 * What a recording keeps of its C3D file, to be written again: the parameters, and each point's
 * fourth word, which holds its residual and the cameras that saw it.
 */
final class C3dSource implements FrameBound {
  private static final C3dSource NONE = new C3dSource(ParameterSection.NONE, 1, 0, new float[0], 0);

  final ParameterSection section;
  private final float scale;
  private final int points;
  private final float[] words;
  private final int skipped;

  /** Takes the words frame after frame, or none if all are 0. Residuals count in the scale. */
  C3dSource(ParameterSection section, float scale, int points, float[] words, int skipped) {
    this.section = section;
    this.scale = scale;
    this.points = points;
    this.words = words;
    this.skipped = skipped;
  }

  static C3dSource of(Recording recording) {
    return recording.parameters().orElse(NONE) instanceof C3dSource source ? source : NONE;
  }

  /** The scale of a file of floats, which is negative. */
  float floatScale() {
    return -Math.abs(scale);
  }

  /** The fourth word of a measured point among so many; 0 if these are not the file's. */
  float word(int frame, int point, int of) {
    long at = ((long) skipped + frame) * points + point;
    return of == points && at < words.length ? words[(int) at] : 0;
  }

  @Override
  public Parameters after(int more) {
    return new C3dSource(section, scale, points, words, skipped + more);
  }

  @Override
  public Parameters retimed() {
    return new C3dSource(section, scale, points, new float[0], 0);
  }

  @Override
  public double[] numbers(String name) {
    return section.numbers(name);
  }

  @Override
  public List<String> texts(String name) {
    return section.texts(name);
  }
}
