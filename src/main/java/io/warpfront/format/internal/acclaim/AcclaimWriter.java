package io.warpfront.format.internal.acclaim;

import io.warpfront.format.internal.FrameRates;
import io.warpfront.format.internal.skeleton.ChannelNames;
import io.warpfront.format.internal.skeleton.StoredSkeleton;
import io.warpfront.format.internal.text.TextWriter;
import io.warpfront.motion.Clip;
import io.warpfront.motion.Joint;
import io.warpfront.motion.Skeleton;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.math.EulerAngles;
import java.util.List;

/** Writes the ASF and AMC files of a skeleton that {@link AsfFitting} has made. */
public final class AcclaimWriter {
  static final String CREDIT = "Written by Warpfront";

  private AcclaimWriter() {}

  public static void writeAsf(Skeleton skeleton, TextWriter out) {
    Joint root = skeleton.joint(0);
    out.text(":version 1.10\n:name Warpfront\n:units\n");
    out.text("  mass " + root.attributes().getOrDefault(Asf.MASS_UNIT, "1.0") + "\n");
    out.text("  length " + root.attributes().getOrDefault(Asf.LENGTH_UNIT, "1.0") + "\n");
    out.text("  angle deg\n:documentation\n  " + CREDIT + "\n");
    out.text(":root\n  order TX TY TZ RX RY RZ\n  axis XYZ\n");
    out.text("  position 0 0 0\n  orientation 0 0 0\n:bonedata\n");
    for (int j = 1; j < skeleton.size(); j++) {
      writeBone(j, skeleton.joint(j), out);
    }
    out.text(":hierarchy\n  begin\n");
    for (int j = 0; j < skeleton.size(); j++) {
      List<Integer> children = skeleton.children(j);
      if (!children.isEmpty()) {
        out.text("    " + skeleton.joint(j).name());
        children.forEach(child -> out.put(' ').text(skeleton.joint(child).name()));
        out.put('\n');
      }
    }
    out.text("  end\n");
  }

  private static void writeBone(int id, Joint bone, TextWriter out) {
    Vec3 reach = bone.endSite().orElseThrow();
    Vec3 zyx =
        EulerAngles.nearest(bone.axis(), new int[] {2, 1, 0}, Vec3.ZERO).times(180 / Math.PI);
    out.text("  begin\n    id " + id + "\n    name " + bone.name());
    out.text("\n    direction").vector(reach.length() == 0 ? new Vec3(0, 1, 0) : reach.direction());
    out.text("\n    length ").rounded(reach.length());
    out.text("\n    axis").vector(new Vec3(zyx.z(), zyx.y(), zyx.x())).text(" XYZ\n");
    if (!bone.channels().isEmpty()) {
      out.text("    dof");
      bone.channels().forEach(channel -> out.put(' ').text(ChannelNames.ASF.of(channel)));
      // Some readers count on a pair of limits after every dof.
      String wide = "(-360 360)\n".repeat(bone.channels().size()).trim();
      String limits = (String) bone.attributes().getOrDefault(Asf.LIMITS, wide);
      out.text("\n    limits " + limits.replace("\n", "\n           ") + "\n");
    }
    out.text("  end\n");
  }

  public static void writeAmc(Clip clip, StoredSkeleton stored, TextWriter out) {
    out.text("# " + CREDIT + "\n:FULLY-SPECIFIED\n");
    if (clip.rate() != FrameRates.AMC_DEFAULT) {
      out.text(":SAMPLES-PER-SECOND ").exact(clip.rate()).put('\n');
    }
    out.text(":DEGREES\n");
    List<Joint> moving =
        stored.skeleton().joints().stream().filter(j -> !j.channels().isEmpty()).toList();
    StoredSkeleton.Column[] columns = stored.columns();
    for (int frame = 0; frame < clip.frames(); frame++) {
      out.exact(frame + 1).put('\n');
      int column = 0;
      for (Joint bone : moving) {
        out.text(bone.name());
        for (int c = 0; c < bone.channels().size(); c++) {
          out.put(' ').rounded(columns[column++].at(frame));
        }
        out.put('\n');
      }
    }
  }
}
