package io.warpfront.format.internal.fbx;

import static org.assertj.core.api.Assertions.assertThat;

import io.warpfront.motion.Channel;
import io.warpfront.motion.Clip;
import io.warpfront.motion.Joint;
import io.warpfront.motion.Skeleton;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Builds small FBX files, record by record, and writes them in every form. */
public final class FbxSample {
  static final long TICKS = 46_186_158_000L;
  static final int STEP = 0x2;
  static final int LINEAR = 0x4;
  static final int USER = 0x408;

  /** The ways of writing a file. */
  public enum Form {
    TEXT(7500),
    BINARY(7400),
    LONG_AND_DEFLATED(7500),
    BIG_ENDIAN(7400);

    final int version;

    Form(int version) {
      this.version = version;
    }
  }

  /** An object's name, which the two forms join to its class in different ways. */
  record Name(String type, String name) {}

  /** A record. A value is a String, Name, Character, Integer, Long, Double or array. */
  record Entry(String name, List<Object> values, List<Entry> children) {
    Entry add(String child, Object... values) {
      children.add(new Entry(child, List.of(values), new ArrayList<>()));
      return children.get(children.size() - 1);
    }

    /** Adds a property, of which the numbers are doubles. */
    Entry set(String property, double... numbers) {
      Entry list =
          children.stream()
              .filter(child -> child.name.equals("Properties70"))
              .findFirst()
              .orElseGet(() -> add("Properties70"));
      Stream<Object> head = Stream.of(property, "Number", "", "A");
      list.add("P", Stream.concat(head, Arrays.stream(numbers).boxed()).toArray());
      return this;
    }
  }

  final Entry root = new Entry("", List.of(), new ArrayList<>());
  final Entry header = root.add("FBXHeaderExtension");
  final Entry settings = root.add("GlobalSettings").set("TimeMode", 11);
  final Entry template = root.add("Definitions").add("ObjectType", "Model").add("PropertyTemplate");
  final Entry objects = root.add("Objects");
  final Entry connections = root.add("Connections");
  final Map<String, Entry> models = new HashMap<>();
  Entry take = root;
  Entry layer = root;

  /**
   * Bones of 10 and 5 along X from a shoulder at a height of 2. In the second of "Wave" the elbow
   * turns about Z by 90 degrees, and in that of "Rise" the shoulder rises by 4.
   */
  public static FbxSample arm() {
    FbxSample arm = new FbxSample();
    arm.bone("shoulder", "").set("Lcl Translation", 0, 2, 0);
    arm.bone("elbow", "shoulder").set("Lcl Translation", 10, 0, 0);
    arm.bone("wrist", "elbow").set("Lcl Translation", 5, 0, 0);
    arm.take("Wave", 0, 1).line("elbow", "Lcl Rotation", "Z", 0, 90);
    arm.take("Rise", 0, 1).line("shoulder", "Lcl Translation", "Y", 2, 6);
    return arm;
  }

  /**
   * Clips on one skeleton as takes, with a key in every frame. Their angles must compose Z, X, Y.
   */
  public static FbxSample of(Map<String, Clip> clips) {
    FbxSample file = new FbxSample();
    Skeleton skeleton = clips.values().iterator().next().skeleton();
    for (Joint joint : skeleton.joints()) {
      assertThat(joint.rotationOrder())
          .containsExactly(Channel.Z_ROTATION, Channel.X_ROTATION, Channel.Y_ROTATION);
      file.bone(joint.name(), joint.parent() < 0 ? "" : skeleton.joint(joint.parent()).name())
          .set("Lcl Translation", joint.offset().x(), joint.offset().y(), joint.offset().z())
          .set("RotationOrder", 3);
    }
    clips.forEach(file::bake);
    return file;
  }

  private void bake(String name, Clip clip) {
    settings.set("TimeMode", 14).set("CustomFrameRate", clip.rate());
    take(name, 0, (clip.frames() - 1) / clip.rate());
    double[] times = IntStream.range(0, clip.frames()).mapToDouble(f -> f / clip.rate()).toArray();
    int column = 0;
    for (Joint joint : clip.skeleton().joints()) {
      Map<String, Entry> vectors = new HashMap<>();
      for (Channel channel : joint.channels()) {
        double[] values = new double[times.length];
        for (int frame = 0; frame < values.length; frame++) {
          values[frame] = clip.value(frame, column);
        }
        column++;
        Entry vector =
            vectors.computeIfAbsent(
                channel.isRotation() ? "Lcl Rotation" : "Lcl Translation",
                property -> vector(models.get(joint.name()), property));
        curve(vector, "XYZ".substring(channel.axis(), channel.axis() + 1), times, values, LINEAR);
      }
    }
  }

  /** Identifiers differ only in digits that a double would lose. */
  Entry object(String type, String name, String kind) {
    return objects.add(type, (1L << 60) + objects.children().size(), new Name(type, name), kind);
  }

  void connect(Entry source, Entry target) {
    connections.add("C", "OO", source.values().get(0), target.values().get(0));
  }

  void connect(Entry source, Entry target, String property) {
    connections.add("C", "OP", source.values().get(0), target.values().get(0), property);
  }

  Entry bone(String name, String parent) {
    return model(name, "LimbNode", parent);
  }

  Entry model(String name, String kind, String parent) {
    Entry model = object("Model", name, kind);
    models.put(name, model);
    if (!parent.isEmpty()) {
      connect(model, models.get(parent));
    }
    return model;
  }

  FbxSample take(String name, double start, double stop) {
    take = object("AnimationStack", name, "");
    take.set("LocalStart", start * TICKS).set("LocalStop", stop * TICKS);
    return layer();
  }

  FbxSample layer() {
    layer = object("AnimationLayer", "layer", "");
    connect(layer, take);
    return this;
  }

  /** The curve node of a property, in the current layer. */
  Entry vector(Entry owner, String property) {
    Entry node = object("AnimationCurveNode", "", "");
    connect(node, layer);
    connect(node, owner, property);
    return node;
  }

  /** Animates one number evenly through the first second. */
  Entry line(String model, String property, String axis, double from, double to) {
    Entry vector = vector(models.get(model), property);
    return curve(vector, axis, new double[] {0, 1}, new double[] {from, to}, LINEAR);
  }

  /** A curve whose keys all have the same flags and the same tangent data, if any. */
  Entry curve(Entry node, String axis, double[] times, double[] values, int flags, float... data) {
    Entry curve = object("AnimationCurve", "", "");
    curve.add("KeyTime", Arrays.stream(times).mapToLong(t -> Math.round(t * TICKS)).toArray());
    curve.add("KeyValueFloat", values);
    curve.add("KeyAttrFlags", new int[] {flags});
    curve.add("KeyAttrDataFloat", Arrays.copyOf(data, 4));
    curve.add("KeyAttrRefCount", new int[] {times.length});
    connect(curve, node, "d|" + axis);
    return curve;
  }

  public Path write(Path file, Form form) throws IOException {
    return Files.write(file, bytes(form));
  }

  byte[] bytes(Form form) {
    header.children().removeIf(child -> child.name().equals("FBXVersion"));
    header.add("FBXVersion", form.version);
    return FbxEncoding.bytes(root, form);
  }
}
