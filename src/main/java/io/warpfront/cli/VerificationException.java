package io.warpfront.cli;

/** A result failed its check. The message is meant for the user, and the exit status is 1. */
final class VerificationException extends RuntimeException {
  VerificationException(String message) {
    super(message);
  }
}
