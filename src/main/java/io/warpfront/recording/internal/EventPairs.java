package io.warpfront.recording.internal;

import io.warpfront.curve.InputException;
import io.warpfront.curve.Landmark;
import io.warpfront.curve.Note;
import io.warpfront.curve.NoteSink;
import io.warpfront.curve.Warp;
import io.warpfront.curve.internal.Setting;
import io.warpfront.curve.internal.Wording;
import io.warpfront.recording.Event;
import io.warpfront.shape.FrameRange;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Pairs the events of two recordings, and carries events along a warp. */
public final class EventPairs {
  private EventPairs() {}

  /** One form for the names that laboratories give the same event: LHS is Left Foot Strike. */
  public static String key(String name) {
    return name.toLowerCase(Locale.ROOT)
        .replaceAll("[\\s_.-]", "")
        .replaceFirst("^left", "l")
        .replaceFirst("^right", "r")
        .replaceFirst("^([lr]?)(hs|fs|ic|heelstrike|initialcontact)$", "$1footstrike")
        .replaceFirst("^([lr]?)(to|fo|toeoff)$", "$1footoff");
  }

  /** The events within a warp's span, at the frames to which it takes them. */
  public static List<Event> carried(List<Event> events, Warp warp) {
    return within(events, warp.a(0), warp.a(warp.size() - 1)).stream()
        .map(event -> event.at(warp.at(event.frame())))
        .toList();
  }

  /** The events from one frame to another, both included. */
  public static List<Event> within(List<Event> events, double from, double to) {
    return events.stream().filter(e -> e.frame() >= from - 1e-6 && e.frame() <= to + 1e-6).toList();
  }

  public static List<Event> within(List<Event> events, FrameRange frames) {
    return within(events, frames.from(), frames.to());
  }

  /** The landmarks of the events of two named inputs; it is an error if there are none. */
  public static List<Landmark> landmarks(
      String a, List<Event> inA, String b, List<Event> inB, NoteSink notes) {
    List<Landmark> landmarks = landmarks(inA, inB);
    if (landmarks.isEmpty()) {
      throw new InputException(
          Note.format(
              "%s needs events of one name in both inputs, but in the matched frames %s has %s and %s has %s",
              Setting.EVENT_LANDMARKS, a, names(inA), b, names(inB)));
    }
    if (landmarks.size() < Math.max(inA.size(), inB.size())) {
      notes.accept(
          Wording.format(
              "paired %s events, of %s in %s and %s in %s; the others have no partner",
              landmarks.size(), inA.size(), a, inB.size(), b));
    }
    return landmarks;
  }

  private static String names(List<Event> events) {
    return events.isEmpty()
        ? "none"
        : Wording.list(events.stream().map(Event::name).distinct().toList());
  }

  /**
   * A landmark for each two events of one name, in their order. Trials often start at different
   * points of a cycle, where the first of each name would cross each other. So the longest run of
   * events that both have in the same order is taken, and of equal runs the earliest.
   */
  public static List<Landmark> landmarks(List<Event> a, List<Event> b) {
    List<Landmark> inOrder = byName(a, b);
    if (!crosses(inOrder)) {
      return inOrder;
    }
    List<Landmark> best = List.of();
    int reach =
        (int) Stream.concat(a.stream(), b.stream()).map(e -> key(e.name())).distinct().count();
    for (int skip = 1; skip <= reach; skip++) {
      for (List<Landmark> shifted : List.of(byName(after(a, skip), b), byName(a, after(b, skip)))) {
        best = shifted.size() > best.size() && !crosses(shifted) ? shifted : best;
      }
    }
    return 2 * best.size() > inOrder.size() ? best : inOrder;
  }

  private static List<Event> after(List<Event> events, int skipped) {
    return events.subList(Math.min(skipped, events.size()), events.size());
  }

  private static List<Landmark> byName(List<Event> a, List<Event> b) {
    Map<String, Deque<Event>> waiting = new HashMap<>();
    b.forEach(
        event -> waiting.computeIfAbsent(key(event.name()), k -> new ArrayDeque<>()).add(event));
    List<Landmark> landmarks = new ArrayList<>();
    for (Event event : a) {
      Event partner = waiting.getOrDefault(key(event.name()), new ArrayDeque<>()).poll();
      if (partner != null) {
        landmarks.add(Landmark.of(event.frame(), partner.frame()));
      }
    }
    return landmarks;
  }

  private static boolean crosses(List<Landmark> landmarks) {
    return IntStream.range(1, landmarks.size())
        .anyMatch(k -> landmarks.get(k).b() < landmarks.get(k - 1).b());
  }
}
