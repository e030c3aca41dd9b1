package io.warpfront.format.internal;

/** What a file can hold. */
public enum FileContent {
  /** A skeleton with its motion. */
  CLIP("a clip"),
  /** A skeleton alone, which goes with another file. */
  SKELETON("a skeleton"),
  /** Markers or named columns, with units, gaps and events. */
  RECORDING("markers or columns"),
  /** Columns of numbers or text, such as a curve. */
  TABLE("a table");

  private final String phrase;

  FileContent(String phrase) {
    this.phrase = phrase;
  }

  /** The content as a message names it. */
  public String phrase() {
    return phrase;
  }
}
