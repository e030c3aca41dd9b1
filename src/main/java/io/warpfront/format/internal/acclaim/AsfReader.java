package io.warpfront.format.internal.acclaim;

import io.warpfront.format.internal.InputLimits;
import io.warpfront.format.internal.text.TextFile;
import io.warpfront.format.internal.text.WordCursor;
import io.warpfront.motion.Joint;
import io.warpfront.motion.Skeleton;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.clip.JointChannels;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads an Acclaim skeleton. Its sections, and the bones in them, may come in any order. */
public final class AsfReader {
  private final TextFile file;
  private final WordCursor words;
  private final AsfBone root;
  private final Map<String, AsfBone> bones = new LinkedHashMap<>();
  private final Map<String, List<String>> children = new HashMap<>();

  /** The line on which each bone is given its parent. */
  private final Map<String, Integer> linked = new LinkedHashMap<>();

  private final Map<String, String> units = new HashMap<>();
  private final List<Joint> joints = new ArrayList<>();
  private @Nullable AsfBone open;
  private boolean radians;

  private AsfReader(TextFile file) {
    this.file = file;
    this.words = new WordCursor(file);
    this.root = new AsfBone(file, words);
  }

  public static Asf read(TextFile file) {
    AsfReader reader = new AsfReader(file);
    reader.readSections();
    return new Asf(file.name(), reader.skeleton(), reader.radians);
  }

  private void readSections() {
    String section = "";
    while (words.nextLine()) {
      file.limit(file.line(), InputLimits.IDLE_LINES, "lines in the skeleton");
      if (words.peek() == ':') {
        requireClosed();
        section = words.next().toLowerCase(Locale.ROOT);
        continue;
      }
      switch (section) {
        case "" ->
            throw file.error(
                "expected an ASF section such as :units, but found "
                    + TextFile.quoted(file.text()));
        case ":units" -> readUnit(key());
        case ":root" -> root.readRootField(key());
        case ":bonedata" -> readBoneLine(key());
        case ":hierarchy" -> readLinks();
        default -> {}
      }
    }
    requireClosed();
  }

  private String key() {
    return words.nextBetween("(").toLowerCase(Locale.ROOT);
  }

  private void readUnit(String key) {
    switch (key) {
      case "angle" -> {
        String unit = words.next().toLowerCase(Locale.ROOT);
        radians = unit.startsWith("rad");
        if (!radians && !unit.startsWith("deg")) {
          throw file.error(
              "expected the angle unit deg or rad, but found " + TextFile.quoted(unit));
        }
      }
      case "mass" -> units.put(Asf.MASS_UNIT, Double.toString(words.nextNumber()));
      case "length" -> units.put(Asf.LENGTH_UNIT, Double.toString(words.nextNumber()));
      default -> {}
    }
  }

  private void readBoneLine(String key) {
    if (open == null) {
      if (!key.equals("begin")) {
        throw file.error("expected 'begin', but found " + TextFile.quoted(key));
      }
      open = new AsfBone(file, words);
    } else if (key.equals("end")) {
      open.requireWhole();
      if (open.name().equalsIgnoreCase(Asf.ROOT) || bones.put(open.name(), open) != null) {
        throw file.error(open.line, "the name " + TextFile.quoted(open.name()) + " is taken");
      }
      file.limit(bones.size() + 1, InputLimits.JOINTS, "joints");
      open = null;
    } else {
      open.readField(key);
    }
  }

  private void requireClosed() {
    if (open != null) {
      throw file.error(open.line, "this bone has no 'end'; the file may be cut short");
    }
  }

  /** A parent and its children. A lone word is the section's "begin" or "end", or a leaf. */
  private void readLinks() {
    String word = words.next();
    String parent = word.equalsIgnoreCase(Asf.ROOT) ? Asf.ROOT : word;
    while (words.hasNext()) {
      String child = words.checkedName(words.next());
      if (linked.put(child, file.line()) != null) {
        throw file.error("the bone " + TextFile.quoted(child) + " has two parents");
      }
      file.limit(linked.size() + 1, InputLimits.JOINTS, "joints");
      children.computeIfAbsent(parent, name -> new ArrayList<>()).add(child);
    }
  }

  private Skeleton skeleton() {
    linked.forEach(
        (name, line) -> {
          if (!bones.containsKey(name)) {
            throw file.error(line, "there is no bone " + TextFile.quoted(name) + " in :bonedata");
          }
        });
    Joint first = root.toJoint(-1, root.position(), radians);
    if (first.channels().isEmpty()) {
      throw file.error(0, "found no :root section with an 'order' line; is this an ASF file?");
    }
    if (root.isDisplaced()) {
      file.note(
          "the root's position is added to its motion, and its orientation is taken as its axis");
    }
    joints.add(JointChannels.withAttributes(first, units));
    addChildren(Asf.ROOT, Vec3.ZERO, 1);
    if (!bones.isEmpty()) {
      AsfBone bone = bones.values().iterator().next();
      throw file.error(
          bone.line, ":hierarchy does not join " + TextFile.quoted(bone.name()) + " to the root");
    }
    return Skeleton.of(joints);
  }

  /** Moves the descendants of the last joint from the bones to the joints, depth first. */
  private void addChildren(String parentName, Vec3 reach, int depth) {
    int parent = joints.size() - 1;
    for (String name : children.getOrDefault(parentName, List.of())) {
      AsfBone bone = Objects.requireNonNull(bones.remove(name));
      if (depth == InputLimits.NESTING) {
        throw file.error(bone.line, InputLimits.exceeded("levels of nesting", InputLimits.NESTING));
      }
      Joint joint = bone.toJoint(parent, reach, radians);
      joints.add(children.containsKey(name) ? joint : joint.withEndSite(bone.reach()));
      addChildren(name, bone.reach(), depth + 1);
    }
  }
}
