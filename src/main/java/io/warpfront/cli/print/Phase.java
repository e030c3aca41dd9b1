package io.warpfront.cli.print;

/** The work that follows a match. Each is shown while it runs, and has a place in the times. */
public enum Phase {
  BLEND("Blending"),
  WRITE("Writing"),
  REPORT("Making the report");

  final String label;

  Phase(String label) {
    this.label = label;
  }
}
