package io.warpfront.format.internal.fbx;

import io.warpfront.curve.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.PrimitiveIterator;

/** Reads the keys of a curve from either of the layouts that FBX has had. */
final class KeyLists {
  private static final double WEIGHT_UNIT = 1e-4;

  private final FbxFile file;
  private final FbxRecord curve;
  private final double ticks;
  private final List<FbxKey> keys = new ArrayList<>();

  private KeyLists(FbxFile file, FbxRecord curve) {
    this.file = file;
    this.curve = curve;
    this.ticks = file.ticksPerSecond();
  }

  static List<FbxKey> read(FbxFile file, FbxRecord curve) {
    KeyLists reader = new KeyLists(file, curve);
    if (file.hasStacks()) {
      reader.readArrays();
    } else {
      reader.readRun(Arrays.stream(curve.child("Key").values().numbers()).iterator());
    }
    return reader.keys;
  }

  /**
   * Since version 7: arrays of times and values, and attributes that several keys in a row share.
   */
  private void readArrays() {
    FbxValues times = curve.child("KeyTime").values();
    FbxValues values = curve.child("KeyValueFloat").values();
    FbxValues flags = curve.child("KeyAttrFlags").values();
    FbxValues data = curve.child("KeyAttrDataFloat").values();
    FbxValues shares = curve.child("KeyAttrRefCount").values();
    if (times.size() != values.size()) {
      throw fault("has " + values.size() + " values for " + times.size() + " key times");
    }
    int attribute = 0;
    double end = shares.number(0);
    for (int key = 0; key < times.size(); key++) {
      while (key >= end && attribute + 1 < flags.size()) {
        end += shares.number(++attribute);
      }
      int bits = flags.size() == 0 ? FbxKey.LINEAR : (int) (long) flags.number(attribute);
      // The third float is either a number, or two weights in its halves.
      int weights = Float.floatToRawIntBits(tangent(data, 4 * attribute + 2));
      add(
          new FbxKey(
              times.number(key) / ticks,
              values.number(key),
              bits,
              tangent(data, 4 * attribute),
              tangent(data, 4 * attribute + 1),
              Float.intBitsToFloat(weights),
              (bits & FbxKey.LEAVING_WEIGHT) == 0 ? FbxKey.EVEN : (weights & 0xffff) * WEIGHT_UNIT,
              (bits & FbxKey.ARRIVING_WEIGHT) == 0 ? FbxKey.EVEN : (weights >>> 16) * WEIGHT_UNIT));
    }
  }

  private float tangent(FbxValues data, int index) {
    double stored = index < data.size() ? data.number(index) : 0;
    return file.hasFloatBits() && stored == Math.rint(stored)
        ? Float.intBitsToFloat((int) (long) stored)
        : (float) stored;
  }

  /** Version 6: one run of numbers and letters, in which the letters say what follows. */
  private void readRun(PrimitiveIterator.OfDouble run) {
    try {
      while (run.hasNext()) {
        double time = run.nextDouble() / ticks;
        double value = run.nextDouble();
        add(
            switch ((char) run.nextDouble()) {
              case 'L' -> plain(time, value, FbxKey.LINEAR);
              case 'C' ->
                  plain(
                      time, value, FbxKey.CONSTANT | (run.nextDouble() == 'n' ? FbxKey.EARLY : 0));
              case 'U' -> cubic(time, value, run);
              default -> throw unknownKey();
            });
      }
    } catch (NoSuchElementException e) {
      throw fault("ends in the middle of key " + keys.size());
    }
  }

  private static FbxKey plain(double time, double value, int flags) {
    return new FbxKey(time, value, flags, 0, 0, 0, FbxKey.EVEN, FbxKey.EVEN);
  }

  /** A letter for the tangents and their numbers, then letters for the weights and theirs. */
  private FbxKey cubic(double time, double value, PrimitiveIterator.OfDouble run) {
    char tangents = (char) run.nextDouble();
    int numbers =
        switch (tangents) {
          case 'a' -> 0;
          case 'd' -> 1;
          case 's', 'b', 'p', 'q' -> 2;
          case 't' -> 3;
          default -> throw unknownKey();
        };
    double[] data = new double[3];
    for (int k = 0; k < numbers; k++) {
      data[k] = run.nextDouble();
    }
    double leaving = FbxKey.EVEN;
    double arriving = FbxKey.EVEN;
    int letters = tangents == 't' ? 0 : tangents == 'p' || tangents == 'q' ? 2 : 1;
    for (int k = 0; k < letters; k++) {
      double weighted = run.nextDouble();
      leaving = weighted == 'a' || weighted == 'r' ? run.nextDouble() : leaving;
      arriving = weighted == 'a' || weighted == 'l' ? run.nextDouble() : arriving;
    }
    int flags =
        switch (tangents) {
          case 's', 'b' -> FbxKey.GIVEN_SLOPES;
          case 't' -> FbxKey.TCB;
          default -> FbxKey.CHORD | FbxKey.MONOTONE;
        };
    return new FbxKey(
        time, value, FbxKey.CUBIC | flags, data[0], data[1], data[2], leaving, arriving);
  }

  private void add(FbxKey key) {
    if (!Double.isFinite(key.time() + key.value())) {
      throw fault("has no number in key " + keys.size());
    }
    if (!keys.isEmpty() && key.time() < keys.get(keys.size() - 1).time()) {
      throw fault("goes back in time at key " + keys.size());
    }
    keys.add(key);
  }

  private InputException unknownKey() {
    return fault("has a key of an unknown kind; export the file again as FBX 2011 or later");
  }

  private InputException fault(String cause) {
    return file.error(curve, "this curve " + cause);
  }
}
