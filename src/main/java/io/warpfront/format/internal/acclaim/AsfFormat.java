package io.warpfront.format.internal.acclaim;

import io.warpfront.format.internal.FileContent;
import io.warpfront.format.internal.FileFormat;
import io.warpfront.format.internal.ReadRequest;
import io.warpfront.format.internal.text.TextFile;
import io.warpfront.format.internal.text.WordCursor;
import io.warpfront.motion.Clip;
import io.warpfront.motion.Skeleton;
import java.util.List;
import java.util.Set;

/** Acclaim's skeleton file, which AMC files refer to. */
public final class AsfFormat extends FileFormat {
  public AsfFormat() {
    super("ASF", List.of("asf"), FileContent.SKELETON);
  }

  @Override
  public boolean recognises(byte[] opening) {
    return WordCursor.someLineStartsWith(
        opening, Set.of(":VERSION", ":UNITS", ":ROOT", ":BONEDATA"));
  }

  @Override
  public Clip readClip(ReadRequest request) {
    return TextFile.read(
        request,
        text -> {
          throw text.error(0, "an ASF file is only a skeleton; name the AMC file of the motion");
        });
  }

  @Override
  public Skeleton readSkeleton(ReadRequest request) {
    return TextFile.read(request, AsfReader::read).skeleton();
  }
}
