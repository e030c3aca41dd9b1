package io.warpfront.format.internal.fbx;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.warpfront.curve.InputException;
import io.warpfront.format.internal.FileErrors;
import io.warpfront.format.internal.FrameRates;
import io.warpfront.format.internal.scene.FileSpace;
import io.warpfront.format.internal.text.NumberScanner;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.math.RotationMath;
import io.warpfront.motion.internal.math.Vec3Math;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A parsed FBX file: its objects, how they are connected, and its settings. */
final class FbxFile {
  private static final int OLDEST = 6000;
  private static final int FIRST_WITH_STACKS = 7000;
  private static final int FIRST_WITH_FLOAT_BITS = 7200;
  private static final int FIRST_WITH_NEW_TICKS = 8000;
  private static final int FIRST_HEADER_WITH_TICKS = 1004;
  private static final double TICKS = 46_186_158_000.0;
  private static final double NEW_TICKS = 141_120_000;

  /** The value of "TCDefinition" that keeps the old ticks. */
  private static final int OLD_TICKS = 127;

  private static final double NTSC = 1000.0 / 1001;

  /** Frames a second by "TimeMode". Zero stands for a rate that is stated as a number. */
  private static final double[] RATES = {
    30,
    120,
    100,
    60,
    50,
    48,
    30,
    30,
    30 * NTSC,
    30 * NTSC,
    25,
    24,
    1000,
    24 * NTSC,
    0,
    96,
    72,
    60 * NTSC,
    120 * NTSC
  };

  private final FbxSyntax syntax;
  private final FbxRecord root;
  private final double version;
  private final Map<Object, FbxObject> objects = new LinkedHashMap<>();
  private final Map<String, FbxProperties> templates = new HashMap<>();
  private final Map<FbxObject, List<FbxObject.Link>> targets = new HashMap<>();
  private final FbxProperties settings;

  FbxFile(Path path, byte[] bytes) {
    if (!isOne(bytes)) {
      throw FileErrors.broken(
          path, "it does not start as an FBX file does; export or copy it again");
    }
    this.syntax =
        BinarySyntax.isOne(bytes) ? new BinarySyntax(path, bytes) : new TextSyntax(path, bytes);
    this.root = new FbxRecord("file", 0, FbxValues::new, syntax.parse());
    this.version = header().child("FBXVersion").values().number(0);
    if (version < OLDEST || (!root.child("Objects").exists() && root.child("Model").exists())) {
      throw error("FBX before version 6 is not read; export it again as FBX 2011 or later");
    }
    if (!root.child("Connections").exists()) {
      throw error("it has no list of connections, so the FBX file is cut short; export it again");
    }
    for (FbxRecord type : root.child("Definitions").children("ObjectType")) {
      templates.put(
          type.values().text(0), new FbxProperties(type.child("PropertyTemplate"), null, syntax));
    }
    root.child("Objects").children().forEach(this::addObject);
    root.child("Connections").children().forEach(this::connect);
    FbxRecord global = (hasStacks() ? root : root.child("Objects")).child("GlobalSettings");
    this.settings = new FbxProperties(global, null, syntax);
  }

  static boolean isOne(byte[] bytes) {
    String opening = new String(bytes, 0, Math.min(bytes.length, 4096), ISO_8859_1);
    return BinarySyntax.isOne(bytes)
        || opening.contains("FBXHeaderExtension:")
        || opening.startsWith("; FBX");
  }

  /** Starts on another take, which has a limit of its own on what is unpacked for it. */
  void startReading() {
    syntax.numbersDecoded = 0;
  }

  Path path() {
    return syntax.path;
  }

  int size() {
    return syntax.bytes.length;
  }

  /** Whether takes are objects, as they are since version 7. Before, they are {@link #takes}. */
  boolean hasStacks() {
    return !(version < FIRST_WITH_STACKS);
  }

