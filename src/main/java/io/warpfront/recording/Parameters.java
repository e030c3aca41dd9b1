package io.warpfront.recording;

import java.util.List;

/**
 * The parameters of a C3D file, by names such as {@code FORCE_PLATFORM:CORNERS}. Those that were
 * read from a file are written with the recording again.
 */
public interface Parameters {
  /** The numbers of a parameter, with the first dimension running fastest; none if it is absent. */
  double[] numbers(String name);

  /** The texts of a parameter, without their padding; none if it is absent. */
  List<String> texts(String name);
}
