package io.warpfront.cli.summary;

/** A result failed its check. The message is meant for the user, and the exit status is 1. */
public final class VerificationException extends RuntimeException {
  public VerificationException(String message) {
    super(message);
  }
}
