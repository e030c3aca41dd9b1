package io.warpfront.engine.internal;

/** What an engine found, with an account of the run. */
public record Outcome<T>(T value, Run run) {}