  /** Whether the floats of tangents are written as the whole numbers that have the same bits. */
  boolean hasFloatBits() {
    return syntax instanceof TextSyntax && !(version < FIRST_WITH_FLOAT_BITS);
  }

  List<FbxRecord> takes() {
    return root.child("Takes").children("Take");
  }

  List<FbxObject> objects(String type) {
    return objects.values().stream().filter(object -> object.type().equals(type)).toList();
  }

  Optional<FbxObject> object(Object identifier) {
    return Optional.ofNullable(objects.get(identifier));
  }

  /** The connections that lead from an object. */
  List<FbxObject.Link> targets(FbxObject source) {
    return targets.getOrDefault(source, List.of());
  }

  FbxProperties properties(FbxObject object) {
    return new FbxProperties(object.record(), templates.get(object.type()), syntax);
  }

  double ticksPerSecond() {
    double definition = header().child("OtherFlags").child("TCDefinition").values().number(0);
    boolean defined =
        !Double.isNaN(definition)
            && header().child("FBXHeaderVersion").values().number(0) >= FIRST_HEADER_WITH_TICKS;
    boolean renewed = defined ? definition != OLD_TICKS : version >= FIRST_WITH_NEW_TICKS;
    return renewed ? NEW_TICKS : TICKS;
  }

  /** The scene's frames a second. */
  double rate() {
    String legacy = root.child("Version5").child("Settings").child("FrameRate").values().text(0);
    int mode = (int) settings.number("TimeMode", 0);
    double rate = mode >= 0 && mode < RATES.length ? RATES[mode] : 0;
    if (!legacy.isEmpty() || rate == 0) {
      rate = legacy.isEmpty() ? settings.number("CustomFrameRate", 0) : NumberScanner.parse(legacy);
    }
    return FrameRates.isFrameTime(1 / rate) ? FrameRates.ofFrameTime(1 / rate) : RATES[0];
  }

  /** The unit, which the file gives in centimetres, and the axes. */
  FileSpace space() {
    double centimetres = settings.number("UnitScaleFactor", 1);
    Vec3 up = axis("UpAxis", 1);
    return new FileSpace(
        centimetres > 0 ? centimetres / 100 : 0.01,
        RotationMath.aiming(up, up.cross(axis("FrontAxis", 2))).inverse());
  }

  InputException error(String cause) {
    return FileErrors.broken(path(), cause);
  }

  InputException error(FbxRecord record, String cause) {
    return syntax.error(record.offset(), cause);
  }

  private FbxRecord header() {
    return root.child("FBXHeaderExtension");
  }

  private Vec3 axis(String name, int usual) {
    Vec3 unit = Vec3Math.unit(Math.floorMod((int) settings.number(name, usual), 3));
    return settings.number(name + "Sign", 1) < 0 ? unit.times(-1) : unit;
  }

  private void addObject(FbxRecord record) {
    FbxValues values = record.values();
    int name = hasStacks() ? 1 : 0;
    objects.putIfAbsent(
        values.identifier(0),
        new FbxObject(
            record,
            objects.size(),
            ownName(values.text(name)),
            values.text(name + 1),
            new ArrayList<>()));
  }

  /** The binary form has the class after the name, and the text form before it. */
  private static String ownName(String joined) {
    int end = joined.indexOf("\0\1");
    int start = joined.indexOf("::");
    return end >= 0 ? joined.substring(0, end) : start >= 0 ? joined.substring(start + 2) : joined;
  }

  private void connect(FbxRecord connection) {
    FbxValues values = connection.values();
    FbxObject source = objects.get(values.identifier(1));
    FbxObject target = objects.get(values.identifier(2));
    if (source != null && target != null && values.text(0).startsWith("O")) {
      FbxObject.Link link = new FbxObject.Link(source, target, values.text(3));
      target.sources().add(link);
      targets.computeIfAbsent(source, unused -> new ArrayList<>()).add(link);
    }
  }
}
